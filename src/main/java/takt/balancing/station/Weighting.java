package takt.balancing.station;

import java.util.Arrays;
import takt.balancing.Target;

/**
 * A weight per task such that no station of any line holds more than {@code capacity}. A set of
 * tasks then needs at least its weight over the capacity, rounded up, in stations.
 */
public record Weighting(int[] weight, long capacity) {
  /** LB1: the times themselves. */
  public static Weighting work(Target target) {
    return new Weighting(target.time(), target.cycle());
  }

  /**
   * The dual-feasible function u(k) of Fekete and Schepers (2001); k = 1 is LB2 and k = 2 is LB3.
   * Cut the cycle into k + 1 equal parts. A task of exactly q parts weighs qk, and a task that
   * exceeds q parts weighs q(k + 1). A station of exact tasks holds at most k + 1 parts, and any
   * other at most k whole parts, so either way it weighs at most k(k + 1).
   */
  public static Weighting parts(Target target, int k) {
    int[] weight = new int[target.tasks()];
    for (int task = 0; task < weight.length; task++) {
      long scaled = (long) target.time()[task] * (k + 1);
      weight[task] = (int) (scaled / target.cycle()) * (scaled % target.cycle() == 0 ? k : k + 1);
    }
    return new Weighting(weight, (long) k * (k + 1));
  }

  /**
   * The best of the functions behind Martello and Toth's (1990) bound L2. For a threshold of at
   * most half the cycle, tasks below it weigh nothing, and a task that leaves less than the
   * threshold free weighs a whole station: it can share one only with tasks that weigh nothing.
   */
  public static Weighting threshold(Target target) {
    int[] time = target.time().clone();
    Arrays.sort(time);
    int cycle = target.cycle();
    int best = 0;
    long bestGain = 0;
    long gain = 0;
    int large = time.length - 1;
    for (int small = 0; small < time.length && 2L * time[small] <= cycle; small++) {
      for (; time[large] > cycle - time[small]; large--) {
        gain += cycle - time[large];
      }
      if (gain > bestGain && (small == 0 || time[small - 1] < time[small])) {
        bestGain = gain;
        best = time[small];
      }
      gain -= time[small];
    }
    int limit = best;
    return new Weighting(
        Arrays.stream(target.time())
            .map(t -> t < limit ? 0 : t > cycle - limit ? cycle : t)
            .toArray(),
        cycle);
  }

  /** The stations that all tasks need, as a fraction. */
  public double stations() {
    return (double) total() / capacity;
  }

  /** Whether the tasks weigh more than this many stations hold. */
  public boolean refutes(int stations) {
    return total() > stations * capacity;
  }

  private long total() {
    long total = 0;
    for (int amount : weight) {
      total += amount;
    }
    return total;
  }
}
