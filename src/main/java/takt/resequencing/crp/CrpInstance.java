package takt.resequencing.crp;

import java.util.List;
import takt.io.Catalogue;
import takt.resequencing.Changeovers;

/**
 * Cars in first-in-first-out lanes. The two lists have an entry per car, in the order of arrival.
 */
public record CrpInstance(
    Catalogue cars, List<String> colors, List<String> lanes, Changeovers changeovers) {
  int colorOf(int car) {
    return changeovers.numberOf(colors.get(car));
  }
}
