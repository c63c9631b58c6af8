package takt.solver.flowshop.exact;

import java.util.Set;
import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Effort;
import takt.solver.flowshop.data.SearchedShop;
import takt.solver.flowshop.data.Shop;
import takt.solver.flowshop.local.BeamAndGreedySubsolver;
import takt.solver.flowshop.paper.QuotaDescent;
import takt.solver.flowshop.paper.QuotaStart;
import takt.solver.sequence.data.CountGraph;
import takt.solver.sequence.data.MixRuns;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Sequence;

/** The {@code auto} method of the flow shops. */
public final class ShopAuto {
  /** The dynamic program has a chance of a proof up to this many count vectors. */
  private static final int PROVABLE_VECTORS = 1 << 21;

  private static final long STEPS_PER_TURN = 5_000_000;

  /** A proof that has a chance gets this many times the work of a search for orders. */
  private static final int PROVING_SHARE = 10;

  /** The steps that improve the order before the search from both ends, for each of its sets. */
  private static final long FIRST_STEPS_PER_SET = 40;

  private ShopAuto() {}

  public static void run(Run<FlowShopInstance, Sequence> run) {
    Shop shop = new Shop(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    boolean provable = shop.mix.hasQuota() || CountGraph.of(shop.mix, PROVABLE_VECTORS).isPresent();
    // Without blocking, the one-station bound is often met, and a narrow window finds how.
    double proving = provable ? PROVING_SHARE : shop.blocking ? 0 : 0.5;
    Portfolio portfolio = new Portfolio();
    for (int thread = 0; thread < Math.max(2, run.threads()); thread++) {
      portfolio.add(
          shop.mix.hasQuota()
              ? multistart(run.as("ms-q"), shop, random.split())
              : new BeamAndGreedySubsolver(run, thread % 2 == 1, random.split()),
          1);
    }
    if (BidirectionalSearch.takes(run)) {
      searchFromBothEnds(run, portfolio);
    }

    portfolio.add(new DpSubsolver(run.as("dp"), false, Set.of()), Math.max(proving, 0.01));
    if (proving > 0 && SearchedShop.reversible(run.instance())) {
      portfolio.add(new DpSubsolver(run.as("dp"), true, Set.of()), proving);
    }
    portfolio.run(run.threads(), run);
  }

  /**
   * The exact search needs a short order to prune by and then all threads, so it takes turns with
   * the improvers. It returns before the end of the run only if the memory is full.
   */
  private static void searchFromBothEnds(Run<FlowShopInstance, Sequence> run, Portfolio improvers) {
    int units = new SearchedShop(run.instance(), false).shop.mix.units();
    improvers.runFor(FIRST_STEPS_PER_SET << units, run.threads(), run);
    run.limits()
        .survives(
            () -> {
              BidirectionalSearch search =
                  new BidirectionalSearch(run.as("bidirectional"), Set.of());
              long owed = 0;
              for (Portfolio.Step step = search.step(); step.goesOn(); step = search.step()) {
                owed += step.work() / PROVING_SHARE;
                owed -= improvers.runFor(owed, run.threads(), run);
              }
            });
  }

  private static Portfolio.Subsolver multistart(
      Run<FlowShopInstance, Sequence> run, Shop shop, SplittableRandom random) {
    return () -> {
      Effort effort = new Effort(20 * STEPS_PER_TURN, run);
      int[] start = QuotaStart.draw(shop.mix, random.nextDouble(), random, run);
      MixRuns.offer(run, new QuotaDescent(shop, start, effort).descend());
      return new Portfolio.Step(effort.spent() + STEPS_PER_TURN, false, true);
    };
  }
}
