package takt.solver.balancing.exact;

import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Effort;
import takt.solver.balancing.bound.CostLp;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.bound.TaskPrices;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.local.CostAnnealer;
import takt.solver.balancing.local.FirstLine;
import takt.spec.balancing.LineBalance;

/**
 * The subsolvers of {@code heuristic}, {@code bdp} and {@code auto} for the cost problem, each of
 * which works for longer every round.
 */
public final class CostSubsolvers {
  public static final Parameter<Set<LinePruningRule>> OFF =
      LinePruningRule.switches(CostSearch.RULES);

  private final Run<CostAlbpData, LineBalance> run;
  private final CostAlbpData instance;
  private final AtomicReference<double[]> prices;
  private final SplittableRandom random;
  private double size = 1;
  private boolean back;

  private CostSubsolvers(
      Run<CostAlbpData, LineBalance> run,
      AtomicReference<double[]> prices,
      SplittableRandom random) {
    this.run = run;
    this.prices = prices;
    this.random = random;
    instance = run.instance();
  }

  /** A narrow beam from each end. */
  public static void heuristic(Run<CostAlbpData, LineBalance> run) {
    FirstLine.offerAtAnyCost(run);
    CostSubsolvers beams =
        new CostSubsolvers(
            run,
            new AtomicReference<>(run.instance().plainPrices()),
            new SplittableRandom(run.seed()));
    IntStream.range(0, 2).forEach(end -> beams.search(4, 8, Effort.unlimited(run)));
  }

  /**
   * With {@code all}, annealing and the bounds run beside the beams, and the LP's prices guide
   * them.
   */
  public static void solve(Run<CostAlbpData, LineBalance> run, boolean all) {
    FirstLine.offerAtAnyCost(run);
    AtomicReference<double[]> prices = new AtomicReference<>(run.instance().plainPrices());
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio =
        new Portfolio()
            .add(new CostSubsolvers(run.as("bdp"), prices, random.split())::beam, 1)
            .add(new CostSubsolvers(run.as("bdp"), prices, random.split())::prove, 0.1);
    if (all) {
      // Annealing pays where a station has many tasks, and so too many loads to list.
      boolean crowded =
          run.instance().tasks().count() > 4 * StationCounts.of(run.instance()).stations();
      portfolio.add(new CostAnnealer(run.as("annealing"), random.split()), crowded ? 1.5 : 0.2);
      if (run.instance().tasks().count() <= CostLp.MAX_TASKS) {
        portfolio.add(
            new CostBoundSubsolver(run, prices::set, proved -> addPasses(portfolio, run, proved)),
            4);
      }
    }
    portfolio.run(run.threads(), run);
  }

  private static void addPasses(
      Portfolio portfolio, Run<CostAlbpData, LineBalance> run, TaskPrices prices) {
    if (run.instance().resources().size() <= CheapLoads.MAX_RESOURCES) {
      portfolio.add(new ReducedCostSubsolver(run.as("reduced-costs"), prices), 3);
    }
  }

  private Portfolio.Step beam() {
    size *= 1.3;
    int width = (int) Math.min(1 << 24, 8 * size);
    return search(width, (int) (6 + 2 * Math.sqrt(width)), Effort.unlimited(run));
  }

  private Portfolio.Step prove() {
    size *= 2;
    return search(Integer.MAX_VALUE, 1 << 14, new Effort((long) (100_000 * size), run));
  }

  private Portfolio.Step search(int width, int maxLoads, Effort effort) {
    back = !back;
    long best = run.bestOr(Long.MAX_VALUE);
    double trust = random.nextDouble(0.5, 1);
    double[] plain = instance.plainPrices();
    double[] priced = Objects.requireNonNull(prices.get());
    LineSearchResult result =
        CostSearch.below(
            instance,
            best,
            IntStream.range(0, plain.length)
                .mapToDouble(task -> trust * priced[task] + (1 - trust) * plain[task])
                .toArray(),
            new LabelBeam.Pass(back, width, maxLoads, run.get(OFF), run.memory()),
            random,
            effort);
    long reached = result.line().map(stationOf -> run.offer(instance.line(stationOf))).orElse(best);
    if (result.complete()) {
      run.offerBound(reached);
    }
    return new Portfolio.Step(effort.spent(), reached < best, true);
  }
}
