package takt.solver.paintshop.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import takt.solver.paintshop.data.DemandBalance;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Lots;

/**
 * How many carriers of each type should have passed by each round, so that the demands can be met.
 * This is an estimate that guides {@link CarrierAnnealer}, and no bound.
 */
final class CarrierTargets {
  private final PlantData plant;

  /** By type and round: the carriers up to that round. */
  private final int[][] needed;

  /** Serves the demands in due order, each on the type that this leaves the least used. */
  public CarrierTargets(PlantData plant) {
    this.plant = plant;
    needed = new int[plant.types()][plant.rounds()];
    long[][] capacity =
        IntStream.range(0, plant.types())
            .mapToObj(
                type ->
                    IntStream.range(0, plant.rounds())
                        .mapToLong(round -> plant.most(type, round))
                        .toArray())
            .toArray(long[][]::new);
    Arrays.stream(capacity).forEach(row -> Arrays.parallelPrefix(row, Long::sum));
    Lots lots = plant.lots();
    DemandBalance balance = new DemandBalance(plant);
    long[] used = new long[plant.types()];
    for (int due : lots.byRound()) {
      int round = lots.round(due);
      while (balance.missing(due) > 0) {
        int material = lots.material(due);
        int load =
            Arrays.stream(plant.configurations().carrying(material))
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        each ->
                            (used[plant.configurations().typeOf(each)] + 1.0)
                                / capacity[plant.configurations().typeOf(each)][round]
                                / plant.configurations().get(each).piecesOf(material)))
                .orElseThrow();
        int carriers = (int) Math.max(1, balance.missingLoads(due) / 4);
        balance.add(load, lots.color(due), round, carriers);
        used[plant.configurations().typeOf(load)] += carriers;
        needed[plant.configurations().typeOf(load)][round] += carriers;
      }
    }
    Arrays.stream(needed).forEach(row -> Arrays.parallelPrefix(row, Integer::sum));
  }

  /** The carriers of a type that the demands take up to a round. */
  public int needed(int type, int round) {
    return needed[type][round];
  }

  /** Asks for one more carrier of each type that could have served a due that stayed short. */
  public void raiseFor(DemandBalance balance) {
    Lots lots = plant.lots();
    for (int due = 0; due < lots.dues(); due++) {
      for (int load :
          balance.missing(due) > 0
              ? plant.configurations().carrying(lots.material(due))
              : new int[0]) {
        int type = plant.configurations().typeOf(load);
        for (int round = lots.round(due);
            round < plant.rounds()
                && plant.configurations().fullest(type, lots.material(due)) == load;
            round++) {
          needed[type][round]++;
        }
      }
    }
  }

  int[] needed(int type) {
    return needed[type];
  }
}
