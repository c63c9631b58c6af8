package takt.solver.balancing.bound;

import java.math.BigInteger;
import takt.core.Stop;
import takt.search.Effort;
import takt.solver.balancing.data.CostAlbpData;

/** The bound of column generation on the cost of a line. */
public final class CostBounds {
  public static final long FIRST_STEPS = 100_000_000;

  private CostBounds() {}

  /** The paper's LP, solved as far as the time allows. */
  public static long lp(CostAlbpData instance, Stop stop) {
    StationCounts counts = StationCounts.of(instance);
    if (instance.tasks().count() > CostLp.MAX_TASKS) {
      return counts.cost(instance);
    }
    int[] line = instance.firstLine();
    CostLp lp = new CostLp(instance);
    lp.addColumns(line);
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

  /** Whether solving the LP further cannot lift this bound. */
  public static boolean solved(CostAlbpData instance, StationCounts counts, CostLp lp, long bound) {
    return lp.ceiling() * (1 - 1e-6) <= (double) bound
        || (lp.ceiling() < 1e18 && roundUp(instance, counts, lp.ceiling() * (1 - 1e-6)) <= bound);
  }

  /**
   * Every line costs the quick bound and whole numbers of the costs more, so a multiple of their
   * common divisor.
   */
  public static long roundUp(CostAlbpData instance, StationCounts counts, double bound) {
    long divisor = divisor(instance);
    return Math.max(counts.cost(instance), (long) Math.ceil(bound / divisor) * divisor);
  }

  /** The common divisor of the costs, by which any two lines differ at least, if they do. */
  public static long divisor(CostAlbpData instance) {
    return Math.max(
        1,
        instance.resources().stream()
            .map(resource -> BigInteger.valueOf(resource.cost()))
            .reduce(BigInteger.valueOf(instance.stationCost()), BigInteger::gcd)
            .longValueExact());
  }
}
