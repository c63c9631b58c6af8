package takt.spec.resequencing;

import java.util.List;
import takt.spec.Catalogue;

/**
 * Cars in first-in-first-out lanes. The two lists have an entry per car, in the order of arrival.
 */
public record CrpInstance(
    Catalogue cars, List<String> colors, List<String> lanes, Changeovers changeovers) {
  public int colorOf(int car) {
    return changeovers.numberOf(colors.get(car));
  }
}
