package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.search.ColumnGeneration;
import takt.search.Effort;
import takt.solver.balancing.data.CostAlbpData;
import takt.spec.balancing.CostAlbpInstance;

/**
 * The LP of Pereira (2018) over station loads, with rows that demand the least number of stations,
 * in all and with each resource. For any prices on the tasks and those rows, a line costs at least
 * their total, less what its stations can gain; each gains no more than the best load does. One per
 * thread.
 */
public final class CostLp {
  public static final int MAX_TASKS = 600;

  private static final long QUICK_STEPS = 100_000;
  private static final long THOROUGH_PRICINGS = 50;
  private static final double ROUNDING = 1e-7;
  private static final double LEAST_GAIN = 1e-4;
  private static final double[] SHARES_OF_THE_WAY = {0.3, 0.55, 0.75, 0.9, 1};

  private final CostAlbpData instance;
  private final LoadPricer pricer;
  private final int tasks;
  private final int resources;
  private final double unit;
  private final Map<List<Integer>, ColumnGeneration.Column> columns = new LinkedHashMap<>();
  private double[] duals;
  private TaskPrices proved;
  private double masterCost = Double.POSITIVE_INFINITY;

  public CostLp(CostAlbpData instance) {
    this.instance = instance;
    pricer = new LoadPricer(instance);
    tasks = instance.tasks().count();
    resources = instance.resources().size();
    unit =
        Math.max(
            1,
            instance.stationCost()
                + instance.resources().stream()
                    .mapToLong(CostAlbpInstance.Resource::cost)
                    .max()
                    .orElse(0));
    duals =
        Arrays.copyOf(
            Arrays.stream(instance.limit().taskShares())
                .map(share -> share * instance.stationCost() / unit)
                .toArray(),
            tasks + 1 + resources);
    proved = new TaskPrices(new long[tasks]);
    IntStream.range(0, tasks).forEach(task -> column(new int[] {task}));
  }

  /** Adds the stations of a line as columns. */
  public void addColumns(int[] stationOf) {
    IntStream.range(0, tasks)
        .boxed()
        .collect(Collectors.groupingBy(task -> stationOf[task]))
        .values()
        .forEach(load -> column(load.stream().mapToInt(task -> task).toArray()));
  }

  /** The tasks' prices, in units of cost. */
  public double[] taskPrices() {
    return Arrays.stream(duals, 0, tasks).map(dual -> dual * unit).toArray();
  }

  /** Of the prices that have been proved so far, those of the greatest total. */
  public TaskPrices provedPrices() {
    return proved;
  }

  /** A value that this LP cannot exceed, as of the last solve. */
  double ceiling() {
    return masterCost * unit;
  }

  /**
   * A bound on the cost of any line that costs at most {@code ceiling}. The LP is solved with a
   * quick pricing that may miss loads; the bound is proved afterwards, with the same effort again.
   */
  public double solve(StationCounts counts, long ceiling, long known, Effort effort) {
    int stations = counts.mostStations(instance, ceiling);
    double[] demands =
        IntStream.range(0, duals.length)
            .mapToDouble(
                row ->
                    row < tasks
                        ? 1
                        : row == tasks ? counts.stations() : counts.withResource()[row - tasks - 1])
            .toArray();
    Effort solving = new Effort(effort.limit() / 2, effort.stop());
    duals =
        ColumnGeneration.solve(
                demands,
                List.copyOf(columns.values()),
                duals,
                prices -> {
                  LoadPricer.Priced priced = price(prices, false, QUICK_STEPS, solving);
                  if (priced.loads().isEmpty() && !priced.complete()) {
                    priced = price(prices, true, effort.limit() / THOROUGH_PRICINGS, solving);
                  }
                  return new ColumnGeneration.Priced(
                      priced.loads().stream().map(this::column).toList(),
                      Double.NEGATIVE_INFINITY,
                      prices);
                },
                (bound, cost) -> {
                  masterCost = Double.isInfinite(cost) ? masterCost : cost;
                  return cost * unit < (double) known + ROUNDING;
                },
                solving)
            .duals();
    effort.spend(solving.spent());
    return prove(demands, stations, known / unit, effort) * unit * (1 - ROUNDING) - ROUNDING;
  }

  /**
   * Lower prices are much quicker to prove, so they rise from the known bound towards the LP's for
   * as long as the effort lasts.
   */
  private double prove(double[] demands, int stations, double known, Effort effort) {
    double total = total(duals, demands);
    double best = known;
    for (double share : SHARES_OF_THE_WAY) {
      double scale = total <= known ? 0 : (known + share * (total - known)) / total;
      double[] prices = Arrays.stream(duals).map(dual -> scale * dual).toArray();
      LoadPricer.Priced priced =
          price(prices, true, Math.max(QUICK_STEPS, effort.limit() - effort.spent()), effort);
      priced.loads().forEach(this::column);
      if (!priced.complete() || effort.stop().requested()) {
        break;
      }
      best = Math.max(best, bound(prices, priced, demands, stations));
      keepPrices(prices, priced);
    }
    return best;
  }

  /**
   * After a complete pricing no load gains more than the best, also without the prices of the other
   * rows, which are not below zero. Scaled as in {@link #bound}, the tasks' prices leave none a
   * gain.
   */
  private void keepPrices(double[] given, LoadPricer.Priced priced) {
    double[] prices = clipped(given);
    double gain = priced.most() - rowCost(tasks) + prices[tasks];
    double scale =
        rowCost(tasks) / (rowCost(tasks) + gain) * (1 - ROUNDING) * unit * TaskPrices.UNIT;
    TaskPrices scaled =
        new TaskPrices(
            Arrays.stream(prices, 0, tasks).mapToLong(price -> (long) (scale * price)).toArray());
    proved = scaled.total() > proved.total() ? scaled : proved;
  }

  private LoadPricer.Priced price(double[] given, boolean exactly, long steps, Effort effort) {
    double[] prices = clipped(given);
    double[] resourceCosts =
        IntStream.range(tasks + 1, prices.length)
            .mapToDouble(row -> rowCost(row) - prices[row])
            .toArray();
    double threshold = rowCost(tasks) - prices[tasks] + (exactly ? ROUNDING : LEAST_GAIN);
    return exactly
        ? pricer.maximise(prices, resourceCosts, threshold, steps, effort)
        : pricer.sample(prices, resourceCosts, threshold, steps, effort);
  }

  /**
   * Valid if the pricing was complete. Every station costs at least the station cost, so prices
   * scaled by that share leave none a gain.
   */
  private double bound(double[] prices, LoadPricer.Priced priced, double[] demands, int stations) {
    double gain = priced.most() - rowCost(tasks) + clipped(prices)[tasks];
    double total = total(prices, demands);
    return Math.max(total - stations * gain, total * rowCost(tasks) / (rowCost(tasks) + gain));
  }

  private double total(double[] given, double[] demands) {
    double[] prices = clipped(given);
    return IntStream.range(0, prices.length).mapToDouble(row -> prices[row] * demands[row]).sum();
  }

  private double[] clipped(double[] prices) {
    return IntStream.range(0, prices.length)
        .mapToDouble(
            row -> Math.max(0, row < tasks ? prices[row] : Math.min(prices[row], rowCost(row))))
        .toArray();
  }

  private double rowCost(int row) {
    return (row == tasks
            ? instance.stationCost()
            : instance.resources().get(row - tasks - 1).cost())
        / unit;
  }

  private ColumnGeneration.Column column(int[] load) {
    return columns.computeIfAbsent(
        Arrays.stream(load).boxed().toList(),
        key -> {
          long equipment = instance.needsOf(load, load.length);
          double[] amounts = new double[duals.length];
          Arrays.stream(load).forEach(task -> amounts[task] = 1);
          amounts[tasks] = 1;
          IntStream.range(0, resources)
              .forEach(
                  resource ->
                      amounts[tasks + 1 + resource] = (double) (equipment >>> resource & 1));
          return new ColumnGeneration.Column(instance.cost(equipment) / unit, amounts);
        });
  }
}
