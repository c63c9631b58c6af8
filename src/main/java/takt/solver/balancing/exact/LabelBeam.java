package takt.solver.balancing.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.StateTable;
import takt.solver.balancing.data.LinePruningRule;

/**
 * Dynamic programming over sets of open tasks, where a state also has a label: what its stations
 * have cost so far. Of equal sets in a stage only the least label goes on, and of all only the
 * {@code width} with the lowest keys. If none was ever cut, the search is complete. An object
 * serves one search.
 *
 * <p>It is apart from {@link StationBeam}, which keeps the first of equal sets and cannot replace
 * it by a cheaper one. Cutting a stage as each child arrives, as that does, changed the results of
 * 3 of 31 recorded one-thread runs. {@link takt.search.BoundedDp} has states of a fixed size and
 * paths of a fixed length, where a label here grows and a line may end at any stage.
 */
final class LabelBeam {
  /** A partial line of this many stations. */
  record State(@Nullable State parent, int stations, long[] open, long[] label, double key) {
    /** The station of each task that is placed, counted from the end that is being filled. */
    public int[] stationOf(int tasks) {
      int[] stationOf = new int[tasks];
      for (State state = this; state.parent != null; state = state.parent) {
        for (int task : Bits.difference(state.parent.open, state.open)) {
          stationOf[task] = state.stations - 1;
        }
      }
      return stationOf;
    }

    /** The station of each task, counted from the front, if one more takes all the open ones. */
    int[] finishedLine(int tasks, boolean back) {
      int[] stationOf = stationOf(tasks);
      for (int task = 0; task < tasks; task++) {
        int station = Bits.has(open, task) ? stations : stationOf[task];
        stationOf[task] = back ? stations - station : station;
      }
      return stationOf;
    }
  }

  /**
   * The settings of one search.
   *
   * @param direction where the line is filled; only a search for a profile can use both ends
   * @param maxLoads the most loads that are taken from each state
   * @param memory the run's memory, of which the stages fill a sixteenth at most
   */
  record Pass(
      Direction direction, int width, int maxLoads, Set<LinePruningRule> rules, long memory) {
    Pass(boolean back, int width, int maxLoads, Set<LinePruningRule> rules, long memory) {
      this(back ? Direction.BACKWARD : Direction.FORWARD, width, maxLoads, rules, memory);
    }

    boolean back() {
      return direction == Direction.BACKWARD;
    }
  }

  private final int width;
  private final boolean merges;
  private final StateTable places;
  private final long[] identity;
  private List<State> next = new ArrayList<>();
  private double worstKey = Double.POSITIVE_INFINITY;
  private boolean complete = true;

  LabelBeam(int tasks, Pass pass) {
    this(tasks, pass, false);
  }

  /** With a {@code resource}, states are equal only if the last entries of their labels are too. */
  LabelBeam(int tasks, Pass pass, boolean resource) {
    identity = new long[Bits.words(tasks) + (resource ? 1 : 0)];
    long widest = Math.min(1 << 22, pass.memory() / 16 / (2000 + 2L * tasks));
    width = (int) Math.max(1, Math.min(pass.width(), widest));
    merges = pass.rules().contains(LinePruningRule.MEMORY);
    places = new StateTable(identity.length, Long.MAX_VALUE);
  }

  /**
   * Runs until no state is left; returns whether the search was complete.
   *
   * @param expand offers a state's children, and says whether those were all that matter
   */
  public boolean search(long[] all, long[] label, Predicate<State> expand, Effort effort) {
    return search(all, label, stage -> {}, expand, effort);
  }

  /** The same, where {@code start} sees each stage, the best state first, before it is expanded. */
  boolean search(
      long[] all,
      long[] label,
      Consumer<List<State>> start,
      Predicate<State> expand,
      Effort effort) {
    for (List<State> stage = List.of(new State(null, 0, all, label, 0));
        !stage.isEmpty();
        stage = next) {
      next = new ArrayList<>();
      places.clear();
      worstKey = Double.POSITIVE_INFINITY;
      start.accept(stage);
      for (State state : stage) {
        if (effort.exhausted()) {
          return false;
        }
        complete &= expand.test(state);
      }
      effort.spend(20L * next.size());
      cut();
    }
    return complete;
  }

  /** Whether a child with this key would be kept; a no makes the search incomplete. */
  public boolean wants(double key) {
    complete &= key < worstKey;
    return key < worstKey;
  }

  /** Adds a child; the set is copied. */
  public void add(State parent, long[] open, long[] label, double key) {
    int place = merges ? (int) places.get(identity(open, label)) - 1 : -1;
    if (place < 0 || Arrays.compare(label, next.get(place).label) < 0) {
      State child = new State(parent, parent.stations + 1, open.clone(), label, key);
      if (place >= 0) {
        next.set(place, child);
        return;
      }
      next.add(child);
      places.put(identity(open, label), next.size());
      if (next.size() >= 2L * width) {
        cut();
        places.clear();
        IntStream.range(0, next.size())
            .forEach(
                index ->
                    places.put(identity(next.get(index).open, next.get(index).label), index + 1L));
      }
    }
  }

  private long[] identity(long[] open, long[] label) {
    if (identity.length == open.length) {
      return open;
    }
    System.arraycopy(open, 0, identity, 0, open.length);
    identity[open.length] = label[label.length - 1];
    return identity;
  }

  private void cut() {
    next.sort(Comparator.comparingDouble(State::key));
    if (next.size() > width) {
      complete = false;
      next.subList(width, next.size()).clear();
      worstKey = next.get(width - 1).key;
    }
  }
}
