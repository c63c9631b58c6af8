package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Cooling;
import takt.search.Effort;
import takt.solver.balancing.bound.CostBounds;
import takt.solver.balancing.bound.CostLp;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.local.LineState;
import takt.solver.balancing.local.ShiftAnnealer;
import takt.spec.balancing.LineBalance;

/**
 * The searches behind {@code heuristic}, {@code bdp} and {@code auto}, each of which works for
 * longer every round.
 */
public final class CostSubsolvers {
  private static final int BATCH = 500;

  // In units of the mean cost of an item; the price of overload is per cycle time.
  private static final double HOT = 0.15;
  private static final double COLD = 0.015;
  private static final double FIRST_PRICE = 2;
  private static final double LAST_PRICE = 12;

  /**
   * The share of a station's or a resource's cost that comes only as it fills, so that moves can
   * feel their way to emptying it.
   */
  private static final double SOFTNESS = 0.4;

  private final Run<CostAlbpData, LineBalance> run;
  private final CostAlbpData instance;
  private final AtomicReference<double[]> prices;
  private final SplittableRandom random;
  private final double[] bulk;
  private final double[] used;
  private double size = 1;
  private boolean back;
  private double overloadPrice;

  private CostSubsolvers(
      Run<CostAlbpData, LineBalance> run,
      AtomicReference<double[]> prices,
      SplittableRandom random) {
    this.run = run;
    this.prices = prices;
    this.random = random;
    instance = run.instance();
    bulk = instance.limit().taskShares();
    used = new double[instance.resources().size()];
  }

  public static void offerFirstLine(Run<CostAlbpData, LineBalance> run) {
    run.offer(
        run.instance()
            .line(
                NarrowBeams.cut(run.instance().target(run.instance().tasks().count()))
                    .orElseThrow()));
  }

  /** A narrow beam from each end. */
  public static void heuristic(Run<CostAlbpData, LineBalance> run) {
    offerFirstLine(run);
    CostSubsolvers strands =
        new CostSubsolvers(
            run,
            new AtomicReference<>(CostSearch.plainPrices(run.instance())),
            new SplittableRandom(run.seed()));
    IntStream.range(0, 2).forEach(end -> strands.search(4, 8, Effort.unlimited(run)));
  }

  /**
   * With {@code all}, annealing and the bounds run beside the beams, and the LP's prices guide
   * them.
   */
  public static void solve(Run<CostAlbpData, LineBalance> run, boolean all) {
    offerFirstLine(run);
    AtomicReference<double[]> prices =
        new AtomicReference<>(CostSearch.plainPrices(run.instance()));
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio =
        new Portfolio()
            .add(new CostSubsolvers(run.as("bdp"), prices, random.split())::beam, 1)
            .add(new CostSubsolvers(run.as("bdp"), prices, random.split())::prove, 0.1);
    if (all) {
      // Annealing pays where a station has many tasks, and so too many loads to list.
      boolean crowded =
          run.instance().tasks().count() > 4 * StationCounts.of(run.instance()).stations();
      portfolio.add(
          new CostSubsolvers(run.as("annealing"), prices, random.split())::anneal,
          crowded ? 1.5 : 0.2);
      if (run.instance().tasks().count() <= CostLp.MAX_TASKS) {
        portfolio.add(new CostBounds(run, prices::set), 4);
      }
    }
    portfolio.run(run.threads(), run);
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
    double[] plain = CostSearch.plainPrices(instance);
    double[] priced = Objects.requireNonNull(prices.get());
    CostSearch.Outcome outcome =
        CostSearch.below(
            instance,
            best,
            IntStream.range(0, plain.length)
                .mapToDouble(task -> trust * priced[task] + (1 - trust) * plain[task])
                .toArray(),
            back,
            width,
            maxLoads,
            random,
            effort);
    long reached =
        outcome.line().map(stationOf -> run.offer(instance.line(stationOf))).orElse(best);
    if (outcome.complete()) {
      run.offerBound(reached);
    }
    return new Portfolio.Step(effort.spent(), reached < best, true);
  }

  /**
   * Anneals the best line, with a station fewer or more now and then. Stations may be overloaded at
   * a rising price.
   */
  private Portfolio.Step anneal() {
    size = Math.min(100, size * 1.3);
    long before = run.bestOr(0);
    int[] best = run.bestSolution().orElseThrow().stationOf(instance.tasks());
    int stations =
        Math.max(
            1,
            Arrays.stream(best).max().orElse(0) + 1 + List.of(-1, 0, 0, 1).get(random.nextInt(4)));
    ShiftAnnealer annealer =
        new ShiftAnnealer(
            instance.tasks().graph(),
            LineState.squeezed(instance.target(stations), best).stationOf(),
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
      filled += bulk[load[place]];
      equipment |= instance.needs(load[place]);
      for (long needs = instance.needs(load[place]); needs != 0; needs &= needs - 1) {
        used[Long.numberOfTrailingZeros(needs)] += bulk[load[place]];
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
