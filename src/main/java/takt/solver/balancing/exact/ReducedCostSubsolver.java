package takt.solver.balancing.exact;

import java.util.Arrays;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Effort;
import takt.solver.balancing.bound.CostBounds;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.bound.TaskPrices;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.LineSearchResult;
import takt.spec.balancing.LineBalance;

/**
 * Lifts the bound by passes of a {@link ReducedCostSearch} with a rising budget. Each is from the
 * end that has lately been quicker, and its stride is set so that it takes about twice as long as
 * the last from that end.
 */
final class ReducedCostSubsolver implements Portfolio.Subsolver {
  private static final long FEWEST_STEPS = 2_000_000;
  private static final int FIRST_STRIDES = 24;

  /** A pass is given up when it takes this many times as long as the last. */
  private static final int PATIENCE = 6;

  private final Run<CostAlbpData, LineBalance> run;
  private final TaskPrices prices;
  private final StationCounts counts;
  private final ReducedCostSearch search;

  // By end.
  private final long[] steps = new long[2];
  private final double[] stride = new double[2];

  /** No line that is better than the best has less reduced cost. */
  private long proved;

  ReducedCostSubsolver(Run<CostAlbpData, LineBalance> run, TaskPrices prices) {
    this.run = run;
    this.prices = prices;
    counts = StationCounts.of(run.instance());
    search = new ReducedCostSearch(run.instance(), prices, CostSearch.RULES, run.memory());
    Arrays.fill(
        stride, (double) (TaskPrices.UNIT * run.bestOr(0) - prices.total()) / FIRST_STRIDES);
  }

  @Override
  public Portfolio.Step step() {
    CostAlbpData instance = run.instance();
    int end = steps[1] < steps[0] ? 1 : 0;
    long best = run.bestOr(0);
    long enough = TaskPrices.UNIT * (best - CostBounds.divisor(instance)) - prices.total();
    long budget = Math.min(enough, proved + (long) stride[end]);
    long last = Math.max(FEWEST_STEPS / 4, steps[end]);
    Effort effort = new Effort(PATIENCE * last, run);
    LineSearchResult result = search.pass(end == 1, budget, best, effort);
    long reached = result.line().map(line -> run.offer(instance.line(line))).orElse(best);
    if (result.complete()) {
      proved = budget + 1;
      double least = (double) (prices.total() + proved) / TaskPrices.UNIT;
      run.offerBound(Math.min(reached, CostBounds.roundUp(instance, counts, least)));
    }
    double growth = Math.max(1.2, (double) effort.spent() / last);
    stride[end] *= result.complete() ? Math.min(1.5, Math.log(2) / Math.log(growth)) : 0.3;
    steps[end] =
        result.complete()
            ? Math.max(steps[end], effort.spent())
            : Math.max(last, effort.spent() / 3);
    return new Portfolio.Step(effort.spent(), false, true);
  }
}
