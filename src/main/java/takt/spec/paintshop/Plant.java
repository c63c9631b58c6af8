package takt.spec.paintshop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import takt.spec.Catalogue;

/**
 * A paint shop in numbers, for both problems. Where the carriers are fixed, only colour changes
 * count and nothing is squared.
 */
public final class Plant {
  private final Conveyor conveyor;
  private final ColorRules colorRules;
  private final Configurations configurations;
  private final int[] historyColors;
  private final List<Demand> demands;
  private final Lots lots;
  private final int[][] most;

  public Plant(
      Conveyor conveyor,
      ColorRules colorRules,
      Configurations configurations,
      int[] historyColors,
      List<Demand> demands) {
    this.conveyor = conveyor;
    this.colorRules = colorRules;
    this.configurations = configurations;
    this.historyColors = historyColors;
    this.demands = List.copyOf(demands);
    lots =
        new Lots(demands, conveyor.rounds(), configurations.materials().size(), colorRules.size());
    most = new int[types()][rounds()];
    for (int round = 0; round < rounds(); round++) {
      for (int type = 0; !fixed() && type < types(); type++) {
        most[type][round] =
            configurations.ofType(type).length == 0
                ? 0
                : Math.min(conveyor.maxCarriers(), conveyor.type(type).availableIn(round));
      }
      for (int type : fixed() ? conveyor.given()[round] : new int[0]) {
        most[type][round]++;
      }
    }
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

  public Conveyor conveyor() {
    return conveyor;
  }

  public ColorRules colorRules() {
    return colorRules;
  }

  public Configurations configurations() {
    return configurations;
  }

  public int[] historyColors() {
    return historyColors;
  }

  public int lastHistoryColor() {
    return historyColors.length == 0 ? ColorRules.NONE : historyColors[historyColors.length - 1];
  }

  /** The demands as given, also those due after the last round. */
  public List<Demand> demands() {
    return demands;
  }

  /** The demands within the rounds, by rising due round. */
  public List<Demand> demandsByDue() {
    return demands.stream()
        .filter(demand -> demand.round() < rounds())
        .sorted(Comparator.comparingInt(Demand::round))
        .toList();
  }

  public Lots lots() {
    return lots;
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

  /** The most carriers of a type that a round can hold. */
  public int most(int type, int round) {
    return most[type][round];
  }

  /** What a round adds to the objective for its colour cost. */
  public long charge(long colorCost) {
    return fixed() ? colorCost : colorCost * colorCost;
  }

  /**
   * By round: the most pieces of a material that the rounds before it can paint; one more at the
   * end.
   */
  public long[] supplyBefore(int material) {
    int[] fullestFirst =
        Arrays.stream(configurations.carrying(material))
            .boxed()
            .filter(
                configuration ->
                    configurations.fullest(configurations.typeOf(configuration), material)
                        == configuration)
            .sorted(
                Comparator.comparingInt(
                    configuration -> -configurations.get(configuration).piecesOf(material)))
            .mapToInt(configuration -> configuration)
            .toArray();
    long[] supply = new long[rounds() + 1];
    for (int round = 0; round < rounds(); round++) {
      supply[round + 1] = supply[round];
      int room = conveyor.maxCarriers();
      for (int configuration : fullestFirst) {
        int carriers = Math.min(room, most(configurations.typeOf(configuration), round));
        room -= carriers;
        supply[round + 1] += (long) carriers * configurations.get(configuration).piecesOf(material);
      }
    }
    return supply;
  }
}
