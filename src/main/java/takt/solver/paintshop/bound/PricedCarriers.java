package takt.solver.paintshop.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.solver.paintshop.data.PlantData;

/**
 * The carriers' subproblem of {@link ScheduleBound}. A type has as many places as it can ever have
 * carriers, and a carrier holds one of them while it is on the conveyor. In each round a place
 * holds a kept carrier, an added one or none. It earns the price of what it holds, and pays for
 * each carrier that is put on or taken off. The places are independent, so each takes a shortest
 * path.
 */
final class PricedCarriers {
  private static final int KEPT = 0;
  private static final int ADDED = 1;
  private static final int EMPTY = 2;

  /** The carrier changes between two states of a place. Nothing leads back to a kept carrier. */
  private static final int[][] CHANGES = {{0, 2, 1}, {0, 0, 1}, {0, 1, 0}};

  private final PlantData plant;

  // By type.
  private final int[] places;

  /** By state and round: the least cost of that round and all later ones. */
  private final double[][] costFrom;

  PricedCarriers(PlantData plant) {
    this.plant = plant;
    places = new int[plant.types()];
    Arrays.setAll(
        places,
        type ->
            IntStream.range(0, plant.rounds())
                .map(round -> plant.most(type, round))
                .reduce(plant.inHistory(type), Math::max));
    costFrom = new double[CHANGES.length][plant.rounds() + 1];
  }

  /** Whether a round has fewer carriers of a type available than the type has places. */
  boolean scarce(int type, int round) {
    return plant.most(type, round) < places[type];
  }

  /** Returns the least cost at these prices, and adds that solution's part to the excesses. */
  double solve(SchedulePrices price, SchedulePrices excess) {
    double cost = 0;
    for (int type = 0; type < places.length; type++) {
      findPaths(type, price);
      cost += follow(type, KEPT, plant.inHistory(type), price, excess);
      cost += follow(type, EMPTY, places[type] - plant.inHistory(type), price, excess);
      for (int round = 0; round < plant.rounds(); round++) {
        cost -= price.available[type][round] * plant.most(type, round);
        excess.available[type][round] -= plant.most(type, round);
      }
    }
    for (int round = 0; round < plant.rounds(); round++) {
      int fewest = plant.conveyor().minCarriers();
      int most = plant.conveyor().maxCarriers();
      double size =
          price.size[round] == 0
              ? Math.max(fewest, Math.min(most, excess.size[round]))
              : price.size[round] > 0 ? most : fewest;
      cost -= price.size[round] * size;
      excess.size[round] -= size;
    }
    return cost;
  }

  private void findPaths(int type, SchedulePrices price) {
    for (int round = plant.rounds() - 1; round >= 0; round--) {
      double room = price.size[round] + price.available[type][round];
      double change = round + 1 < plant.rounds() ? price.changes[round + 1] : 0;
      costFrom[KEPT][round] = room - price.kept[type][round] + onward(KEPT, round + 1, change);
      costFrom[ADDED][round] = room - price.added[type][round] + onward(ADDED, round + 1, change);
      costFrom[EMPTY][round] = onward(EMPTY, round + 1, change);
    }
  }

  /** The least cost from a round on, after a state in the round before. */
  private double onward(int state, int round, double change) {
    int next = next(state, round, change);
    return CHANGES[state][next] * change + costFrom[next][round];
  }

  private int next(int state, int round, double change) {
    int best = state;
    double least = costFrom[state][round];
    for (int other = ADDED; other <= EMPTY; other++) {
      double cost = CHANGES[state][other] * change + costFrom[other][round];
      if (cost < least) {
        least = cost;
        best = other;
      }
    }
    return best;
  }

  /** Sends a number of places along the shortest path from a state, and returns their cost. */
  private double follow(
      int type, int first, int count, SchedulePrices price, SchedulePrices excess) {
    int state = first;
    for (int round = 0; round < plant.rounds() && count > 0; round++) {
      int next = next(state, round, price.changes[round]);
      excess.changes[round] += (double) count * CHANGES[state][next];
      state = next;
      if (state != EMPTY) {
        (state == KEPT ? excess.kept : excess.added)[type][round] -= count;
        excess.available[type][round] += count;
        excess.size[round] += count;
      }
    }
    return count * onward(first, 0, price.changes[0]);
  }
}
