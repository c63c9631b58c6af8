package takt.solver.paintshop.bound;

import java.util.Optional;
import takt.core.Run;
import takt.core.Stop;
import takt.search.Cooling;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;

/**
 * The bound {@code runs}: a Lagrangian bound whose prices are raised in cycles of subgradient
 * steps. Within a cycle the steps shrink to nothing. The bound is valid at any prices that they
 * reach, so the steps only decide how strong it is.
 */
public abstract class PricedBound {
  private static final int FIRST_STEPS = 50;
  private static final int GROWTH = 3;
  private static final double PACE_POWER = 1.5;

  // The bound has settled after a cycle of at least TELLING_STEPS that gains no more than the share
  // LEAST_GAIN, or after any cycle of MOST_STEPS.
  private static final int TELLING_STEPS = 400;
  private static final double LEAST_GAIN = 0.002;
  private static final int MOST_STEPS = 10_000;

  /** This many simple operations count as one step of an annealing. */
  static final int OPERATIONS_PER_STEP = 4;

  private double best = Double.NEGATIVE_INFINITY;
  private boolean settled;

  PricedBound() {}

  /** Empty if its tables would be too large. The plant must not be evidently infeasible. */
  public static Optional<PricedBound> of(PlantData plant) {
    if (plant.fixed()) {
      return Optional.of(new ColoringBound(new CarrierLine(plant, plant.conveyor().given())));
    }
    return ScheduleBound.fits(plant) ? Optional.of(new ScheduleBound(plant)) : Optional.empty();
  }

  /**
   * Solves the relaxation at the present prices, and moves them on. Returns its bound, or minus
   * infinity if it has none.
   *
   * @param pace the factor for the length of the step, which falls from 1 to 0 in a cycle
   */
  abstract double step(double pace, Stop stop);

  /** Whether a step's bound is above all earlier ones. */
  final boolean improves(double bound) {
    return bound > best;
  }

  /** The work so far, in the steps of an annealing. */
  public abstract long work();

  /** About the work of one step. */
  abstract long stepWork();

  /** The best bound so far. */
  public final long value() {
    return whole(best);
  }

  /** Offers the best bound so far, with its prices where a certificate can hold them. */
  public void offerTo(Run<?, ?> run) {
    run.offerBound(value());
  }

  /** Whether further cycles would gain little. */
  public final boolean settled() {
    return settled;
  }

  /** The work that suits a first cycle. */
  public final long firstWork() {
    return FIRST_STEPS * stepWork();
  }

  /** Runs one cycle of at least one step, and calls {@code onBetter} after each better bound. */
  public final void cycle(Cooling cooling, Stop stop, Runnable onBetter) {
    double before = best;
    int steps = 0;
    long work;
    do {
      work = work();
      double bound = step(Math.pow(1 - cooling.progress(), PACE_POWER), stop);
      if (improves(bound)) {
        best = bound;
        onBetter.run();
      }
      steps++;
    } while (cooling.spend(1 + work() - work));
    settled =
        steps >= MOST_STEPS
            || (steps >= TELLING_STEPS && best - before <= LEAST_GAIN * (1 + Math.abs(best)));
  }

  /** Runs ever longer cycles until the bound has settled, or the next would pass this much work. */
  public final void raise(long mostWork, Stop stop) {
    long left = mostWork;
    for (long work = firstWork(); left > 0 && !settled && !stop.requested(); work *= GROWTH) {
      long given = work > left / GROWTH ? left : work;
      cycle(Cooling.counted(given, stop).share(1), stop, () -> {});
      left -= given;
    }
  }

  static long whole(double bound) {
    return (long) Math.ceil(Math.max(0, bound));
  }
}
