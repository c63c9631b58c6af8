package takt.paintshop.coloring;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.paintshop.Lots;
import takt.paintshop.Plant;

/**
 * The bound of {@link PricedRuns} on a fixed line, raised by subgradient steps with momentum. It is
 * valid at any prices, so the steps only decide how strong it is.
 */
public final class RunBound {
  /** The steps shrink after this many without a better bound. */
  private static final int PATIENCE = 20;

  private static final double SHRINK = 0.7;
  private static final double SMALLEST_PACE = 1e-3;
  private static final double MOMENTUM = 0.9;
  private static final int MOST_STEPS = 10_000;

  private final Lots lots;
  private final PricedRuns runs;

  // By due.
  private final double[] price;
  private final double[] direction;
  private double[] bestPrice;

  private double best = Double.NEGATIVE_INFINITY;
  private double pace = 1;
  private int idle;
  private int steps;

  /** The plant must have no obstacle. At first each demand pays half a change. */
  public RunBound(Plant plant) {
    lots = plant.lots();
    runs = new PricedRuns(plant);
    price = IntStream.range(0, lots.dues()).mapToDouble(due -> 0.5 / weight(due)).toArray();
    direction = new double[price.length];
    IntStream.range(0, lots.size()).forEach(this::level);
    bestPrice = price.clone();
  }

  /** The best bound so far. */
  public long value() {
    return whole(best);
  }

  public boolean settled() {
    return pace < SMALLEST_PACE || steps >= MOST_STEPS;
  }

  /** Takes steps until they have done this much work, or the bound has settled. */
  public RunBound raise(long work, Stop stop) {
    long before = runs.work();
    while (runs.work() - before < work && !settled() && !stop.requested()) {
      step(stop);
    }
    runs.price(bestPrice);
    return this;
  }

  /** A bound on any painting that starts with the first {@code length} of these colours. */
  public long after(int[] colors, int length) {
    return whole(runs.bound(colors, length, Stop.NEVER));
  }

  /** The colour that the prices favour after such a start, which must not be the whole line. */
  public int nextColor(int[] colors, int length) {
    after(colors, length);
    return runs.nextColor(length);
  }

  private static long whole(double bound) {
    return (long) Math.ceil(Math.max(0, bound));
  }

  private void step(Stop stop) {
    steps++;
    runs.price(price);
    double bound = runs.bound(new int[0], 0, stop);
    if (bound == Double.NEGATIVE_INFINITY) {
      return;
    }
    if (bound > best) {
      best = bound;
      bestPrice = price.clone();
      idle = 0;
    } else if (++idle % PATIENCE == 0) {
      pace *= SHRINK;
    }
    move(runs.served());
  }

  private void move(int[] served) {
    double norm = 1e-9;
    for (int due = 0; due < price.length; due++) {
      direction[due] =
          MOMENTUM * direction[due] + (1 - MOMENTUM) * (runs.quantity(due) - served[due]);
      norm +=
          price[due] > 0 || direction[due] > 0 ? direction[due] * direction[due] / weight(due) : 0;
    }
    double length = pace * (1 - MOMENTUM) * (Math.abs(best) + 1) / norm;
    Arrays.setAll(price, due -> price[due] + length * direction[due] / weight(due));
    IntStream.range(0, lots.size()).forEach(this::level);
  }

  /**
   * Pools neighbouring dues at their mean until the lot's prices never rise, and none is negative.
   */
  private void level(int lot) {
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
}
