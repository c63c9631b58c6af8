package takt.solver.flowshop;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Workers;
import takt.search.Effort;
import takt.search.Widening;
import takt.solver.flowshop.data.SearchedShop;
import takt.solver.flowshop.data.Shop;
import takt.solver.flowshop.exact.BidirectionalSearch;
import takt.solver.flowshop.exact.DpSubsolver;
import takt.solver.flowshop.exact.HeadSpace;
import takt.solver.flowshop.exact.ShopAuto;
import takt.solver.flowshop.local.IteratedGreedy;
import takt.solver.flowshop.local.PricedBeam;
import takt.solver.flowshop.paper.QuotaDescent;
import takt.solver.flowshop.paper.QuotaStart;
import takt.solver.sequence.data.MixRuns;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/** The flow shops' own methods. */
final class ShopMethods {
  private static final Parameter<Set<HeadSpace.Rule>> OFF = Parameter.off(HeadSpace.Rule.class);
  private static final Parameter<Set<BidirectionalSearch.Rule>> BIDIRECTIONAL_OFF =
      Parameter.off(BidirectionalSearch.Rule.class);
  private static final Parameter<List<Integer>> WIDTHS =
      Widening.widths("1,10,50,100,250,500,750,1000");
  private static final Parameter<Integer> WIDTH =
      Parameter.integer("width", 1000, 1, 100_000_000, "the states kept per position");
  private static final Parameter<Integer> LESSONS =
      Parameter.integer("lessons", 25, 0, 1_000_000, "narrow beams that set the prices first");
  private static final Parameter<Integer> REMOVED =
      Parameter.integer("removed", 8, 1, Mix.MAX_UNITS, "units removed in each iteration");
  private static final Parameter<Integer> ITERATIONS =
      Parameter.integer(
          "iterations", Integer.MAX_VALUE, 0, Integer.MAX_VALUE, "the most iterations");
  private static final Parameter<Integer> STARTS =
      Parameter.integer("starts", 20, 1, 1_000_000, "starts for each admission factor");

  private static final double[] ADMISSIONS = {0.11, 0.20, 0.33, 0.50, 1};
  private static final long QUICK_STEPS = 10_000_000;

  private ShopMethods() {}

  static Method<FlowShopInstance, Sequence> auto() {
    return new Method<FlowShopInstance, Sequence>(
            "auto",
            Method.Kind.EXACT,
            "the dynamic program from both ends, beside priced beams and local search",
            List.of(),
            ShopAuto::run)
        .keepingPlantRules();
  }

  static Method<FlowShopInstance, Sequence> heuristic() {
    return new Method<FlowShopInstance, Sequence>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "profile fitting and insertion; under a quota, descents from a level order",
            List.of(),
            run -> {
              Shop shop = new Shop(run.instance());
              int[] level = shop.mix.levelOrder();
              MixRuns.offer(run, level);
              if (shop.mix.hasQuota()) {
                MixRuns.offer(
                    run, new QuotaDescent(shop, level, new Effort(QUICK_STEPS, run)).descend());
              } else {
                SearchedShop searched = new SearchedShop(run.instance(), false);
                IteratedGreedy.construct(
                        searched.shop,
                        run.memory(),
                        new SplittableRandom(run.seed()),
                        Effort.unlimited(run))
                    .ifPresent(order -> MixRuns.offer(run, searched.toDay(order)));
              }
            })
        .keepingPlantRules();
  }

  static Method<FlowShopInstance, Sequence> dp(String name) {
    return new Method<FlowShopInstance, Sequence>(
            name,
            Method.Kind.EXACT,
            "dynamic programming over counts and heads from both ends, with a growing window",
            List.of(OFF),
            run -> {
              Portfolio portfolio =
                  new Portfolio().add(new DpSubsolver(run, false, run.get(OFF)), 1);
              if (SearchedShop.reversible(run.instance())) {
                portfolio.add(new DpSubsolver(run, true, run.get(OFF)), 1);
              }
              portfolio.run(run.threads(), run);
            })
        .keepingPlantRules();
  }

  static Method<FlowShopInstance, Sequence> bidirectional() {
    return new Method<FlowShopInstance, Sequence>(
            "bidirectional",
            Method.Kind.EXACT,
            "all heads and tails by set of jobs, each pruned by the other, until they meet",
            List.of(BIDIRECTIONAL_OFF),
            run ->
                new Portfolio()
                    .add(new BidirectionalSearch(run, run.get(BIDIRECTIONAL_OFF)), 1)
                    .run(1, run))
        .keepingPlantRules()
        .admitting(
            run -> {
              if (!BidirectionalSearch.takes(run)) {
                throw run.decline("its jobs have too many subsets", "auto");
              }
            });
  }

  static Method<FlowShopInstance, Sequence> windows(
      String name, String description, HeadSpace.Ranking ranking) {
    return new Method<>(
        name,
        Method.Kind.CONSTRUCTIVE,
        description,
        List.of(WIDTHS),
        run -> {
          HeadSpace space =
              new HeadSpace(
                  new Shop(run.instance()),
                  ranking,
                  EnumSet.complementOf(EnumSet.of(HeadSpace.Rule.STATE_DOMINANCE)),
                  null,
                  0);
          Widening.of(run, () -> space, order -> MixRuns.offer(run, order))
              .through(run.get(WIDTHS));
        });
  }

  static Method<FlowShopInstance, Sequence> beam() {
    return new Method<>(
        "beam",
        Method.Kind.CONSTRUCTIVE,
        "a beam on lost time, with a learned price per job",
        List.of(WIDTH, LESSONS),
        run -> {
          PricedBeam beam = new PricedBeam(new Shop(run.instance()), run.memory());
          Effort effort = Effort.unlimited(run);
          for (int lesson = run.get(LESSONS); lesson > 0 && !run.requested(); lesson--) {
            beam.learn(effort).ifPresent(order -> MixRuns.offer(run, order));
          }
          beam.search(run.get(WIDTH), effort).ifPresent(order -> MixRuns.offer(run, order));
        });
  }

  static Method<FlowShopInstance, Sequence> iteratedGreedy() {
    return new Method<>(
        "iterated-greedy",
        Method.Kind.IMPROVING,
        "removes and reinserts jobs, then descends by insertions and swaps",
        List.of(REMOVED, ITERATIONS),
        run ->
            Workers.start(
                    run.threads(),
                    thread -> {
                      IteratedGreedy search =
                          new IteratedGreedy(
                              new Shop(run.instance()),
                              MixRuns.bestOrder(run),
                              new SplittableRandom(run.seed() + thread),
                              Effort.unlimited(run));
                      int removed = run.get(REMOVED);
                      for (int left = run.get(ITERATIONS); left > 0 && !run.requested(); left--) {
                        search.iterate(removed);
                        if (search.makespan() < run.bestOr(Long.MAX_VALUE)) {
                          MixRuns.offer(run, search.order());
                        }
                      }
                    })
                .await());
  }

  static Method<FlowShopInstance, Sequence> multistart() {
    return new Method<>(
        "ms-q",
        Method.Kind.CONSTRUCTIVE,
        "the paper's multistart: random quota orders, each improved by five descents",
        List.of(STARTS),
        run -> {
          Shop shop = new Shop(run.instance());
          SplittableRandom random = new SplittableRandom(run.seed());
          int start = 0;
          do {
            int[] order =
                QuotaStart.draw(shop.mix, ADMISSIONS[start / run.get(STARTS)], random, run);
            MixRuns.offer(run, new QuotaDescent(shop, order, Effort.unlimited(run)).descend());
          } while (++start < ADMISSIONS.length * run.get(STARTS) && !run.requested());
        });
  }
}
