package takt.solver.mixedmodel.cp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.search.BoundedDp;
import takt.solver.mixedmodel.bound.BlockPrices;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.mixedmodel.exact.CarrySpace;

/**
 * The ways in which the schedule of a prefix can end, with each model as its next unit. They are
 * the states of the dynamic program that follow this one prefix, and can stay within a limit.
 */
final class PrefixStates {
  /** With more states than this, the flow is the quicker way to a bound. */
  private static final int MOST_STATES = 300;

  private final PacedLine line;
  private final CarrySpace space;
  private final RememberedStates remembered;
  private final long[] state;

  /** By the length of the prefix and the next model; null where the states were too many. */
  private final CarryStates[] @Nullable [] next;

  PrefixStates(PacedLine line, CarrySpace space, RememberedStates remembered) {
    this.line = line;
    this.space = space;
    this.remembered = remembered;
    state = new long[space.words()];
    next = new CarryStates[line.mix.units()][];
  }

  /** Whether the prefix of this length has few enough states to list. */
  boolean lists(int length) {
    return next[length] != null;
  }

  /**
   * A bound on the orders within the limit that go on with this model, in parts of {@link
   * BlockPrices#SCALE}; {@link Long#MAX_VALUE} if there are none.
   */
  long scaledBound(int length, int model) {
    return next[length][model].leastBound();
  }

  /** Moves on to the first {@code length} units of an order, from those before the last. */
  void enter(int[] order, int length, IntPredicate mayFollow, long limit) {
    next[length] = null;
    if (length == 0 ? CarrySpace.takes(line) : lists(length - 1)) {
      Successors successors = new Successors(mayFollow, limit);
      addFirstCell(
          length == 0 ? emptyLine() : next[length - 1][order[length - 1]], length, successors);
      if (IntStream.range(0, line.mix.models())
          .allMatch(model -> addOtherCells(model, length, successors))) {
        next[length] = successors.byModel;
      }
    }
  }

  private CarryStates emptyLine() {
    CarryStates states = new CarryStates(space);
    Arrays.fill(state, 0);
    space.start(state);
    states.add(state, 0);
    return states;
  }

  private void addFirstCell(CarryStates ends, int position, Successors successors) {
    for (int index = 0; index < ends.size(); index++) {
      if (ends.read(index, state) <= successors.limit * BlockPrices.SCALE) {
        remembered.add(state);
        space.expand(position * line.stations, state, successors);
      }
    }
  }

  /** Returns false if the states are too many. */
  private boolean addOtherCells(int model, int position, Successors successors) {
    CarryStates[] byModel = successors.byModel;
    for (int station = 1; station < line.stations && byModel[model].size() > 0; station++) {
      CarryStates before = byModel[model];
      byModel[model] = new CarryStates(space);
      for (int index = 0; index < before.size(); index++) {
        before.read(index, state);
        space.expand(position * line.stations + station, state, successors);
        if (byModel[model].size() > MOST_STATES) {
          return false;
        }
      }
    }
    byModel[model].removeIf(remembered::dominate);
    return true;
  }

  /** Sorts the states after one more cell by the model of its unit. */
  private final class Successors implements BoundedDp.Children {
    private final CarryStates[] byModel;
    private final IntPredicate mayFollow;
    private final long limit;
    private long scaledBound;

    Successors(IntPredicate mayFollow, long limit) {
      byModel =
          Stream.generate(() -> new CarryStates(space))
              .limit(line.mix.models())
              .toArray(CarryStates[]::new);
      this.mayFollow = mayFollow;
      this.limit = limit;
    }

    @Override
    public boolean wanted(long bound, long rank) {
      scaledBound = rank;
      return bound <= limit;
    }

    @Override
    public void add(long[] child, int model) {
      if (mayFollow.test(model)) {
        byModel[model].add(child, scaledBound);
      }
    }

    @Override
    public long rankLimit() {
      return Long.MAX_VALUE;
    }

    @Override
    public long cutoff() {
      return limit + 1;
    }

    @Override
    public int[] pathToParent() {
      throw new UnsupportedOperationException("The states keep no path.");
    }
  }
}
