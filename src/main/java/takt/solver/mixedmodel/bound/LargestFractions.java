package takt.solver.mixedmodel.bound;

import java.util.Arrays;
import takt.solver.mixedmodel.data.Deviation;
import takt.spec.sequence.Mix;

/**
 * Hamilton's apportionment gives the cheapest count vector of each length, so the sum of their
 * costs is a bound, and the optimum if each vector leads to the next. With a prefix's counts as
 * floors it bounds that prefix's completions.
 */
public final class LargestFractions {
  /**
   * A bound on the longer prefixes.
   *
   * @param next if the vectors chain, so that the bound is exact, the model that comes next; else
   *     -1
   */
  public record Completion(long cost, int next) {}

  private final Deviation deviation;
  private final Mix mix;
  private final long[] costAfter;
  private final boolean[] chainsAfter;

  public LargestFractions(Deviation deviation) {
    this.deviation = deviation;
    mix = deviation.mix();
    costAfter = new long[mix.units() + 1];
    chainsAfter = new boolean[mix.units() + 1];

    chainsAfter[mix.units()] = true;
    int[] none = new int[mix.models()];
    int[] after = mix.demands();
    for (int length = mix.units() - 1; length >= 0; length--) {
      int[] counts = cheapest(none, length);

      costAfter[length] = costAfter[length + 1] + cost(after, length + 1);
      chainsAfter[length] = chainsAfter[length + 1] && step(counts, after) >= 0;
      after = counts;
    }
  }

  /** What the frozen start costs, and the bound on its completions. */
  public long bound() {
    return deviation.score(mix.frozenOrder()) + after(mix.frozenCounts(), mix.frozenCount()).cost();
  }

  /** LF-2. Once every share has passed its floor, the vectors are those without floors. */
  public Completion after(int[] floors, int length) {
    int free = mix.built().map(model -> mix.due(model, floors[model])).max().orElseThrow();
    long cost = 0;
    int next = -1;
    boolean chains = true;
    int[] before = floors;
    int reached = length;
    while (reached < Math.min(mix.units(), Math.max(free, length + 1))) {
      int[] counts = cheapest(floors, ++reached);
      int step = step(before, counts);
      next = reached == length + 1 ? step : next;
      chains &= step >= 0;
      cost += cost(counts, reached);
      before = counts;
    }
    return new Completion(cost + costAfter[reached], chains && chainsAfter[reached] ? next : -1);
  }

  /** Each model's cost is the same convex function of its lag, so the greedy choice is optimal. */
  private int[] cheapest(int[] floors, int length) {
    int[] counts = new int[floors.length];
    Arrays.setAll(
        counts,
        model -> Math.max(floors[model], (int) ((long) length * mix.demand(model) / mix.units())));
    int missing = length - Arrays.stream(counts).sum();
    if (missing > 0) {
      long[] byLag = new long[counts.length];
      Arrays.setAll(byLag, model -> -mix.lag(model, counts[model], length) * counts.length + model);
      Arrays.sort(byLag);
      Arrays.stream(byLag, 0, missing).forEach(key -> counts[Math.floorMod(key, counts.length)]++);
    }
    for (; missing < 0; missing++) {
      int ahead = -1;
      for (int model = 0; model < counts.length; model++) {
        if (counts[model] > floors[model]
            && (ahead < 0
                || mix.lag(model, counts[model], length)
                    <= mix.lag(ahead, counts[ahead], length))) {
          ahead = model;
        }
      }
      counts[ahead]--;
    }
    return counts;
  }

  public long cost(int[] counts, int length) {
    long cost = 0;
    for (int model = 0; model < counts.length; model++) {
      cost += deviation.term(mix.lag(model, counts[model], length));
    }
    return cost;
  }

  private static int step(int[] before, int[] after) {
    int step = -1;
    for (int model = 0; model < before.length; model++) {
      if (after[model] < before[model]) {
        return -1;
      }
      step = after[model] > before[model] ? model : step;
    }
    return step;
  }
}
