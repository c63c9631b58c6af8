package takt.solver.flowshop.local;

import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Effort;
import takt.solver.flowshop.data.SearchedShop;
import takt.solver.flowshop.data.Shop;
import takt.solver.sequence.data.MixRuns;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Sequence;

/**
 * The search for short orders without a quota, on the line or on its reverse: learns prices, widens
 * the beam, and then improves the run's best order by iterated greedy and by beams over stretches.
 */
public final class BeamAndGreedySubsolver implements Portfolio.Subsolver {
  private static final long STEPS_PER_TURN = 3_000_000;
  private static final long PRICING_STEPS = 40_000_000;
  private static final int MOST_PRICINGS = 40;

  /** No wider beam is started after this many steps per unit. */
  private static final long BEAM_STEPS = 60_000;

  private static final int MOST_REMOVED = 9;
  private static final int SHORTEST_STRETCH = 12;
  private static final int LONGEST_STRETCH = 50;
  private static final int STRETCH_WIDTH = 40;

  /** At this many units, stretches get as much work as iterated greedy; with more units, more. */
  private static final double EVEN_UNITS = 120;

  private final Run<FlowShopInstance, Sequence> run;
  private final SearchedShop searched;
  private final SplittableRandom random;
  private final Shop shop;
  private final PricedBeam beam;
  private final Effort effort;
  private final IteratedGreedy greedy;
  private int pricings;
  private int width = 100;
  private long beamSteps;
  private long greedySteps;
  private long stretchSteps;
  private long adopted = Long.MAX_VALUE;

  public BeamAndGreedySubsolver(
      Run<FlowShopInstance, Sequence> run, boolean backwards, SplittableRandom random) {
    this.run = run;

    this.random = random;
    searched = new SearchedShop(run.instance(), backwards);
    shop = searched.shop;
    beam = new PricedBeam(shop, run.memory());
    effort = Effort.unlimited(run);
    greedy = new IteratedGreedy(shop, shop.mix.levelOrder(), random, effort);
  }

  @Override
  public Portfolio.Step step() {
    long before = effort.spent();
    if (pricings < MOST_PRICINGS && before < PRICING_STEPS) {
      pricings++;
      beam.learn(effort).ifPresent(order -> offer(order, "beam"));
    } else if (beamSteps < BEAM_STEPS * shop.mix.units()) {
      beam.search(width, effort).ifPresent(order -> offer(order, "beam"));
      width *= 3;
      beamSteps += effort.spent() - before;
    } else {
      improve(before);
    }
    return new Portfolio.Step(effort.spent() - before, false, true);
  }

  private void improve(long before) {
    if (run.bestOr(Long.MAX_VALUE) < adopted) {
      adopted = run.bestOr(Long.MAX_VALUE);
      greedy.adopt(searched.fromDay(MixRuns.bestOrder(run)));
    }
    boolean byStretch = stretchSteps < greedySteps * Math.pow(shop.mix.units() / EVEN_UNITS, 2);
    while (effort.spent() < before + STEPS_PER_TURN && !effort.exhausted()) {
      effort.spend(100);
      if (byStretch) {
        reorderStretch();
      } else {
        greedy.iterate(random.nextInt(2, MOST_REMOVED + 1));
      }
      if (greedy.makespan() < run.bestOr(Long.MAX_VALUE)) {
        offer(greedy.order(), byStretch ? "stretch-beam" : "iterated-greedy");
        adopted = greedy.makespan();
      }
    }
    stretchSteps += byStretch ? effort.spent() - before : 0;
    greedySteps += byStretch ? 0 : effort.spent() - before;
  }

  private void reorderStretch() {
    int units = shop.mix.units();
    int length = Math.min(units, random.nextInt(SHORTEST_STRETCH, LONGEST_STRETCH + 1));
    int from = Math.max(0, Math.min(units - length, random.nextInt(units) - length / 2));
    beam.reorder(greedy.order(), from, from + length, STRETCH_WIDTH, random, effort)
        .ifPresent(order -> greedy.consider(order, from + length));
  }

  private void offer(int[] order, String by) {
    MixRuns.offer(run.as(by), searched.toDay(order));
  }
}
