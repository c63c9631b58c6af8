package takt.carsequencing.csplevel;

import java.util.Arrays;
import takt.search.Effort;

/** Raises the bound of {@link PricedParts} by subgradient steps with momentum. */
final class PriceSearch {
  private static final int MOST_ROUNDS = 6000;

  /** The step shrinks after this many rounds without a better bound. */
  private static final int PATIENCE = 40;

  private static final double SHRINK = 0.7;
  private static final double SMALLEST_STEP = 1e-3;
  private static final double MOMENTUM = 0.85;

  private PriceSearch() {}

  /** Leaves the parts at the best prices found, and returns their bound on the score. */
  static long raise(PricedParts parts, Effort effort) {
    double[][] prices = new double[parts.options() + 1][parts.mix.units()];
    double[][] direction = new double[prices.length][parts.mix.units()];
    long[][] best = new long[prices.length][parts.mix.units()];
    long bestValue = parts.value();
    double position = (double) parts.parts * parts.ideal.scale();
    double step = 1;
    for (int round = 0, idle = 0;
        round < MOST_ROUNDS
            && step > SMALLEST_STEP
            && bestValue < PricedParts.IMPOSSIBLE / 2
            && !effort.exhausted();
        round++) {
      move(prices, direction, parts.subgradient(), step * position, position * parts.mix.units());
      long[][] whole =
          Arrays.stream(prices)
              .map(row -> Arrays.stream(row).mapToLong(Math::round).toArray())
              .toArray(long[][]::new);
      parts.price(whole);
      effort.spend(100 + parts.entries() / 10);
      if (parts.value() > bestValue) {
        bestValue = parts.value();
        best = whole;
        idle = 0;
      } else if (++idle % PATIENCE == 0) {
        step *= SHRINK;
      }
    }
    parts.price(best);
    return bestValue < PricedParts.IMPOSSIBLE / 2 ? parts.score(bestValue) : 0;
  }

  /** Prices are kept within a limit, so that no sum of them can overflow. */
  private static void move(
      double[][] prices, double[][] direction, int[][] surplus, double step, double limit) {
    for (int row = 0; row < prices.length; row++) {
      for (int at = 0; at < prices[row].length; at++) {
        direction[row][at] = MOMENTUM * direction[row][at] + (1 - MOMENTUM) * surplus[row][at];
        prices[row][at] =
            Math.max(-limit, Math.min(limit, prices[row][at] + step * direction[row][at]));
      }
    }
  }
}
