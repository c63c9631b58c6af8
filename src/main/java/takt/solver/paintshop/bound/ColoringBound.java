package takt.solver.paintshop.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.core.Stop;
import takt.search.AdaptiveSteps;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Lots;

/**
 * The bound on the colour changes of a fixed line. It relaxes the demands, and prices them in
 * {@link PricedRuns}.
 *
 * <p>Early carriers can serve any demand, so they are scarcer than late ones, and the prices of all
 * colours fall with the due round together. Steps on single prices find that slope very slowly. So
 * each step also moves all the prices of a type up to a round, by that type's shortage up to it.
 */
public final class ColoringBound extends PricedBound {
  // The longest steps, in changes: for a whole due, and for a due of the mean size by one round.
  private static final double DUE_STEP = 0.15;
  private static final double ROUND_STEP = 0.005;

  // The first prices, in changes: per carrier, per due, and per carrier for each time that its
  // type's spare carriers turn over before the horizon ends.
  private static final double CARRIER_PRICE = 0.01;
  private static final double DUE_PRICE = 0.2;
  private static final double TURNOVER_PRICE = 0.01;

  private final CarrierLine line;
  private final Lots lots;
  private final PricedRuns runs;
  private final double meanQuantity;
  private final AdaptiveSteps byDue;
  private final AdaptiveSteps byRound;

  /** By due: the price of one carrier. */
  private final double[] price;

  private volatile double[] bestPrices;

  /** The line's demands must be for carriers, and not for many more than it has. */
  public ColoringBound(CarrierLine line) {
    this.line = line;
    lots = line.plant.lots();
    runs = new PricedRuns(line);
    meanQuantity = meanQuantity(lots);
    byDue = new AdaptiveSteps(lots.dues(), 0.1);
    byRound = new AdaptiveSteps(line.plant.types() * line.rounds(), meanQuantity);
    price = firstPrices(line);
    bestPrices = price.clone();
  }

  @Override
  public long work() {
    return runs.work();
  }

  /** By due: the price of one carrier in the best bound so far. Any thread may ask. */
  public double[] prices() {
    return bestPrices.clone();
  }

  @Override
  public void offerTo(Run<?, ?> run) {
    // Better prices replace this array, and never change it.
    double[] prices = bestPrices;
    PlantData plant = line.plant;
    run.offerEvidence(value(), () -> ColoringEvidence.of(plant, prices));
    super.offerTo(run);
  }

  /** Raises the bound, and keeps the best prices for {@link #after}. */
  public ColoringBound raised(long work, Stop stop) {
    raise(work, stop);
    runs.price(bestPrices);
    return this;
  }

  /** A bound on any painting that starts with the first {@code length} of these colours. */
  public long after(int[] colors, int length) {
    return whole(runs.bound(colors, length, Stop.NEVER));
  }

  /**
   * The colour that the prices favour after the start last bounded, which is not the whole line.
   */
  public int nextColor(int length) {
    return runs.nextColor(length);
  }

  @Override
  long stepWork() {
    return 1 + 3L * line.length * line.plant.colors() / OPERATIONS_PER_STEP;
  }

  @Override
  double step(double pace, Stop stop) {
    runs.price(price);
    double bound = runs.bound(new int[0], 0, stop);
    if (improves(bound)) {
      bestPrices = price.clone();
    }
    if (bound > Double.NEGATIVE_INFINITY) {
      move(runs.served(), pace);
    }
    return bound;
  }

  private void move(int[] served, double pace) {
    byDue.next();
    double[][] shortage = new double[line.plant.types()][line.rounds()];
    double[] weight = new double[price.length];
    for (int due = 0; due < price.length; due++) {
      double quantity = lots.quantity(due);
      double missing =
          price[due] == 0 ? Math.max(0, quantity - served[due]) : quantity - served[due];
      shortage[lots.material(due)][lots.round(due)] += missing;
      price[due] += pace * DUE_STEP * byDue.move(due, missing / quantity) / quantity;
      weight[due] = byDue.magnitude(due) * quantity * quantity;
    }
    double[][] rise = roundMoves(shortage);
    for (int due = 0; due < price.length; due++) {
      price[due] += pace * ROUND_STEP / meanQuantity * rise[lots.material(due)][lots.round(due)];
    }
    makeNonIncreasing(lots, price, weight);
  }

  /** Turns the shortages by type and round into the moves of the prices that are due then. */
  private double[][] roundMoves(double[][] shortage) {
    byRound.next();
    for (int type = 0; type < shortage.length; type++) {
      double soFar = 0;
      for (int round = 0; round < line.rounds(); round++) {
        soFar += shortage[type][round];
        shortage[type][round] = byRound.move(type * line.rounds() + round, soFar);
      }
      sumFromEnd(shortage[type]);
    }
    return shortage;
  }

  /** By due: the price of one carrier before any step. */
  public static double[] firstPrices(CarrierLine line) {
    Lots lots = line.plant.lots();
    double meanQuantity = meanQuantity(lots);
    double[][] turnover = new double[line.plant.types()][line.rounds()];
    IntStream.range(0, lots.dues())
        .forEach(due -> turnover[lots.material(due)][lots.round(due)] += lots.quantity(due));
    for (int type = 0; type < turnover.length; type++) {
      int[] before = line.before[type];
      double due = 0;
      for (int round = 0; round < line.rounds(); round++) {
        due += turnover[type][round];
        turnover[type][round] =
            (before[round + 1] - before[round])
                / (Math.max(0, before[round + 1] - due) + meanQuantity);
      }
      sumFromEnd(turnover[type]);
    }
    double[] first = new double[lots.dues()];
    Arrays.setAll(
        first,
        due ->
            CARRIER_PRICE
                + DUE_PRICE / lots.quantity(due)
                + TURNOVER_PRICE * turnover[lots.material(due)][lots.round(due)]);
    makeNonIncreasing(
        lots, first, IntStream.range(0, first.length).mapToDouble(lots::quantity).toArray());
    return first;
  }

  private static double meanQuantity(Lots lots) {
    return IntStream.range(0, lots.dues()).mapToLong(lots::quantity).average().orElse(1);
  }

  private static void sumFromEnd(double[] values) {
    for (int index = values.length - 2; index >= 0; index--) {
      values[index] += values[index + 1];
    }
  }

  /** Pools neighbouring dues at their mean until no lot's prices rise, and none is negative. */
  private static void makeNonIncreasing(Lots lots, double[] prices, double[] weight) {
    int[] end = new int[prices.length];
    double[] mean = new double[end.length];
    double[] mass = new double[end.length];
    for (int lot = 0; lot < lots.size(); lot++) {
      int top = -1;
      for (int due = lots.first(lot); due <= lots.last(lot); due++) {
        mean[++top] = prices[due];
        mass[top] = weight[due];
        for (; top > 0 && mean[top - 1] < mean[top]; top--) {
          mass[top - 1] += mass[top];
          mean[top - 1] += (mean[top] - mean[top - 1]) * mass[top] / mass[top - 1];
        }
        end[top] = due + 1;
      }
      for (int pool = 0; pool <= top; pool++) {
        int from = pool == 0 ? lots.first(lot) : end[pool - 1];
        Arrays.fill(prices, from, end[pool], Math.max(0, mean[pool]));
      }
    }
  }
}
