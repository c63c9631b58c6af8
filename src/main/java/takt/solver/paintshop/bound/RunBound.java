package takt.solver.paintshop.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.search.Subgradient;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Lots;

/**
 * The Lagrangian bound {@code runs} on the colour changes of a fixed line. It relaxes the demands,
 * and raises their prices in {@link PricedRuns} by subgradient steps with momentum. It is valid at
 * any prices that this takes, so the steps only decide how strong it is.
 */
public final class RunBound {
  private static final double MOMENTUM = 0.9;

  private static final Subgradient.Schedule SCHEDULE =
      new Subgradient.Schedule(MOMENTUM, 20, 10_000);

  private final Lots lots;
  private final PricedRuns runs;

  private final Subgradient search;

  /**
   * The plant must not be evidently infeasible. At first the carriers of each due are together
   * priced at half a change.
   */
  public RunBound(PlantData plant) {
    lots = plant.lots();
    runs = new PricedRuns(plant);
    double[] price =
        IntStream.range(0, lots.dues()).mapToDouble(due -> 0.5 / weight(due)).toArray();
    IntStream.range(0, lots.size()).forEach(lot -> makeNonIncreasing(price, lot));
    search = new Subgradient(new DuePrices(), SCHEDULE, price);
  }

  /** The best bound so far. */
  public long value() {
    return whole(search.best());
  }

  public boolean settled() {
    return search.settled();
  }

  /** Takes steps until they have done this much work, or the bound has settled. */
  public RunBound raise(long work, Stop stop) {
    long before = runs.work();
    while (runs.work() - before < work && !settled() && !stop.requested()) {
      search.step(stop);
    }
    runs.price(search.bestPrices());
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

  private static long whole(double bound) {
    return (long) Math.ceil(Math.max(0, bound));
  }

  /**
   * Pools neighbouring dues at their mean until the lot's prices never rise, and none is negative.
   */
  private void makeNonIncreasing(double[] price, int lot) {
    int first = lots.first(lot);
    int[] end = new int[lots.last(lot) - first + 1];
    double[] mean = new double[end.length];
    double[] mass = new double[end.length];
    int top = -1;
    for (int due = first; due <= lots.last(lot); due++) {
      mean[++top] = price[due];
      mass[top] = weight(due);
      for (; top > 0 && mean[top - 1] < mean[top]; top--) {
        mass[top - 1] += mass[top];
        mean[top - 1] += (mean[top] - mean[top - 1]) * mass[top] / mass[top - 1];
      }
      end[top] = due + 1;
    }
    for (int pool = 0; pool <= top; pool++) {
      Arrays.fill(price, pool == 0 ? first : end[pool - 1], end[pool], Math.max(0, mean[pool]));
    }
  }

  private double weight(int due) {
    return Math.max(1, runs.quantity(due));
  }

  /** The dual, with a price for each due. */
  private final class DuePrices implements Subgradient.Dual {
    @Override
    public double bound(double[] price, Stop stop) {
      runs.price(price);
      return runs.bound(new int[0], 0, stop);
    }

    @Override
    public double[] subgradient() {
      int[] served = runs.served();
      return IntStream.range(0, lots.dues())
          .mapToDouble(due -> runs.quantity(due) - served[due])
          .toArray();
    }

    @Override
    public void move(double[] price, double[] direction, double pace, double best) {
      double norm = 1e-9;
      for (int due = 0; due < price.length; due++) {
        norm +=
            price[due] > 0 || direction[due] > 0
                ? direction[due] * direction[due] / weight(due)
                : 0;
      }
      double length = pace * (1 - MOMENTUM) * (Math.abs(best) + 1) / norm;
      Arrays.setAll(price, due -> price[due] + length * direction[due] / weight(due));
      IntStream.range(0, lots.size()).forEach(lot -> makeNonIncreasing(price, lot));
    }
  }
}
