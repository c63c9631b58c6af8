package takt.resequencing.crp;

import java.util.List;
import takt.resequencing.Changeovers;
import takt.spec.Catalogue;

/**
 * Cars in first-in-first-out lanes. The two lists have an entry per car, in the order of arrival.
 */
public record CrpInstance(
    Catalogue cars, List<String> colors, List<String> lanes, Changeovers changeovers) {
  int colorOf(int car) {
    return changeovers.numberOf(colors.get(car));
  }
}
