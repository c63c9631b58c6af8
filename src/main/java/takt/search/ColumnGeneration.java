package takt.search;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import takt.engine.MasterLp;
import takt.engine.Natives;

/**
 * Solves a covering LP whose columns are too many to list: GLOP solves it on some, and its duals
 * price more. No bound rests on GLOP's arithmetic, since the pricing computes each from the duals
 * alone.
 */
public final class ColumnGeneration {
  /**
   * The weight of the best duals so far in those that are priced. This smoothing keeps the duals
   * from swinging.
   */
  private static final double SMOOTHING = 0.7;

  /** A cost, and an amount for each row. */
  public record Column(double cost, double[] amounts) {}

  /**
   * The result of pricing some duals.
   *
   * @param bound a valid bound on the LP; negative infinity if there is none, and then the latest
   *     duals count as the best
   * @param duals the same duals, scaled as that bound takes them
   */
  public record Priced(List<Column> columns, double bound, double[] duals) {}

  /**
   * Whether to stop, given the best bound and the master's cost, between which the optimum lies.
   */
  @FunctionalInterface
  public interface Enough {
    boolean test(double bound, double cost);
  }

  private final Function<double[], Priced> pricing;
  private Priced best;

  private ColumnGeneration(Function<double[], Priced> pricing, double[] guess) {
    this.pricing = pricing;
    best = pricing.apply(guess);
  }

  /** The duals with the best bound. The start columns must meet the demands. */
  public static Priced solve(
      double[] demands,
      List<Column> start,
      double[] guess,
      Function<double[], Priced> pricing,
      Enough enough,
      Effort effort) {
    ColumnGeneration generation = new ColumnGeneration(pricing, guess);
    if (Natives.available()) {
      generation.run(demands, start, enough, effort);
    }
    return generation.best;
  }

  private void run(double[] demands, List<Column> start, Enough enough, Effort effort) {
    try (MasterLp master = MasterLp.covering(demands)) {
      List<Column> columns = start;
      while (!columns.isEmpty()
          && !enough.test(best.bound(), Double.POSITIVE_INFINITY)
          && !effort.exhausted()) {
        columns.forEach(column -> master.addColumn(column.cost(), column.amounts()));
        effort.spend(20_000 + 2L * demands.length * demands.length);
        OptionalDouble cost = master.solve(1);
        if (cost.isEmpty()
            || cost.getAsDouble() < best.bound() + 1e-3
            || enough.test(best.bound(), cost.getAsDouble())) {
          return;
        }
        double[] duals = master.duals();
        columns = improving(smoothed(duals), duals);
        columns = columns.isEmpty() ? improving(duals, duals) : columns;
      }
    }
  }

  private double[] smoothed(double[] duals) {
    return IntStream.range(0, duals.length)
        .mapToDouble(row -> SMOOTHING * best.duals()[row] + (1 - SMOOTHING) * duals[row])
        .toArray();
  }

  private List<Column> improving(double[] prices, double[] duals) {
    Priced priced = pricing.apply(prices);
    best = priced.bound() >= best.bound() ? priced : best;
    return priced.columns().stream()
        .filter(column -> worth(column, duals) > column.cost() + 1e-5)
        .toList();
  }

  private static double worth(Column column, double[] duals) {
    double worth = 0;
    for (int row = 0; row < duals.length; row++) {
      worth += duals[row] * column.amounts()[row];
    }
    return worth;
  }
}
