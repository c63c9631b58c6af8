package takt.solver.balancing.data;

import java.util.List;
import java.util.function.IntBinaryOperator;
import takt.search.Bits;

/** Computes the heads described at {@link Windows}, and from them each task's first station. */
final class Heads {
  private final Target target;
  private final StationLimit limit;
  private final List<Weighting> weightings;

  /** For a task and a station, the first station from there on that the task may use. */
  private final IntBinaryOperator nextAllowed;

  private final long[] head;
  private final int[] first;

  /** The tasks done so far, by rising head. */
  private final int[] byHead;

  private final int[] partner = new int[1];

  Heads(
      Target target,
      StationLimit limit,
      List<Weighting> weightings,
      IntBinaryOperator nextAllowed) {
    this.nextAllowed = nextAllowed;
    this.target = target;
    this.limit = limit;
    this.weightings = weightings;
    head = new long[target.tasks()];
    first = new int[target.tasks()];
    byHead = new int[target.tasks()];
  }

  int[] firstStations() {
    long cycle = target.cycle();
    int done = 0;
    for (int task : target.graph().order()) {
      long start = Math.max(ancestorsDone(task, done), cycle * stationsBefore(task));
      int time = target.time()[task];
      if (start % cycle + time > cycle) {
        start += cycle - start % cycle;
      }
      head[task] = start;
      // A task that takes no time may end a station that is already full.
      first[task] = (int) (Math.max(0, start + time - 1) / cycle);
      keepAllowed(task);
      insert(task, done++);
    }
    return first;
  }

  /** A task that takes no time could otherwise end the station before its predecessor's. */
  private void keepAllowed(int task) {
    int station = Math.max(first[task], target.graph().earliestStation(task, first));
    first[task] = nextAllowed.applyAsInt(task, station);
    head[task] = Math.max(head[task], (long) first[task] * target.cycle());
  }

  /** Earliest release first is the quickest order on one machine. */
  private long ancestorsDone(int task, int done) {
    long[] ancestors = target.graph().ancestors(task);
    int[] time = target.time();
    long finish = 0;
    for (int i = 0; i < done; i++) {
      int earlier = byHead[i];
      if (Bits.has(ancestors, earlier)) {
        finish = Math.max(finish, head[earlier]) + time[earlier];
      }
    }
    return finish;
  }

  /**
   * The task and its ancestors need their weight in stations, the last of which is the task's own
   * at the earliest. It also stands strictly after any ancestor that it may not share a station
   * with.
   */
  private long stationsBefore(int task) {
    long[] ancestors = target.graph().ancestors(task);
    long before = 0;
    for (Weighting weighting : weightings) {
      long weight = weighting.weight()[task] + Bits.sum(ancestors, weighting.weight());
      before = Math.max(before, (weight - 1) / weighting.capacity());
    }
    if (!limit.timeOnly()) {
      for (int earlier = Bits.next(ancestors, 0);
          earlier >= 0;
          earlier = Bits.next(ancestors, earlier + 1)) {
        partner[0] = earlier;
        if (first[earlier] >= before && !limit.admits(task, partner, 1)) {
          before = first[earlier] + 1L;
        }
      }
    }
    return before;
  }

  private void insert(int task, int done) {
    int at = done;
    for (; at > 0 && head[byHead[at - 1]] > head[task]; at--) {
      byHead[at] = byHead[at - 1];
    }
    byHead[at] = task;
  }
}
