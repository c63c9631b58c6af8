package takt.solver.flowshop.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.Widening;
import takt.solver.flowshop.data.Shop;

/**
 * The lost-time beam with a price per model. Left alone, a beam uses up the jobs that fit anywhere
 * and ends with the awkward ones. So narrow beams are run first, each raising the price of what it
 * placed late, until no job is favoured.
 */
public final class PricedBeam {
  /**
   * How far one narrow beam moves a price, as a share of the spread of the times on the whole line.
   */
  private static final double FIRST_STEP = 0.06;

  /** The narrow beams after which the step has halved. */
  private static final double HALF_LIFE = 7;

  /** The same share for the noise on the prices in a stretch. */
  private static final double NOISE = 0.05;

  private static final int PRICING_WIDTH = 20;

  private final Shop shop;
  private final long memory;
  private final double[] prices;
  private int pricings;

  public PricedBeam(Shop shop, long memory) {
    this.memory = memory;
    this.shop = shop;
    prices = new double[shop.times.length];
  }

  /** Runs one narrow beam and learns from it. */
  public Optional<int[]> learn(Effort effort) {
    Optional<int[]> found = search(PRICING_WIDTH, effort);
    double step = FIRST_STEP * shop.spread() * shop.stations / (1 + pricings++ / HALF_LIFE);
    found.ifPresent(
        order -> {
          for (int position = 0; position < order.length; position++) {
            double lateness = (position + 0.5) / order.length - 0.5;
            prices[order[position]] += step * lateness / shop.mix.demand(order[position]);
          }
        });
    return found;
  }

  public Optional<int[]> search(int width, Effort effort) {
    return search(new LostTimeSpace(shop, prices), width, effort);
  }

  /** Orders a stretch anew; the result may be longer. */
  Optional<int[]> reorder(
      int[] order, int from, int to, int width, SplittableRandom random, Effort effort) {
    double noise = NOISE * shop.spread() * shop.stations;
    double[] own =
        Arrays.stream(order, from, to)
            .mapToDouble(model -> prices[model] + noise * random.nextGaussian())
            .toArray();
    return search(new LostTimeSpace(shop.stretch(order, from, to), own), width, effort)
        .map(
            jobs -> {
              int[] changed = order.clone();
              IntStream.range(0, jobs.length)
                  .forEach(at -> changed[from + at] = order[from + jobs[at]]);
              return changed;
            });
  }

  private Optional<int[]> search(LostTimeSpace space, int width, Effort effort) {
    return BoundedDp.search(
            space, Math.min(width, Widening.widest(space, memory)), () -> Long.MAX_VALUE, effort)
        .moves();
  }
}
