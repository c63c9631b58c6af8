package takt.solver.balancing.bound;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.Stop;
import takt.search.Effort;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.exact.NarrowBeams;
import takt.spec.balancing.LineBalance;

/** Bounds beyond the quick one, and the strand that lifts the run's bound with them. */
public final class CostBounds implements Portfolio.Subsolver {

  private static final int MAX_TURNS = 16;
  private static final long FIRST_STEPS = 100_000_000;

  private final Run<CostAlbpData, LineBalance> run;
  private final CostAlbpData instance;
  private final CostLp lp;
  private final Consumer<double[]> prices;
  private StationCounts counts;
  private long steps = FIRST_STEPS;
  private int turn;

  /** {@code prices} hears of the tasks' prices in the LP. */
  public CostBounds(Run<CostAlbpData, LineBalance> run, Consumer<double[]> prices) {
    this.run = run;
    this.prices = prices;
    instance = run.instance();
    counts = StationCounts.of(instance);
    lp = new CostLp(instance);
  }

  /** The paper's LP, solved as far as the time allows. */
  public static long lp(CostAlbpData instance, Stop stop) {
    StationCounts counts = StationCounts.of(instance);
    if (instance.tasks().count() > CostLp.MAX_TASKS) {
      return counts.cost(instance);
    }
    int[] line = NarrowBeams.cut(instance.target(instance.tasks().count())).orElseThrow();
    CostLp lp = new CostLp(instance);
    lp.learn(line);
    long bound = counts.cost(instance);
    for (long steps = FIRST_STEPS;
        steps < 100 * FIRST_STEPS && !stop.requested() && !solved(instance, counts, lp, bound);
        steps *= 2) {
      bound =
          roundUp(
              instance,
              counts,
              lp.solve(counts, instance.cost(line), bound, new Effort(steps, stop)));
    }
    return bound;
  }

  private static boolean solved(
      CostAlbpData instance, StationCounts counts, CostLp lp, long bound) {
    return lp.ceiling() * (1 - 1e-6) <= (double) bound
        || (lp.ceiling() < 1e18 && roundUp(instance, counts, lp.ceiling() * (1 - 1e-6)) <= bound);
  }

  /**
   * Every line costs the quick bound and whole numbers of the costs more, so a multiple of their
   * common divisor.
   */
  static long roundUp(CostAlbpData instance, StationCounts counts, double bound) {
    long divisor =
        Math.max(
            1,
            instance.resources().stream()
                .map(resource -> BigInteger.valueOf(resource.cost()))
                .reduce(BigInteger.valueOf(instance.stationCost()), BigInteger::gcd)
                .longValueExact());
    return Math.max(counts.cost(instance), (long) Math.ceil(bound / divisor) * divisor);
  }

  @Override
  public Portfolio.Step step() {
    long before = run.boundOr(0);
    Effort effort = new Effort(steps, run);
    if (turn == 1) {
      raiseCounts(effort);
    }
    lp.learn(run.bestSolution().orElseThrow().stationOf(instance.tasks()));
    Effort main = new Effort(steps, run);
    long ceiling = run.bestOr(0);
    run.as("colgen")
        .offerBound(
            Math.min(
                ceiling,
                roundUp(instance, counts, lp.solve(counts, ceiling, run.boundOr(0), main))));
    prices.accept(lp.taskPrices());

    steps *= 2;
    boolean solved = solved(instance, counts, lp, run.boundOr(0));
    return new Portfolio.Step(
        effort.spent() + main.spent(),
        run.boundOr(0) > before,
        turn++ == 0 || (!solved && turn < MAX_TURNS));
  }

  /**
   * The same LP, with a cost of 1 on the stations or on one resource and none on the rest, bounds
   * that count.
   */
  private void raiseCounts(Effort effort) {
    int[] best = run.bestSolution().orElseThrow().stationOf(instance.tasks());
    int[] raised =
        IntStream.rangeClosed(0, counts.withResource().length)
            .map(
                item -> {
                  boolean all = item == counts.withResource().length;
                  int known = all ? counts.stations() : counts.withResource()[item];
                  CostAlbpData counting = instance.counting(all ? -1 : item);
                  if (run.requested() || counting.cost(best) <= known) {
                    return known;
                  }
                  CostLp countLp = new CostLp(counting);
                  countLp.learn(best);
                  Effort part = new Effort(FIRST_STEPS / 6, run);
                  double bound =
                      countLp.solve(
                          new StationCounts(0, new int[counting.resources().size()]),
                          counting.cost(best),
                          known,
                          part);
                  effort.spend(part.spent());
                  return (int)
                      Math.max(known, Math.min(counting.cost(best), (long) Math.ceil(bound)));
                })
            .toArray();
    counts = new StationCounts(raised[raised.length - 1], Arrays.copyOf(raised, raised.length - 1));
    run.as("counts").offerBound(counts.cost(instance));
  }
}
