package takt.solver.paintshop.local;

import java.util.Arrays;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Demand;

/**
 * What the annealing of the carriers knows of the demands, which must be for carriers. Each type
 * must have brought enough carriers by each round. A margin beyond that is rewarded, since spare
 * carriers let runs of colour be longer.
 */
final class CarrierMargins {
  private static final double MARGIN = 1.5;

  // Early rounds have the most colour changes, so a margin weighs this many rounds over its round
  // plus that many.
  private static final double EARLY_ROUNDS = 20;
  private static final double ROUND_OFFSET = 5;

  // By type and round: the carriers up to that round that the demands take, the same with the
  // margin, and the weight of lacking that margin.
  private final int[][] needed;
  private final float[][] wanted;
  private final float[][] weight;

  CarrierMargins(PlantData plant) {
    needed = new int[plant.types()][plant.rounds()];
    wanted = new float[plant.types()][plant.rounds()];
    weight = new float[plant.types()][plant.rounds()];
    for (Demand demand : plant.stated().demandsByDue()) {
      needed[demand.material()][demand.round()] += demand.quantity();
    }
    for (int type = 0; type < needed.length; type++) {
      Arrays.parallelPrefix(needed[type], Integer::sum);
      for (int round = 0; round < plant.rounds(); round++) {
        wanted[type][round] = (float) (needed[type][round] * MARGIN);
        double perRound = needed[type][round] / (round + 1.0);
        double early = EARLY_ROUNDS / (round + ROUND_OFFSET);
        weight[type][round] = (float) (early * perRound / Math.pow(wanted[type][round] + 1, 2));
      }
    }
  }

  /** A round in which a type with these carriers per round falls short, or -1. */
  int firstShortfall(int type, int[] carriers) {
    int passed = 0;
    for (int round = 0; round < carriers.length; round++) {
      passed += carriers[round];
      if (passed < needed[type][round]) {
        return round;
      }
    }
    return -1;
  }

  /** The cost of a type's carriers per round, for what they miss and for a thin margin. */
  double cost(int type, int[] carriers, double shortfallPrice, double marginPrice) {
    int[] least = needed[type];
    float[] withMargin = wanted[type];
    float[] weights = weight[type];
    int passed = 0;
    long missing = 0;
    float thin = 0;
    for (int round = 0; round < carriers.length; round++) {
      passed += carriers[round];
      missing += Math.max(0, least[round] - passed);
      float lack = withMargin[round] - passed;
      thin += lack > 0 ? lack * lack * weights[round] : 0;
    }
    return shortfallPrice * missing + marginPrice * thin;
  }
}
