package takt.solver.paintshop.bound;

import java.util.Arrays;
import takt.core.Stop;
import takt.search.AdaptiveSteps;
import takt.solver.paintshop.data.PlantData;

/**
 * The bound on a plant whose carriers are chosen. With the constraints of {@link SchedulePrices}
 * relaxed, the problem falls into the runs of colour ({@link PricedRounds}), the carriers ({@link
 * PricedCarriers}) and one square per round for each. Block lengths and forbidden sequences are
 * left out. So few carrier changes leave the history's mix and order, which forces colour changes,
 * and the prices weigh the one against the other.
 *
 * <p>The steps move sums of prices, which keeps those of carriers from rising with the round. A
 * kept carrier's price is a sum of premiums over its round and the later ones. An added carrier's
 * is that and a second such sum. A due's price is that of the kept carriers that it takes, and an
 * amount of its own.
 */
final class ScheduleBound extends PricedBound {
  // The longest steps, as shares of the price of a change in the round.
  private static final double DUE_STEP = 0.1;
  private static final double PREMIUM_STEP = 0.07;
  private static final double AVAILABILITY_STEP = 0.03;
  private static final double SIZE_STEP = 0.05;
  private static final double SQUARE_STEP = 0.02;

  /**
   * A premium lifts the prices of all earlier rounds, so its step falls with its round plus this.
   */
  private static final int ROUND_OFFSET = 3;

  /** Only every so many steps give a bound, and those below this pace. The others are quicker. */
  private static final int EXACT_INTERVAL = 25;

  private static final double EXACT_PACE = 0.02;

  private static final long MOST_ENTRIES = 4_000_000;

  private final PlantData plant;
  private final PricedRounds runs;
  private final PricedCarriers carriers;
  private final SchedulePrices price;

  // By due: a type that can hold it, the carriers that it takes there, and its own amount.
  private final int[] typeOf;
  private final double[] sizeOf;
  private final double[] own;

  private final double meanSize;

  /** The usual cost of a colour change. */
  private final double entry;

  // By type and round.
  private final double[][] keptPremium;
  private final double[][] addedPremium;

  private final AdaptiveSteps dueSteps;
  private final AdaptiveSteps premiumSteps;
  private final AdaptiveSteps limitSteps;
  private int steps;

  ScheduleBound(PlantData plant) {
    this.plant = plant;
    WantedLoads loads = new WantedLoads(plant);
    runs = new PricedRounds(plant, loads);
    carriers = new PricedCarriers(plant);
    price = new SchedulePrices(plant);
    typeOf = new int[price.due.length];
    sizeOf = new double[typeOf.length];
    for (int load = 0; load < loads.count(); load++) {
      typeOf[loads.due[load]] = loads.type[load];
      sizeOf[loads.due[load]] = loads.size[load];
    }
    meanSize = Math.max(1, Arrays.stream(sizeOf).average().orElse(1));
    entry = plant.colorCosts().usualEntry();
    keptPremium = new double[plant.types()][plant.rounds()];
    addedPremium = new double[plant.types()][plant.rounds()];
    dueSteps = new AdaptiveSteps(typeOf.length, 0.05);
    premiumSteps = new AdaptiveSteps(2 * plant.types() * plant.rounds(), 1);
    limitSteps = new AdaptiveSteps((plant.types() + 3) * plant.rounds(), 0.1);
    // The first prices are on the high side, since the steps lower them faster than they raise
    // them.
    double slope = Math.max(1, 1.5 * Math.sqrt((double) typeOf.length / plant.rounds()));
    Arrays.fill(price.colorCost, slope * entry);
    Arrays.fill(price.changes, slope);
    own = new double[typeOf.length];
    Arrays.fill(own, 0.05 * changePrice(0));
  }

  /** Whether the tables by round, for types, colours and the history's blocks, are small enough. */
  static boolean fits(PlantData plant) {
    long perRound = 8L * plant.types() + plant.colors() + plant.conveyor().history().length;
    return perRound * plant.rounds() <= MOST_ENTRIES;
  }

  @Override
  public long work() {
    return runs.work() / OPERATIONS_PER_STEP + 3L * steps * plant.types() * plant.rounds();
  }

  @Override
  long stepWork() {
    return 8L * runs.cells() * plant.colors() + 3L * plant.types() * plant.rounds();
  }

  @Override
  double step(double pace, Stop stop) {
    boolean exact = ++steps % EXACT_INTERVAL == 0 || pace < EXACT_PACE || !runs.canHurry();
    addUpPrices();
    SchedulePrices excess = new SchedulePrices(plant);
    Arrays.fill(excess.due, 1);
    double earned = exact ? runs.solve(price, excess, stop) : runs.estimate(price, excess, stop);
    if (earned == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    double dues = Arrays.stream(price.due).sum();
    double carrierCost = carriers.solve(price, excess);
    double squares =
        squares(price.colorCost, plant.colorCosts().commonFactor(), excess.colorCost)
            + squares(price.changes, 1, excess.changes);
    moveDues(excess, pace);
    movePremiums(excess, pace);
    moveLimits(excess, pace);
    // The margin is far above what rounding can add up to.
    double margin = 1e-7 * (1 + dues + Math.abs(earned) + Math.abs(carrierCost) - squares);
    return exact ? dues - earned + carrierCost + squares - margin : Double.NEGATIVE_INFINITY;
  }

  /** The sum over the rounds of the least square less its price, for multiples of a factor. */
  private static double squares(double[] prices, int factor, double[] excess) {
    double sum = 0;
    for (int round = 0; round < prices.length; round++) {
      double best = factor * Math.rint(prices[round] / 2 / factor);
      sum += best * (best - prices[round]);
      excess[round] -= best;
    }
    return sum;
  }

  private void addUpPrices() {
    for (int type = 0; type < plant.types(); type++) {
      double kept = 0;
      double added = 0;
      for (int round = plant.rounds() - 1; round >= 0; round--) {
        kept += keptPremium[type][round];
        added += addedPremium[type][round];
        price.kept[type][round] = kept;
        price.added[type][round] = kept + added;
      }
    }
    for (int due = 0; due < own.length; due++) {
      double taken = sizeOf[due] * price.kept[typeOf[due]][plant.lots().round(due)];
      own[due] = Math.max(own[due], -taken);
      price.due[due] = taken + own[due];
    }
  }

  private void moveDues(SchedulePrices excess, double pace) {
    dueSteps.next();
    for (int due = 0; due < own.length; due++) {
      int round = plant.lots().round(due);
      own[due] += pace * DUE_STEP * changePrice(round) * dueSteps.move(due, excess.due[due]);
      excess.kept[typeOf[due]][round] += excess.due[due] * sizeOf[due];
    }
  }

  private void movePremiums(SchedulePrices excess, double pace) {
    premiumSteps.next();
    for (int type = 0, index = 0; type < plant.types(); type++) {
      double added = 0;
      double all = 0;
      for (int round = 0; round < plant.rounds(); round++) {
        added += excess.added[type][round];
        all += excess.added[type][round] + excess.kept[type][round];
        double length =
            pace * PREMIUM_STEP * changePrice(round) / meanSize / (round + ROUND_OFFSET);
        lift(keptPremium[type], round, length * premiumSteps.move(index++, all));
        lift(addedPremium[type], round, length * premiumSteps.move(index++, added));
      }
    }
  }

  private void moveLimits(SchedulePrices excess, double pace) {
    limitSteps.next();
    for (int round = 0, index = 0; round < plant.rounds(); round++) {
      double change = pace * Math.max(1, price.changes[round]);
      for (int type = 0; type < plant.types(); type++, index++) {
        if (carriers.scarce(type, round)) {
          double move = limitSteps.move(index, excess.available[type][round]);
          lift(price.available[type], round, AVAILABILITY_STEP * change * move);
        }
      }
      double color = pace * changePrice(round);
      double size =
          price.size[round]
              + SIZE_STEP * color / meanSize * limitSteps.move(index++, excess.size[round]);
      // The price stops at 0 on its way from one limit to the other.
      price.size[round] = size * price.size[round] < 0 ? 0 : size;
      double costMove = limitSteps.move(index++, excess.colorCost[round] / entry);
      lift(price.colorCost, round, SQUARE_STEP * color / entry * costMove);
      lift(
          price.changes,
          round,
          SQUARE_STEP * change * limitSteps.move(index++, excess.changes[round]));
    }
  }

  /** The price of a usual colour change in a round, and at least what its square costs. */
  private double changePrice(int round) {
    return Math.max(entry, price.colorCost[round]) * entry;
  }

  private static void lift(double[] prices, int round, double move) {
    prices[round] = Math.max(0, prices[round] + move);
  }
}
