package takt.solver.paintshop.local;

import java.util.Arrays;
import takt.solver.paintshop.bound.PricedRuns;
import takt.solver.paintshop.data.CarrierLine;
import takt.spec.paintshop.Lots;

/**
 * The prices by which {@link RunBeam} ranks its states, derived from those of the bound.
 *
 * <p>Much of a due's price is that of its type's carriers at the time. Once a due is open, though,
 * it takes a carrier like any other, however late it was due. So that part is mostly taken off the
 * dues, and charged for wasted carriers instead. Otherwise the beam would leave old dues for last.
 */
final class BeamPrices {
  /** What serving any due earns per carrier, in changes. */
  private static final double CARRIER_PRICE = 0.025;

  // The price of a type's carriers is a mean over this many rounds to each side, and this share of
  // the rounds before.
  private static final int NEAR_ROUNDS = 3;
  private static final double NEAR_SHARE = 0.1;

  /** By type and round: the mean price of the carriers that are due near it. */
  private final double[][] ofType;

  /** By lot and a number of its earliest wanted carriers: their prices. */
  private final double[][] worth;

  private final double[] earningsBefore;
  private final long steps;

  /** {@code runs} must belong to this thread; the prices may come from another. */
  BeamPrices(CarrierLine line, PricedRuns runs, double[] byDue, RunBeam.Style style) {
    Lots lots = line.plant.lots();
    double[] price = byDue.clone();
    ofType = meansByType(line, price);
    for (int due = 0; due < price.length; due++) {
      double shared = style.levelling() * ofType[lots.material(due)][lots.round(due)];
      price[due] = Math.max(0, CARRIER_PRICE + style.scale() * (price[due] - shared));
    }
    long before = runs.work();
    earningsBefore = runs.earningsBefore(price);
    steps = runs.work() - before + line.length;
    worth = new double[lots.size()][];
    Arrays.setAll(worth, lot -> sums(lots, lot, price));
  }

  /** The work that it took to derive them. */
  long steps() {
    return steps;
  }

  /** What it earns to serve the latest of a lot's carriers that are still wanted. */
  double serving(int lot, int wanted, int carriers) {
    return worth[lot][wanted] - worth[lot][wanted - carriers];
  }

  /** What it costs to waste a carrier, besides the earnings that are lost. */
  double wasting(int type, int round) {
    return Math.max(0, ofType[type][round] - CARRIER_PRICE);
  }

  /** About the most that the carriers before a position can earn, less their changes. */
  double earningsBefore(int position) {
    return earningsBefore[position];
  }

  private static double[][] meansByType(CarrierLine line, double[] price) {
    Lots lots = line.plant.lots();
    double[][] value = new double[line.plant.types()][line.rounds() + 1];
    double[][] carriers = new double[value.length][line.rounds() + 1];
    for (int due = 0; due < price.length; due++) {
      value[lots.material(due)][lots.round(due) + 1] += price[due] * lots.quantity(due);
      carriers[lots.material(due)][lots.round(due) + 1] += lots.quantity(due);
    }
    double[][] means = new double[value.length][line.rounds()];
    for (int type = 0; type < means.length; type++) {
      Arrays.parallelPrefix(value[type], Double::sum);
      Arrays.parallelPrefix(carriers[type], Double::sum);
      for (int round = 0; round < line.rounds(); round++) {
        int reach = NEAR_ROUNDS + (int) (NEAR_SHARE * round);
        int from = Math.max(0, round - reach);
        int to = Math.min(line.rounds(), round + reach + 1);
        means[type][round] =
            (value[type][to] - value[type][from])
                / Math.max(1, carriers[type][to] - carriers[type][from]);
      }
    }
    return means;
  }

  private static double[] sums(Lots lots, int lot, double[] price) {
    double[] sums = new double[(int) lots.total(lots.last(lot)) + 1];
    for (int due = lots.first(lot), carriers = 1; due <= lots.last(lot); due++) {
      for (; carriers <= lots.total(due); carriers++) {
        sums[carriers] = sums[carriers - 1] + price[due];
      }
    }
    return sums;
  }
}
