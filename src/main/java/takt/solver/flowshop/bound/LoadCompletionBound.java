package takt.solver.flowshop.bound;

import java.util.Arrays;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.data.RemainingUnits;

/** What the units that a prefix has left need at each station, for LB1. */
public final class LoadCompletionBound {
  private final Shop shop;

  /** For each model and station, the time that the model needs after it. */
  private final int[][] afterwards;

  private final int[] load;
  private final int[] shortest;
  private final int[] leastAfter;
  private final int[] secondAfter;

  public LoadCompletionBound(Shop shop) {
    this.shop = shop;
    afterwards = new int[shop.times.length][shop.stations];
    shop.mix
        .built()
        .forEach(
            model -> Arrays.setAll(afterwards[model], k -> shop.span(model, k + 1, shop.stations)));
    load = new int[shop.stations];
    shortest = new int[shop.stations];
    leastAfter = new int[shop.stations];
    secondAfter = new int[shop.stations];
  }

  /** Without {@code tails}, only {@link #shortest} is brought up to date. */
  public void read(RemainingUnits remaining, boolean tails) {
    Arrays.fill(load, 0);
    Arrays.fill(shortest, Integer.MAX_VALUE);
    Arrays.fill(leastAfter, Integer.MAX_VALUE);
    Arrays.fill(secondAfter, Integer.MAX_VALUE);
    for (int model = 0; model < afterwards.length; model++) {
      int left = remaining.left(model);
      for (int k = 0; left > 0 && k < load.length; k++) {
        shortest[k] = Math.min(shortest[k], shop.times[model][k]);
      }
      for (int k = 0; tails && left > 0 && k < load.length; k++) {
        int after = afterwards[model][k];
        load[k] += left * shop.times[model][k];
        secondAfter[k] =
            Math.min(secondAfter[k], left > 1 ? after : Math.max(after, leastAfter[k]));
        leastAfter[k] = Math.min(leastAfter[k], after);
      }
    }
  }

  public int shortest(int station) {
    return shortest[station];
  }

  /**
   * A bound on the tail after one more unit, which is not the last. Each station must still do its
   * load, and the last unit that it does must then pass the later stations.
   */
  public void leastTail(int model, int[] tail) {
    for (int k = 0; k < tail.length; k++) {
      int after = afterwards[model][k] == leastAfter[k] ? secondAfter[k] : leastAfter[k];
      tail[k] = load[k] - shop.times[model][k] + Math.max(after, shop.tail[k]);
    }
  }
}
