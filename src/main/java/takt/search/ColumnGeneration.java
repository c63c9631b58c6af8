package takt.search;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import takt.engine.MasterLp;

/**
 * The LP bound for covering items with the fewest patterns, such as tasks with station loads.
 *
 * <p>The bound does not rest on the LP solver's arithmetic. The duals are rounded to whole weights,
 * and the pricing finds exactly the most weight K that any pattern holds; no cover then has fewer
 * than (total weight) / K patterns, whatever the weights are.
 */
public final class ColumnGeneration {
  private static final int SCALE = 1 << 20;

  /** How far the weights that are priced lean towards the best so far, which damps the duals. */
  private static final double SMOOTHING = 0.7;

  /** A pattern lists an item once for each copy that it holds. */
  @FunctionalInterface
  public interface Pricing {
    /** Patterns of high weight; the first must be a heaviest one. */
    List<int[]> heavyPatterns(int[] weight);
  }

  /** Weights of the items, the most that a pattern holds, and the weight of the whole demand. */
  public record Proof(int[] weight, long capacity, long total) {
    public double bound() {
      return (double) total / capacity;
    }

    /** Whether this many patterns cannot hold the total weight. */
    public boolean refutes(long patterns) {
      return total > patterns * capacity;
    }
  }

  private final int[] demands;
  private final Pricing pricing;
  private Proof best;

  public ColumnGeneration(int[] demands, Pricing pricing) {
    this.demands = demands;
    this.pricing = pricing;
    this.best = new Proof(new int[demands.length], 1, 0);
  }

  /**
   * The best weights found when {@code patterns} is refuted, the LP is solved, or the effort ends.
   *
   * @param start patterns that together cover every item
   * @param guess weights to start from, each the share of a pattern that an item takes
   * @param verdictOnly whether to stop as soon as the LP cannot refute {@code patterns}
   */
  public Proof solve(
      List<int[]> start, double[] guess, long patterns, boolean verdictOnly, Effort effort) {
    price(guess);
    try (MasterLp master = MasterLp.covering(Arrays.stream(demands).asDoubleStream().toArray())) {
      start.forEach(pattern -> master.addColumn(1, counts(pattern)));
      while (!best.refutes(patterns) && !effort.exhausted()) {
        effort.spend(20_000 + 2L * demands.length * demands.length);
        OptionalDouble cost = master.solve(1);
        if (cost.isEmpty()
            || cost.getAsDouble() < best.bound() + 1e-3
            || (verdictOnly && cost.getAsDouble() < patterns + 1e-6)) {
          break;
        }
        double[] duals = master.duals();
        List<int[]> columns = improving(price(smoothed(duals)), duals);
        if (columns.isEmpty()) {
          columns = improving(price(duals), duals);
        }
        if (columns.isEmpty()) {
          break;
        }
        columns.forEach(pattern -> master.addColumn(1, counts(pattern)));
      }
    }
    return best;
  }

  private double[] counts(int[] pattern) {
    double[] counts = new double[demands.length];
    Arrays.stream(pattern).forEach(item -> counts[item]++);
    return counts;
  }

  private double[] smoothed(double[] duals) {
    double[] mixed = new double[duals.length];
    Arrays.setAll(
        mixed,
        item -> SMOOTHING * best.weight()[item] / best.capacity() + (1 - SMOOTHING) * duals[item]);
    return mixed;
  }

  private List<int[]> price(double[] prices) {
    int[] weight =
        Arrays.stream(prices)
            .mapToInt(price -> (int) (SCALE * Math.max(0, Math.min(1, price))))
            .toArray();
    List<int[]> patterns = pricing.heavyPatterns(weight);
    long capacity =
        Math.max(1, Arrays.stream(patterns.get(0)).mapToLong(item -> weight[item]).sum());
    long total =
        IntStream.range(0, weight.length)
            .mapToLong(item -> (long) demands[item] * weight[item])
            .sum();
    Proof proof = new Proof(weight, capacity, total);
    if (proof.bound() > best.bound()) {
      best = proof;
    }
    return patterns;
  }

  private static List<int[]> improving(List<int[]> patterns, double[] duals) {
    return patterns.stream()
        .filter(pattern -> Arrays.stream(pattern).mapToDouble(item -> duals[item]).sum() > 1 + 1e-5)
        .toList();
  }
}
