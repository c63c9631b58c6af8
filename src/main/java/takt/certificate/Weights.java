package takt.certificate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A weight for each task, such that no station of any line holds more than the capacity. That makes
 * it a dual feasible function, whatever the weights are, since the capacity is found here.
 */
record Weights(int[] weight, long capacity) {
  private static final int MOST_PACKINGS = 1 << 20;

  Weights {
    capacity = Math.max(1, capacity);
  }

  static Weights of(
      Evidence.Weighting given, LineQuestion question, LineEnd front, Allowance allowance) {
    int[] weight = given.weights();
    Rejection.unless(
        weight.length == question.tasks() && Arrays.stream(weight).allMatch(each -> each >= 0),
        "a weighting needs a weight for each task, and none may be negative.");
    return new Weights(
        weight,
        given.overLoads()
            ? new AllLoads(question, front, weight, allowance).heaviest(0, 0, new BitSet())
            : heaviestPacking(weight, question, allowance));
  }

  long total(BitSet tasks) {
    long total = 0;
    for (int task = tasks.nextSetBit(0); task >= 0; task = tasks.nextSetBit(task + 1)) {
      total += weight[task];
    }
    return total;
  }

  /** The weight by which the tasks exceed what this many stations hold. */
  long excess(BitSet tasks, int stations) {
    return total(tasks) - stations * capacity;
  }

  /**
   * The heaviest set that keeps the cycle, whatever its precedence and area. A load's worst case is
   * its times, the protection times a threshold, and what its deviations exceed that threshold by.
   * The threshold is its least deviation that counts, or 0 if all do, so each is tried.
   */
  private static long heaviestPacking(int[] weight, LineQuestion question, Allowance allowance) {
    long heaviest = 0;
    for (int threshold :
        IntStream.concat(IntStream.of(0), Arrays.stream(question.deviation()))
            .distinct()
            .toArray()) {
      long room = question.cycle() - (long) question.protection() * threshold;
      long[] packings = {0, 0};
      for (int task = 0; task < weight.length; task++) {
        long size =
            (long) question.time()[task] + Math.max(0, question.deviation()[task] - threshold);
        packings = with(packings, size, weight[task], room);
        allowance.spend(10L + packings.length);
        Allowance.requireAtMost(MOST_PACKINGS, packings.length / 2, "packings");
      }
      heaviest = Math.max(heaviest, packings[packings.length - 1]);
    }
    return heaviest;
  }

  /**
   * One step of a knapsack. The packings are pairs of a size and a weight, by rising size, and each
   * is heavier than the one before. They are merged with those that take the item too.
   */
  private static long[] with(long[] packings, long size, long weight, long room) {
    long[] merged = new long[2 * packings.length];
    int count = 0;
    int without = 0;
    int taking = 0;
    while (true) {
      boolean fits = taking < packings.length && packings[taking] + size <= room;
      if (!fits && without == packings.length) {
        return Arrays.copyOf(merged, count);
      }
      boolean takes =
          fits && (without == packings.length || packings[taking] + size < packings[without]);
      merged[count] = takes ? packings[taking] + size : packings[without];
      merged[count + 1] = takes ? packings[taking + 1] + weight : packings[without + 1];
      taking += takes ? 2 : 0;
      without += takes ? 0 : 2;
      count += count == 0 || merged[count + 1] > merged[count - 1] ? 2 : 0;
    }
  }

  /** Every set that fits a station and holds whatever lies between two of its tasks. */
  private static final class AllLoads {
    private final LineQuestion question;
    private final LineEnd front;
    private final int[] weight;
    private final Allowance allowance;
    private final int[] load;

    AllLoads(LineQuestion question, LineEnd front, int[] weight, Allowance allowance) {
      this.question = question;
      this.front = front;
      this.weight = weight;
      this.allowance = allowance;
      load = new int[weight.length];
    }

    /** The most weight that tasks from this place in the order on can add to the load. */
    long heaviest(int from, int size, BitSet members) {
      allowance.spend((2L + size) * (load.length - from));
      long room = question.room(load, size);
      long most = 0;
      for (int place = from; place < load.length; place++) {
        int task = front.order()[place];
        load[size] = task;
        if (question.time()[task] <= room
            && leavesNoGap(task, members)
            && question.room(load, size + 1) >= 0) {
          members.set(task);
          most = Math.max(most, weight[task] + heaviest(place + 1, size + 1, members));
          members.clear(task);
        }
      }
      return most;
    }

    /** A predecessor that follows a task of the load must be in the load too. */
    private boolean leavesNoGap(int task, BitSet members) {
      for (int earlier : front.predecessors()[task]) {
        if (!members.get(earlier) && front.ancestors()[earlier].intersects(members)) {
          return false;
        }
      }
      return true;
    }
  }
}
