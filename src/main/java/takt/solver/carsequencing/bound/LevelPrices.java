package takt.solver.carsequencing.bound;

import java.util.Arrays;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.Subgradient;
import takt.spec.carsequencing.CspLevelInstance;

/**
 * Finds good prices for a {@link LevelRelaxation} by subgradient steps. Its rows of prices stand
 * here one after another.
 */
public final class LevelPrices implements Subgradient.Dual {
  /** The steps of an {@link Effort} that the search for prices is given. */
  public static final long STEPS = 200_000_000;

  private static final Subgradient.Schedule SCHEDULE = new Subgradient.Schedule(0.85, 40, 6001);

  private final LevelRelaxation relaxation;
  private final int cars;

  private LevelPrices(LevelRelaxation relaxation) {
    this.relaxation = relaxation;
    cars = relaxation.mix.units();
  }

  /** The bound {@code lagrangian}; 0 if the instance is too large for the tables. */
  public static long bound(CspLevelInstance instance, Stop stop) {
    return LevelRelaxation.of(instance)
        .map(relaxation -> raise(relaxation, new Effort(STEPS, stop)))
        .orElse(0L);
  }

  /**
   * Leaves the relaxation at the best prices found, and returns its bound on the score; 0 if it has
   * no solution.
   */
  public static long raise(LevelRelaxation relaxation, Effort effort) {
    if (relaxation.value() >= LevelRelaxation.IMPOSSIBLE / 2) {
      return 0;
    }
    LevelPrices dual = new LevelPrices(relaxation);
    Subgradient search =
        new Subgradient(dual, SCHEDULE, new double[(relaxation.options() + 1) * dual.cars]);
    search.step(Stop.NEVER);
    while (!search.settled() && !effort.exhausted()) {
      search.step(Stop.NEVER);
      effort.spend(100 + relaxation.entries() / 10);
    }
    // The bound is read from the tables again, since a double may have rounded it up.
    dual.price(search.bestPrices());
    return relaxation.score(relaxation.value());
  }

  @Override
  public double bound(double[] prices, Stop stop) {
    price(prices);
    return (double) relaxation.value();
  }

  @Override
  public double[] subgradient() {
    double[] all = new double[(relaxation.options() + 1) * cars];
    int[][] rows = relaxation.subgradient();
    for (int row = 0; row < rows.length; row++) {
      for (int position = 0; position < cars; position++) {
        all[row * cars + position] = rows[row][position];
      }
    }
    return all;
  }

  /**
   * A full step is one position of distance. Prices stay within the length of the day, so that no
   * sum of them can overflow.
   */
  @Override
  public void move(double[] prices, double[] direction, double pace, double best) {
    double position = (double) relaxation.resolution * relaxation.ideal.scale();
    double limit = position * cars;
    for (int at = 0; at < prices.length; at++) {
      prices[at] = Math.max(-limit, Math.min(limit, prices[at] + pace * position * direction[at]));
    }
  }

  private void price(double[] prices) {
    long[][] rows = new long[relaxation.options() + 1][];
    Arrays.setAll(
        rows,
        row ->
            Arrays.stream(prices, row * cars, (row + 1) * cars).mapToLong(Math::round).toArray());
    relaxation.price(rows);
  }
}
