package takt.solver.paintshop.local;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.core.Stop;
import takt.search.Cooling;
import takt.solver.paintshop.bound.ColoringBound;
import takt.solver.paintshop.data.CarrierLine;

/**
 * The colouring that an annealing starts from: the best of ever wider passes of {@link RunBeam},
 * each in a variation of the best style so far. The prices of a fixed line are raised first, and
 * kept from one call to the next.
 */
final class FirstColoring {
  private static final double PRICING_SHARE = 0.25;

  private static final double WIDENING = 1.2;
  private static final int MOST_WIDTH = 2000;

  /** A wanted carrier that is left unpainted counts as much as the mean cost of this many. */
  private static final double MISSING_WEIGHT = 20;

  private final SplittableRandom random;
  private final Stop stop;
  private RunBeam.Style style = RunBeam.Style.USUAL;
  private @Nullable ColoringBound fixedPrices;

  FirstColoring(SplittableRandom random, Stop stop) {
    this.random = random;
    this.stop = stop;
  }

  /** Empty after a stop, or if the history leaves no allowed colour. */
  Optional<RunBeam.Attempt> color(CarrierLine line, Cooling.Allowance allowance) {
    ColoringBound prices = fixedPrices == null ? new ColoringBound(line) : fixedPrices;
    if (fixedPrices != null && !prices.settled()) {
      prices.cycle(allowance.share(PRICING_SHARE), stop, bound -> {});
    }
    fixedPrices = line.plant.fixed() ? prices : null;
    Cooling cooling = allowance.share(1 - PRICING_SHARE);
    Optional<RunBeam.Attempt> best = RunBeam.color(line, prices, style, 1, stop);
    Optional<RunBeam.Attempt> last = best;
    for (double width = 2;
        last.isPresent() && cooling.spend(last.get().steps());
        width *= WIDENING) {
      RunBeam.Style other = style.varied(random);
      last = RunBeam.color(line, prices, other, (int) Math.min(MOST_WIDTH, width), stop);
      if (last.isPresent() && rating(last.get(), line) < rating(best.orElseThrow(), line)) {
        best = last;
        style = other;
      }
    }
    return best;
  }

  private static double rating(RunBeam.Attempt attempt, CarrierLine line) {
    return (attempt.cost() + 1) * (1 + MISSING_WEIGHT * attempt.missing() / line.length);
  }
}
