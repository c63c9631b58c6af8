package takt.spec.paintshop;

import java.util.Comparator;
import java.util.List;
import takt.spec.Catalogue;

/**
 * A paint shop as its instance states it, for both problems. Where the carriers are fixed, only
 * colour changes count and nothing is squared.
 *
 * @param historyColors the colours of the round before the first
 * @param demands the demands as given, also those due after the last round
 */
public record Plant(
    Conveyor conveyor,
    ColorRules colorRules,
    Configurations configurations,
    int[] historyColors,
    List<Demand> demands) {
  public Plant {
    demands = List.copyOf(demands);
  }

  /** A plant whose carriers are given, and whose demands are for types of carrier. */
  public static Plant fixed(
      Catalogue colors, Catalogue types, int[][] carriers, int historyColor, List<Demand> demands) {
    return new Plant(
        Conveyor.fixed(types, carriers),
        ColorRules.plain(colors),
        Configurations.bare(types),
        historyColor == ColorRules.NONE ? new int[0] : new int[] {historyColor},
        demands);
  }

  /** Whether the carriers are given. */
  public boolean fixed() {
    return conveyor.given().length > 0;
  }

  public int lastHistoryColor() {
    return historyColors.length == 0 ? ColorRules.NONE : historyColors[historyColors.length - 1];
  }

  /** The demands within the rounds, by rising due round. */
  public List<Demand> demandsByDue() {
    return demands.stream()
        .filter(demand -> demand.round() < rounds())
        .sorted(Comparator.comparingInt(Demand::round))
        .toList();
  }

  public int rounds() {
    return conveyor.rounds();
  }

  public int types() {
    return conveyor.ids().size();
  }

  public int colors() {
    return colorRules.size();
  }

  /** Such as: 7 of material "lid" in color "red" are due by round 1. */
  public String describeDue(int material, int color, int round, long pieces) {
    Catalogue materials = configurations.materials();
    return "%d of %s \"%s\" in color \"%s\" are due by round %d"
        .formatted(
            pieces,
            materials.kind(),
            materials.id(material),
            colorRules.colors().id(color),
            round + 1);
  }
}
