package takt.solver.balancing.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.solver.balancing.bound.CompletionBound;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.RelaxedLine;
import takt.solver.balancing.data.SetupTables;
import takt.solver.balancing.data.Weighting;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Models;
import takt.spec.balancing.Side;

/**
 * The staffing of a line on which anybody can do any task. A station has one crew, unless the
 * operators of a two-sided line are limited. Then it may also use its left or its right side alone.
 */
final class OperatorStaffing extends Staffing {
  /** Estimates of setups are counted in this many parts of a unit of time. */
  private static final int PARTS = 16;

  private final CompletionBound relaxed;
  private final List<Crew> crews = new ArrayList<>();
  private final boolean twoSided;
  private final int[] size;

  /** The most size for one operator. */
  private final int perOperator;

  // The sizes of the tasks that are bound to each side.
  private final int[] leftSize;
  private final int[] rightSize;

  /** By task, the setup that it is expected to bring, in parts. */
  private final long[] expected;

  private final long[] weight;
  private final long allExpected;
  private final Optional<Weighting> priced;
  private final long[] price;
  private long openSize;

  /**
   * {@code setupShare} says how far the ranking of loads counts the setups that a task usually
   * brings.
   */
  OperatorStaffing(
      GeneralQuestion question, OpenItems items, @Nullable Schedules schedules, double setupShare) {
    super(question, items);
    relaxed = new CompletionBound(probe);
    long need = data.need(value);
    RelaxedLine.Row row = data.relaxed().rows().get(0);
    twoSided = data.kind() == LineKind.TWO_SIDED;
    // Lifted times hold for a whole station, and say nothing about one of its sides.
    size = twoSided ? row.weight() : probe.target().time();
    perOperator = row.capacity(need, 1);
    leftSize = sizesOn(Side.LEFT::equals, 0);
    rightSize = sizesOn(Side.RIGHT::equals, 0);
    Models models = data.instance().models();
    LoadTest test =
        schedules == null
            ? ModelLoads.of(models, need)
            : schedules.test(need, data.tasks().times());
    crews.add(new Crew(-1, -1, twoSided ? 2 : 1, size, probe.target().cycle(), test));
    for (int side = 0; side < 2 && data.operators(value).isPresent(); side++) {
      int own = side;
      crews.add(
          new Crew(
              -1,
              side,
              1,
              sizesOn(allowed -> allowed.allows(own), perOperator + 1),
              perOperator,
              ModelLoads.of(models, need)));
    }
    expected = new long[size.length];
    if (data.kind() == LineKind.SETUP) {
      SetupTables setups = SetupTables.of(data.instance());
      Arrays.setAll(expected, task -> Math.round(PARTS * setupShare * setups.usual(task)));
    }
    priced = probe.priced().filter(any -> data.kind() == LineKind.SETUP && question.exhaustive());
    price =
        priced.stream()
            .flatMapToInt(weighting -> Arrays.stream(weighting.weight()))
            .asLongStream()
            .toArray();
    allExpected = Arrays.stream(expected).sum();
    weight =
        IntStream.range(0, size.length)
            .mapToLong(task -> rate() * size[task] + expected[task])
            .toArray();
  }

  @Override
  List<Crew> crews() {
    return crews;
  }

  @Override
  boolean survey(long[] state, int left) {
    items.tasksOf(state, open);
    openSize = Bits.sum(open, size);

    return true;
  }

  @Override
  boolean demand(Crew crew, long[] state, int left, Demand demand) {
    int operators = items.operatorsLeft(state);
    long later = (long) (left - 1) * probe.target().cycle();
    if (operators >= 0) {
      later = Math.min(later, (long) (operators - crew.operators()) * perOperator);
    }
    demand.leastSize = openSize - later;
    demand.weight = weight;
    demand.rate = rate();
    demand.bySize = allExpected == 0;
    demand.leastWeight = 0;
    demand.ideal = rate() * crew.operators() * perOperator + allExpected;
    priced.ifPresent(weighting -> demandWeight(weighting, left, demand));
    return later >= 0;
  }

  @Override
  public int cost() {
    return relaxed.cost() + (twoSided ? size.length / 4 : 0);
  }

  /** No operator does both left and right tasks, and a station has one for each side. */
  @Override
  public long waste(long[] state, int front, int back) {
    items.tasksOf(state, open);
    if (twoSided && probe.uses(LinePruningRule.WEIGHTS)) {
      long onLeft = operatorsFor(leftSize);
      long onRight = operatorsFor(rightSize);
      int operators = items.operatorsLeft(state);
      if (Math.max(onLeft, onRight) > probe.target().stations() - front - back
          || (operators >= 0 && Math.max(onLeft + onRight, operatorsFor(size)) > operators)) {
        return NO_COMPLETION;
      }
    }
    return relaxed.waste(open, front, back);
  }

  /**
   * An operator who is left counts as a cycle of work that is done, and a move as its share of one.
   */
  @Override
  BeamGuide guide(BeamStyle style) {
    BeamGuide ofTasks = LoadMeasure.of(probe).guide(probe, style);
    long[] penalty = Arrays.copyOf(ofTasks.penalty(), items.count());
    long cycle = (long) BeamGuide.UNIT * perOperator;
    long moves = 1L + Math.max(0, items.movesLeft(start()));
    for (int item = 0; item < penalty.length; item++) {
      if (item < size.length) {
        penalty[item] += BeamGuide.UNIT / PARTS * expected[item];
      } else {
        penalty[item] = items.isOperator(item) ? -cycle : -cycle / moves;
      }
    }
    return new BeamGuide(penalty, ofTasks.wastePenalty());
  }

  /**
   * Where setups take a share of the cycle, the prices of the LP over loads say more than the sizes
   * do.
   */
  private void demandWeight(Weighting weighting, int left, Demand demand) {
    demand.weight = price;
    demand.rate = weighting.capacity() / perOperator;
    demand.bySize = false;
    demand.leastWeight = Bits.sum(open, price) - (left - 1) * weighting.capacity();
    demand.ideal = weighting.capacity();
  }

  private long rate() {
    return allExpected == 0 ? 1 : PARTS;
  }

  private long operatorsFor(int[] sizes) {
    return (Bits.sum(open, sizes) + perOperator - 1) / perOperator;
  }

  private int[] sizesOn(Predicate<Side> chosen, int otherwise) {
    List<Side> sides = data.instance().sides();
    return IntStream.range(0, sides.size())
        .map(task -> chosen.test(sides.get(task)) ? size[task] : otherwise)
        .toArray();
  }
}
