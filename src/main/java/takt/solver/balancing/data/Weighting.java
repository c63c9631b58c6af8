package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A weight per task such that no station of any line holds more than {@code capacity}. A set of
 * tasks then needs at least its weight over the capacity, rounded up, in stations.
 *
 * @param lessBefore by station, how much less than that the stations before it hold; empty if none
 *     does
 */
public record Weighting(int[] weight, long capacity, long[] lessBefore) {
  private static final int BLEND_UNIT = 1 << 20;

  /** Every station holds the same. */
  public Weighting(int[] weight, long capacity) {
    this(weight, capacity, new long[0]);
  }

  /** Each station of a line has its own capacity. */
  public static Weighting byStation(int[] weight, long[] capacities) {
    long most = Arrays.stream(capacities).max().orElseThrow();
    long[] less =
        LongStream.concat(LongStream.of(0), Arrays.stream(capacities).map(own -> most - own))
            .toArray();
    Arrays.parallelPrefix(less, Long::sum);
    return new Weighting(weight, most, less[capacities.length] == 0 ? new long[0] : less);
  }

  /** The sum of some weightings, each scaled to about the same capacity. */
  public static Weighting blend(List<Weighting> parts) {
    return new Weighting(
        IntStream.range(0, parts.get(0).weight.length)
            .map(
                task ->
                    (int)
                        parts.stream()
                            .mapToLong(part -> blendFactor(part) * part.weight[task])
                            .sum())
            .toArray(),
        parts.stream().mapToLong(part -> blendFactor(part) * part.capacity).sum());
  }

  public static long blendFactor(Weighting part) {
    return Math.max(1, BLEND_UNIT / part.capacity);
  }

  /** What this many stations from one on hold together. */
  public long holds(int from, int count) {
    return count * capacity
        - (lessBefore.length == 0 ? 0 : lessBefore[from + count] - lessBefore[from]);
  }

  /** Each task's weight as a share of the capacity. */
  public double[] shares() {
    return Arrays.stream(weight).mapToDouble(own -> (double) own / capacity).toArray();
  }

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
  public static Weighting parts(Weighting sizes, int k) {
    int[] weight = new int[sizes.weight.length];
    for (int task = 0; task < weight.length; task++) {
      long scaled = (long) sizes.weight[task] * (k + 1);
      weight[task] = (int) (scaled / sizes.capacity) * (scaled % sizes.capacity == 0 ? k : k + 1);
    }
    return new Weighting(weight, (long) k * (k + 1));
  }

  public static Weighting parts(Target target, int k) {
    return parts(work(target), k);
  }

  public static Weighting threshold(Target target) {
    return threshold(work(target));
  }

  /**
   * The best of the functions behind Martello and Toth's (1990) bound L2. For a threshold of at
   * most half the cycle, tasks below it weigh nothing, and a task that leaves less than the
   * threshold free weighs a whole station: it can share one only with tasks that weigh nothing.
   */
  public static Weighting threshold(Weighting sizes) {
    int[] time = sizes.weight.clone();
    Arrays.sort(time);
    int cycle = (int) sizes.capacity;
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
        Arrays.stream(sizes.weight)
            .map(t -> t < limit ? 0 : t > cycle - limit ? cycle : t)
            .toArray(),
        cycle);
  }

  /** The stations that all tasks need, as a fraction. */
  public double stations() {
    return (double) (total() + (lessBefore.length == 0 ? 0 : lessBefore[lessBefore.length - 1]))
        / capacity;
  }

  /**
   * The most {@link #stations} that these sizes ask for: as they are, by their {@link #threshold},
   * or by their {@link #parts} for any k up to the given one.
   */
  public double stationsByDualFunctions(int mostParts) {
    return IntStream.rangeClosed(1, mostParts)
        .mapToDouble(k -> parts(this, k).stations())
        .reduce(Math.max(stations(), threshold(this).stations()), Math::max);
  }

  /** Whether the tasks weigh more than this many stations hold. */
  public boolean refutes(int stations) {
    return total() > holds(0, stations);
  }

  private long total() {
    long total = 0;
    for (int amount : weight) {
      total += amount;
    }
    return total;
  }
}
