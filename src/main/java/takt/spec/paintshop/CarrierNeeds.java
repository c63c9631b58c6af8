package takt.spec.paintshop;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The fewest carriers that the demands take. A carrier has one colour, so the carriers of different
 * colours add up. Each piece is counted as its share of a full load of its material, and one
 * carrier holds at most the shares of the fullest configuration. So a colour takes at least its
 * shares divided by that, and at least the full loads of any one of its materials.
 */
public final class CarrierNeeds {
  private static final double ROUNDING = 1e-6;

  private CarrierNeeds() {}

  /**
   * By type and round: the carriers up to that round, for the materials that only the type holds.
   */
  public static long[][] byType(Plant plant) {
    Configurations configurations = plant.configurations();
    int[] onlyType =
        IntStream.range(0, configurations.materials().size())
            .map(
                material -> {
                  int[] types =
                      Arrays.stream(configurations.carrying(material))
                          .map(configurations::typeOf)
                          .distinct()
                          .toArray();
                  return types.length == 1 ? types[0] : -1;
                })
            .toArray();
    List<Demand> demands = plant.demandsByDue();
    return IntStream.range(0, plant.types())
        .mapToObj(type -> least(plant, demands, material -> onlyType[material] == type))
        .toArray(long[][]::new);
  }

  /** By round: the carriers of any type up to that round. */
  public static long[] inAll(Plant plant) {
    return least(plant, plant.demandsByDue(), material -> true);
  }

  /** The carriers of one type that these pieces of its materials take in one colour. */
  public static long ofOneColor(
      Configurations configurations, int type, Map<Integer, Long> pieces) {
    DoubleSummaryStatistics shares =
        pieces.entrySet().stream()
            .mapToDouble(lot -> (double) lot.getValue() / configurations.fullLoad(lot.getKey()))
            .summaryStatistics();
    double fullest =
        fullest(configurations, Arrays.stream(configurations.ofType(type)), pieces::containsKey);
    return (long) Math.ceil(Math.max(shares.getMax(), shares.getSum() / fullest) - ROUNDING);
  }

  /**
   * The most shares of the counted materials that one of these configurations holds; at least 1.
   */
  private static double fullest(
      Configurations configurations, IntStream loads, IntPredicate counted) {
    return loads
        .mapToObj(configurations::get)
        .mapToDouble(
            load ->
                Arrays.stream(load.materials())
                    .filter(counted)
                    .mapToDouble(
                        material ->
                            (double) load.piecesOf(material) / configurations.fullLoad(material))
                    .sum())
        .reduce(1, Math::max);
  }

  private static long[] least(Plant plant, List<Demand> demands, IntPredicate counted) {
    Configurations configurations = plant.configurations();
    double fullest = fullest(configurations, IntStream.range(0, configurations.size()), counted);
    double[] shares = new double[plant.colors()];
    long[] carriers = new long[plant.colors()];
    Map<Integer, Double> sharesOfLot = new HashMap<>();
    long[] least = new long[plant.rounds()];
    for (Demand demand : demands) {
      if (counted.test(demand.material())) {
        double share = (double) demand.quantity() / configurations.fullLoad(demand.material());
        double alone =
            sharesOfLot.merge(
                demand.material() * plant.colors() + demand.color(), share, Double::sum);
        shares[demand.color()] += share;
        long more =
            (long) Math.ceil(Math.max(alone, shares[demand.color()] / fullest) - ROUNDING)
                - carriers[demand.color()];
        carriers[demand.color()] += Math.max(0, more);
        least[demand.round()] += Math.max(0, more);
      }
    }
    Arrays.parallelPrefix(least, Long::sum);
    return least;
  }
}
