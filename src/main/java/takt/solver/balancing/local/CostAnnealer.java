package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Cooling;
import takt.solver.balancing.data.CostAlbpData;
import takt.spec.balancing.LineBalance;

/**
 * Anneals the best line of the cost problem, with a station fewer or more now and then. Stations
 * may be overloaded at a rising price.
 */
public final class CostAnnealer implements Portfolio.Subsolver {
  private static final int BATCH = 500;

  // In units of the mean cost of an item; the price of overload is per cycle time.
  private static final double HOT = 0.15;
  private static final double COLD = 0.015;
  private static final double FIRST_PRICE = 2;
  private static final double LAST_PRICE = 12;

  /**
   * The share of a station's or a resource's cost that comes only as it fills, so that a move
   * towards emptying it already gains something.
   */
  private static final double SOFTNESS = 0.4;

  private final Run<CostAlbpData, LineBalance> run;
  private final CostAlbpData instance;
  private final SplittableRandom random;
  private final double[] shares;
  private final double[] used;
  private double size = 1;
  private double overloadPrice;

  public CostAnnealer(Run<CostAlbpData, LineBalance> run, SplittableRandom random) {
    this.run = run;
    this.random = random;
    instance = run.instance();
    shares = instance.limit().taskShares();
    used = new double[instance.resources().size()];
  }

  @Override
  public Portfolio.Step step() {
    size = Math.min(100, size * 1.3);
    long before = run.bestOr(0);
    int[] best = run.bestSolution().orElseThrow().stationOf(instance.tasks());
    int stations =
        Math.max(
            1,
            Arrays.stream(best).max().orElse(0) + 1 + List.of(-1, 0, 0, 1).get(random.nextInt(4)));
    ShiftAnnealer annealer =
        new ShiftAnnealer(
            instance.graph(),
            LineState.mergedToFit(instance.target(stations), best).stationOf(),
            stations,
            this::energy,
            random);
    double unit = (double) before / stations * Math.pow(10, random.nextDouble(-0.6, 0));
    long steps = (long) (10_000 * size * best.length);
    Cooling cooling = Cooling.counted(steps, run).share(1);
    while (cooling.spend((long) BATCH * 2 * ShiftAnnealer.STEPS_PER_MOVE)) {
      overloadPrice =
          (double) before
              / stations
              * cooling.between(FIRST_PRICE, LAST_PRICE)
              / instance.target(1).cycle();
      annealer.reprice();
      annealer.tryMoves(BATCH, unit * cooling.between(HOT, COLD));
      if (annealer.total(
                  (station, load, count) ->
                      count == 0 ? 0 : instance.cost(instance.needsOf(load, count)))
              < run.bestOr(0)
          && annealer.total(instance.limit()::overload) == 0) {
        run.offer(instance.line(annealer.stationOf()));
      }
    }
    return new Portfolio.Step(steps, run.bestOr(0) < before, true);
  }

  private double energy(int station, int[] load, int count) {
    double filled = 0;
    long equipment = 0;
    for (int place = 0; place < count; place++) {
      filled += shares[load[place]];
      equipment |= instance.needs(load[place]);
      for (long needs = instance.needs(load[place]); needs != 0; needs &= needs - 1) {
        used[Long.numberOfTrailingZeros(needs)] += shares[load[place]];
      }
    }
    double energy =
        count == 0
            ? 0
            : instance.stationCost() * soft(filled)
                + overloadPrice * instance.limit().overload(station, load, count);
    for (; equipment != 0; equipment &= equipment - 1) {
      int resource = Long.numberOfTrailingZeros(equipment);
      energy += instance.resources().get(resource).cost() * soft(used[resource]);
      used[resource] = 0;
    }
    return energy;
  }

  private static double soft(double share) {
    double empty = 1 - Math.min(1, share);
    return 1 - SOFTNESS * empty * empty;
  }
}
