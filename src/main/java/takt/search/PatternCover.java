package takt.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The LP for covering items with patterns, such as tasks with station loads, in bins of one or more
 * kinds. The duals are rounded to whole weights, and the pricing finds exactly the most weight that
 * a bin of each kind holds. Bins that together hold less than all the items weigh cannot cover
 * them, whatever the weights are.
 */
public final class PatternCover {
  private static final int SCALE = 1 << 20;

  /** A pattern lists an item once for each copy that it holds. */
  @FunctionalInterface
  public interface Pricing {
    /** Patterns of high weight for a kind of bin; the first must be a heaviest one. */
    List<int[]> heavyPatterns(int kind, int[] weight);
  }

  /** Weights of the items, and the most that a bin of each kind holds. */
  public record Proof(int[] weight, long[] capacity) {}

  private final int[] demands;
  private final int[] bins;
  private final int allBins;
  private final Pricing pricing;
  private Proof best;
  private double bestBound = -1;

  /** {@code bins} counts the bins of each kind. */
  public PatternCover(int[] demands, int[] bins, Pricing pricing) {
    this.demands = demands;
    this.bins = bins;
    this.pricing = pricing;
    allBins = Arrays.stream(bins).sum();
    best = new Proof(new int[demands.length], Arrays.stream(bins).mapToLong(count -> 1).toArray());
  }

  /** What the bins hold under these weights, each the share of a bin that an item takes. */
  public Proof weigh(double[] shares) {
    price(Arrays.copyOf(shares, demands.length + bins.length));
    return best;
  }

  /**
   * The best weights found when the bins are refuted, the LP is solved, or the effort ends.
   *
   * @param start by kind, patterns that together cover every item
   * @param verdictOnly whether to stop as soon as the LP cannot refute the bins
   */
  public Proof solve(List<List<int[]>> start, double[] guess, boolean verdictOnly, Effort effort) {
    // The only column with a cost buys bins, in the proportions of their kinds.
    double[] bought = new double[demands.length + bins.length];
    Arrays.setAll(
        bought, row -> row < demands.length ? 0 : (double) bins[row - demands.length] / allBins);
    List<ColumnGeneration.Column> columns =
        new ArrayList<>(List.of(new ColumnGeneration.Column(1, bought)));
    IntStream.range(0, bins.length)
        .forEach(kind -> start.get(kind).forEach(pattern -> columns.add(column(kind, pattern))));
    ColumnGeneration.solve(
        Arrays.copyOf(Arrays.stream(demands).asDoubleStream().toArray(), bought.length),
        columns,
        Arrays.copyOf(guess, bought.length),
        this::price,
        (bound, cost) -> bound > allBins + 1e-9 || (verdictOnly && cost < allBins + 1e-6),
        effort);
    return best;
  }

  private ColumnGeneration.Priced price(double[] duals) {
    int[] weight =
        Arrays.stream(duals, 0, demands.length)
            .mapToInt(dual -> (int) (SCALE * Math.max(0, Math.min(bins.length, dual))))
            .toArray();
    long[] capacity = new long[bins.length];
    List<ColumnGeneration.Column> columns = new ArrayList<>();
    double meanCapacity = 0;
    for (int kind = 0; kind < bins.length; kind++) {
      List<int[]> patterns = pricing.heavyPatterns(kind, weight);
      capacity[kind] =
          Math.max(1, Arrays.stream(patterns.get(0)).mapToLong(item -> weight[item]).sum());
      meanCapacity += (double) capacity[kind] * bins[kind] / allBins;
      for (int[] pattern : patterns) {
        columns.add(column(kind, pattern));
      }
    }
    double[] scaled = new double[duals.length];
    double bound = 0;
    for (int item = 0; item < demands.length; item++) {
      scaled[item] = weight[item] / meanCapacity;
      bound += demands[item] * scaled[item];
    }
    if (bound > bestBound) {
      bestBound = bound;
      best = new Proof(weight, capacity);
    }
    return new ColumnGeneration.Priced(columns, bound, scaled);
  }

  private ColumnGeneration.Column column(int kind, int[] pattern) {
    double[] amounts = new double[demands.length + bins.length];
    Arrays.stream(pattern).forEach(item -> amounts[item]++);
    amounts[demands.length + kind] = -1;
    return new ColumnGeneration.Column(0, amounts);
  }
}
