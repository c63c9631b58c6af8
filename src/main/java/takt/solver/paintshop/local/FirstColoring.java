package takt.solver.paintshop.local;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.core.Stop;
import takt.search.Cooling;
import takt.solver.paintshop.bound.ColoringBound;
import takt.solver.paintshop.bound.PricedRuns;
import takt.solver.paintshop.data.CarrierLine;

/**
 * The colouring that an annealing starts from: the best of ever wider passes of {@link RunBeam},
 * each in a variation of the best style so far.
 */
final class FirstColoring {

  private static final double WIDENING = 1.3;
  private static final int MOST_WIDTH = 2000;

  /** The states of one level have at most this many counts together. */
  private static final int MOST_COUNTS = 200_000;

  /** A wanted carrier that is left unpainted counts as much as the mean cost of this many. */
  private static final double MISSING_WEIGHT = 20;

  private final @Nullable ColoringBound raised;
  private final SplittableRandom random;
  private final Stop stop;
  private RunBeam.Style style = RunBeam.Style.USUAL;

  /** {@code raised} is the bound of the fixed line if the run raises it, and otherwise null. */
  FirstColoring(@Nullable ColoringBound raised, SplittableRandom random, Stop stop) {
    this.raised = raised;
    this.random = random;
    this.stop = stop;
  }

  /** Empty after a stop, or if the history leaves no allowed colour. */
  Optional<RunBeam.Attempt> color(CarrierLine line, Cooling cooling) {
    int counts = line.plant.lots().size() + line.plant.types();
    int widest = Math.max(1, Math.min(MOST_WIDTH, MOST_COUNTS / counts));
    PricedRuns runs = new PricedRuns(line);
    Optional<RunBeam.Attempt> best = pass(line, runs, style, 1);
    Optional<RunBeam.Attempt> last = best;
    for (double width = 2;
        last.isPresent() && cooling.spend(last.get().steps());
        width *= WIDENING) {
      RunBeam.Style other = style.varied(random);
      last = pass(line, runs, other, (int) Math.min(widest, width));
      if (last.isPresent() && rating(last.get(), line) < rating(best.orElseThrow(), line)) {
        best = last;
        style = other;
      }
    }
    return best;
  }

  private Optional<RunBeam.Attempt> pass(
      CarrierLine line, PricedRuns runs, RunBeam.Style tried, int width) {
    double[] byDue = raised == null ? ColoringBound.firstPrices(line) : raised.prices();
    BeamPrices prices = new BeamPrices(line, runs, byDue, tried);
    return RunBeam.color(line, prices, tried, width, stop);
  }

  private static double rating(RunBeam.Attempt attempt, CarrierLine line) {
    return (attempt.cost() + 1) * (1 + MISSING_WEIGHT * attempt.missing() / line.length);
  }
}
