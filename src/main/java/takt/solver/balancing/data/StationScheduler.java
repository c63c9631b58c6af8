package takt.solver.balancing.data;

import java.util.Arrays;
import takt.core.SearchStatus;
import takt.spec.balancing.LineKind;

/**
 * Puts the tasks of one station in working order, where that order matters. An order is an array of
 * entries, each a task with its side, in which no task stands before a predecessor. A station must
 * hold every task that lies between two of its own. One per thread.
 */
public abstract sealed class StationScheduler permits SetupScheduler, SideScheduler {
  final PrecedenceGraph graph;

  // While a search runs: by place in the given order, the task, how many of its predecessors are
  // still to be done, and the places of its successors.
  int[] task = new int[0];
  int[] waiting = new int[0];
  int[][] successors = new int[0][];
  int size;
  int fixed;
  long allowed;
  long steps;

  /** The order that a search is building. */
  int[] path = new int[0];

  private final int[] placeOf;
  private long nodesLeft;

  StationScheduler(PrecedenceGraph graph) {
    this.graph = graph;
    placeOf = new int[graph.size()];
  }

  /** The scheduler of a line with setups or two sides. */
  public static StationScheduler of(GeneralData data) {
    return data.kind() == LineKind.SETUP ? new SetupScheduler(data) : new SideScheduler(data);
  }

  public static int entry(int task, int side) {
    return task << 1 | side;
  }

  public static int taskOf(int entry) {
    return entry >> 1;
  }

  public static int sideOf(int entry) {
    return entry & 1;
  }

  /** Whether a station that can be scheduled still can without any of its first or last tasks. */
  public abstract boolean isMonotone();

  /** Whether a station's need is its cost plus its tasks' times, and not the cost alone. */
  public abstract boolean addsToTimes();

  public abstract long cost(int[] order, int count);

  /**
   * Writes into {@code longer} the order with one more task at a good place, and returns its cost.
   */
  public abstract long insert(int[] order, int count, int added, int[] longer);

  /**
   * Seeks an order of the same tasks that costs at most {@code most}, and writes it over the given
   * one, whose first {@code kept} tasks stay in their places.
   */
  public final SearchStatus search(int[] order, int count, int kept, long most, long nodes) {
    prepare(order, count);
    fixed = kept;
    allowed = most;
    nodesLeft = nodes;
    if (most >= 0 && explore()) {
      System.arraycopy(path, 0, order, 0, count);
      return SearchStatus.SOLVED;
    }
    return nodesLeft < 0 ? SearchStatus.UNKNOWN : SearchStatus.INFEASIBLE;
  }

  /** The work done since the last call, in the steps of an {@link takt.search.Effort}. */
  public final long takeSteps() {
    long spent = steps;
    steps = 0;
    return spent;
  }

  /** Whether there is an order, which is then in {@link #path}. */
  abstract boolean explore();

  /** Counts a node of the search; false once there are none left. */
  final boolean enter() {
    steps += 2 + size / 2;
    return --nodesLeft >= 0;
  }

  /** Whether the task at a place may be the next after so many. */
  final boolean isNext(int place, int depth) {
    return waiting[place] == 0 && (depth >= fixed || place == depth);
  }

  final void take(int place) {
    waiting[place] = -1;
    for (int next : successors[place]) {
      waiting[next]--;
    }
  }

  final void putBack(int place) {
    waiting[place] = 0;
    for (int next : successors[place]) {
      waiting[next]++;
    }
  }

  /** The first place in an order at which a task stands after all its ancestors. */
  final int earliestPlace(int[] order, int count, int added) {
    int place = count;
    while (place > 0 && !graph.precedes(taskOf(order[place - 1]), added)) {
      place--;
    }
    return place;
  }

  /** The last place at which it stands before all its descendants. */
  final int latestPlace(int[] order, int count, int added) {
    int place = 0;
    while (place < count && !graph.precedes(added, taskOf(order[place]))) {
      place++;
    }
    return place;
  }

  static void splice(int[] order, int count, int place, int entry, int[] longer) {
    System.arraycopy(order, 0, longer, 0, place);
    longer[place] = entry;
    System.arraycopy(order, place, longer, place + 1, count - place);
  }

  /** Notes the place of each task of an order, for {@link #placeIn}. */
  final void index(int[] order, int count) {
    for (int place = 0; place < count; place++) {
      placeOf[taskOf(order[place])] = place;
    }
  }

  /** The place of a task in the order that was indexed last, or -1. */
  final int placeIn(int[] order, int count, int wanted) {
    int place = placeOf[wanted];
    return place < count && taskOf(order[place]) == wanted ? place : -1;
  }

  private void prepare(int[] order, int count) {
    size = count;
    if (task.length < count) {
      task = new int[2 * count];
      waiting = new int[2 * count];
      successors = new int[2 * count][];
      path = new int[2 * count];
    }
    index(order, count);
    Arrays.fill(waiting, 0, count, 0);
    for (int place = 0; place < count; place++) {
      task[place] = taskOf(order[place]);
      int found = 0;
      for (int next : graph.successors(task[place])) {
        int at = placeIn(order, count, next);
        if (at >= 0) {
          waiting[at]++;
          path[found++] = at;
        }
      }
      successors[place] = Arrays.copyOf(path, found);
    }
    steps += 4L * count;
  }
}
