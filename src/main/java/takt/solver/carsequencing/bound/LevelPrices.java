package takt.solver.carsequencing.bound;

import java.util.Arrays;
import takt.search.Effort;

/** Raises the bound of {@link LevelRelaxation} by subgradient steps with momentum. */
public final class LevelPrices {
  private static final int MOST_ROUNDS = 6000;

  /** The step shrinks after this many rounds without a better bound. */
  private static final int PATIENCE = 40;

  private static final double SHRINK = 0.7;
  private static final double SMALLEST_STEP = 1e-3;
  private static final double MOMENTUM = 0.85;

  private LevelPrices() {}

  /** Leaves the parts at the best prices found, and returns their bound on the score. */
  public static long raise(LevelRelaxation relaxation, Effort effort) {
    double[][] prices = new double[relaxation.options() + 1][relaxation.mix.units()];
    double[][] direction = new double[prices.length][relaxation.mix.units()];
    long[][] best = new long[prices.length][relaxation.mix.units()];
    long bestValue = relaxation.value();
    double position = (double) relaxation.parts * relaxation.ideal.scale();
    double step = 1;
    for (int round = 0, idle = 0;
        round < MOST_ROUNDS
            && step > SMALLEST_STEP
            && bestValue < LevelRelaxation.IMPOSSIBLE / 2
            && !effort.exhausted();
        round++) {
      move(
          prices,
          direction,
          relaxation.subgradient(),
          step * position,
          position * relaxation.mix.units());
      long[][] whole =
          Arrays.stream(prices)
              .map(row -> Arrays.stream(row).mapToLong(Math::round).toArray())
              .toArray(long[][]::new);
      relaxation.price(whole);
      effort.spend(100 + relaxation.entries() / 10);
      if (relaxation.value() > bestValue) {
        bestValue = relaxation.value();
        best = whole;
        idle = 0;
      } else if (++idle % PATIENCE == 0) {
        step *= SHRINK;
      }
    }
    relaxation.price(best);
    return bestValue < LevelRelaxation.IMPOSSIBLE / 2 ? relaxation.score(bestValue) : 0;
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
