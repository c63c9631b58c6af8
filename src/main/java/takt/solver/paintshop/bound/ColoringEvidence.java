package takt.solver.paintshop.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import takt.certificate.Evidence;
import takt.core.Certification;
import takt.core.Limits;
import takt.core.Stop;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Lots;

/** The prices of a {@link ColoringBound} as the evidence of a certificate. */
public final class ColoringEvidence {
  /** Rounding the prices of a million carriers to this scale loses far less than one change. */
  private static final int SCALE = 1 << 28;

  /** The rest of the time is for the verifier. */
  private static final double SHARE_OF_TIME = 0.7;

  private ColoringEvidence() {}

  /** Seeks prices anew until they reach the run's bound or settle. */
  public static void certify(Certification<?, ?> certification, PlantData plant) {
    certification.offer(new Evidence.ColorChanges(1, List.of()));
    if (certification.open()) {
      ColoringBound bound = new ColoringBound(new CarrierLine(plant, plant.conveyor().given()));
      Limits limits = certification.limits();
      Stop enough = () -> bound.value() >= certification.goal();
      bound.raise(Long.MAX_VALUE, limits.part(SHARE_OF_TIME * limits.secondsLeft(), enough));
      certification.offer(of(plant, bound.prices()));
    }
  }

  /** Rounding, and the limit of an int, keep the prices of a lot from rising. */
  static Evidence of(PlantData plant, double[] byDue) {
    Lots lots = plant.lots();
    List<Evidence.Lot> priced = new ArrayList<>();
    for (int lot = 0; lot < lots.size(); lot++) {
      int first = lots.first(lot);
      priced.add(
          new Evidence.Lot(
              plant.conveyor().ids().id(lots.material(first)),
              plant.colorRules().colors().id(lots.color(first)),
              Arrays.stream(byDue, first, lots.last(lot) + 1)
                  .mapToInt(price -> (int) Math.rint(price * SCALE))
                  .toArray()));
    }
    return new Evidence.ColorChanges(SCALE, priced);
  }
}
