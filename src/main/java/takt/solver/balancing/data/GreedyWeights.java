package takt.solver.balancing.data;

/**
 * The weightings rLB2 and rLB3 of Pereira and Álvarez-Miranda (2018), for any condition on loads.
 * Task by task, each gets the first of some weights under which no load that passes the condition
 * weighs more than a station. That is tested outright, so the result is valid; the printed rLB3
 * misses one case.
 */
public final class GreedyWeights {
  private static final long MAX_STEPS = 300_000;

  private final LoadCondition condition;
  private final int capacity;
  private final int[] weight;
  private final int[] weighed;
  private final int[] load;
  private int count;
  private long steps;

  private GreedyWeights(LoadCondition condition, int tasks, int capacity) {
    this.condition = condition;
    this.capacity = capacity;
    weight = new int[tasks];
    weighed = new int[tasks];
    load = new int[capacity + 1];
  }

  /** Whole and half stations. */
  public static Weighting halves(LoadCondition condition, int[] order) {
    return new GreedyWeights(condition, order.length, 2).assign(order, 2, 1);
  }

  /** Whole stations, two thirds, halves and thirds. */
  public static Weighting sixths(LoadCondition condition, int[] order) {
    return new GreedyWeights(condition, order.length, 6).assign(order, 6, 4, 3, 2);
  }

  private Weighting assign(int[] order, int... amounts) {
    for (int amount : amounts) {
      for (int task : order) {
        load[0] = task;
        if (weight[task] == 0 && !overweight(0, 1, amount)) {
          weight[task] = amount;
          weighed[count++] = task;
        }
      }
    }
    return new Weighting(weight, capacity);
  }

  /** Whether weighed tasks can make the load too heavy; also true once the steps are spent. */
  private boolean overweight(int skipped, int size, int total) {
    for (int index = count - 1 - skipped; index >= 0; index--) {
      int other = weighed[index];
      if (++steps > MAX_STEPS) {
        return true;
      }
      if (condition.admits(other, load, size)) {
        load[size] = other;
        if (total + weight[other] > capacity
            || overweight(count - index, size + 1, total + weight[other])) {
          return true;
        }
      }
    }
    return false;
  }
}
