package takt.certificate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Enumerates the loads of the next station at one end, and hands over the tasks that each leaves
 * open. It passes over a load in three cases:
 *
 * <ol>
 *   <li>The other stations cannot hold the weight that it leaves.
 *   <li>A ready task still fits. That task can be moved up from its later station.
 *   <li>A ready task that dominates one of the load fits in its place. The two can be swapped.
 * </ol>
 *
 * A move adds a task to the load, and a swap replaces one by a task that is higher in a strict
 * order. So they cannot go on for ever, and if the open tasks fit, they fit with a load that is
 * handed over.
 */
final class NextLoads {
  private static final int MOST_ENTRIES = 1 << 21;

  private final LineQuestion question;
  private final LineEnd end;
  private final List<Weights> weightings;
  private final Allowance allowance;
  private final Consumer<BitSet> visitor;
  private final int[] time;

  /** The open tasks that fit a cycle together with their open ancestors, in the end's order. */
  private final int[] candidates;

  private final int[] load;
  private final BitSet rest;

  /** By task: its predecessors that are in {@link #rest}. It is ready when there are none. */
  private final int[] waiting;

  /** By weighting: the weight that the load must still gain. */
  private final long[] missing;

  /** By weighting, place and room in grains: the most that candidates from there on can add. */
  private final long[][][] most;

  private long grain;
  private int size;
  private long steps;

  NextLoads(
      LineQuestion question,
      LineEnd end,
      List<Weights> weightings,
      BitSet open,
      int stations,
      Allowance allowance,
      Consumer<BitSet> visitor) {
    this.question = question;
    this.end = end;
    this.weightings = weightings.stream().filter(by -> by.excess(open, stations - 1) > 0).toList();
    this.allowance = allowance;
    this.visitor = visitor;
    time = question.time();
    rest = (BitSet) open.clone();
    waiting = new int[time.length];
    candidates = candidates();
    load = new int[candidates.length + 1];
    missing = this.weightings.stream().mapToLong(by -> by.excess(open, stations - 1)).toArray();
    most = new long[missing.length][candidates.length + 1][];
  }

  void enumerate() {
    tabulate(1);
    extend(0, question.cycle());
  }

  private int[] candidates() {
    allowance.spend(100 + 10L * time.length);
    Weights work = new Weights(time, question.cycle());
    BitSet tooLate = new BitSet();
    int[] found = new int[time.length];
    int count = 0;
    for (int task : end.order()) {
      if (rest.get(task)) {
        for (int earlier : end.predecessors()[task]) {
          waiting[task] += rest.get(earlier) ? 1 : 0;
        }
        if (end.ancestors()[task].intersects(tooLate)
            || work.total(end.openAncestors(task, rest)) + time[task] > question.cycle()) {
          tooLate.set(task);
        } else {
          found[count++] = task;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Visits the load, and every load that adds candidates from this place on. */
  private void extend(int from, long room) {
    refineTables();
    allowance.spend(10L + candidates.length - from);
    for (int place = from; place < candidates.length; place++) {
      int task = candidates[place];
      if (waiting[task] == 0 && time[task] <= room) {
        if (!canGainEnough(place, room)) {
          return;
        }
        load[size] = task;
        long roomLeft = question.room(load, size + 1);
        if (roomLeft >= 0) {
          move(task, 1);
          extend(place + 1, roomLeft);
          move(task, -1);
        }
      }
    }
    if (canGainEnough(candidates.length, room) && !isDominated(room)) {
      allowance.spend(50);
      visitor.accept((BitSet) rest.clone());
    }
  }

  /** Puts a task into the load (1), or takes it out again (-1). */
  private void move(int task, int sign) {
    size += sign;
    rest.flip(task);
    for (int later : end.successors()[task]) {
      waiting[later] -= sign;
    }
    for (int index = 0; index < missing.length; index++) {
      missing[index] -= (long) sign * weightings.get(index).weight()[task];
    }
  }

  private boolean isDominated(long room) {
    allowance.spend((long) candidates.length + size);
    for (int ready : candidates) {
      if (waiting[ready] == 0 && rest.get(ready)) {
        load[size] = ready;
        if ((time[ready] <= room && question.room(load, size + 1) >= 0) || replaces(ready, room)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Of two tasks that cover each other, the one with the lower number dominates. */
  private boolean replaces(int ready, long room) {
    for (int place = 0; place < size; place++) {
      int task = load[place];
      if (time[ready] - time[task] <= room
          && covers(ready, task)
          && (ready < task || !covers(task, ready))) {
        load[place] = ready;
        boolean fits = question.room(load, size) >= 0;
        load[place] = task;
        if (fits) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Jackson's rule (1956). The weak task can take the strong one's place in a later station if it
   * is no larger, and all its successors follow the strong one anyway.
   */
  private boolean covers(int strong, int weak) {
    if (!question.isNoLarger(weak, strong)) {
      return false;
    }
    for (int later : end.successors()[weak]) {
      if (!end.ancestors()[later].get(strong)) {
        return false;
      }
    }
    return true;
  }

  private boolean canGainEnough(int place, long room) {
    int column = (int) (room / grain);
    for (int index = 0; index < missing.length; index++) {
      if (most[index][place][column] < missing[index]) {
        return false;
      }
    }
    return true;
  }

  /** Exact tables are made once the enumeration has cost about as much as they do. */
  private void refineTables() {
    long rows = (candidates.length + 1L) * Math.max(1, missing.length);
    long columns = Math.min(question.cycle() + 1L, Math.max(1, MOST_ENTRIES / rows));
    if (steps++ == rows * columns / 64) {
      tabulate((int) columns);
    }
  }

  /**
   * A knapsack over the candidates, without their precedence. Times are rounded down to grains, so
   * whatever fitted still fits. The tables only save work: they decide nothing about a whole load.
   */
  private void tabulate(int columns) {
    grain = question.cycle() / columns + 1L;
    for (int index = 0; index < missing.length; index++) {
      allowance.spend((candidates.length + 1L) * (8 + columns / 4));
      long[] after = new long[columns];
      most[index][candidates.length] = after;
      for (int place = candidates.length - 1; place >= 0; place--) {
        int grains = (int) (time[candidates[place]] / grain);
        long weight = weightings.get(index).weight()[candidates[place]];
        long[] row = after.clone();
        for (int room = grains; room < columns; room++) {
          row[room] = Math.max(row[room], after[room - grains] + weight);
        }
        most[index][place] = row;
        after = row;
      }
    }
  }
}
