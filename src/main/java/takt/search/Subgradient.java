package takt.search;

import takt.core.Stop;

/**
 * Raises a Lagrangian bound by subgradient steps with momentum. The steps shrink whenever the bound
 * has not risen for a while. The bound is valid at any prices, so this search decides only how
 * strong it is.
 */
public final class Subgradient {
  /** The Lagrangian dual of a problem that is minimised. */
  public interface Dual {
    /**
     * Solves the relaxation at these prices and returns its bound, or negative infinity if it was
     * stopped.
     */
    double bound(double[] prices, Stop stop);

    /** For each price, by how much the last solution of the relaxation breaks its constraint. */
    double[] subgradient();

    /**
     * Moves the prices along the direction, and back into the range in which they are valid.
     *
     * @param pace the factor for the length of the step, which falls from 1
     * @param best the best bound so far
     */
    void move(double[] prices, double[] direction, double pace, double best);
  }

  /**
   * How the search proceeds.
   *
   * @param momentum the share of the last direction that the next one keeps
   * @param patience the steps without a better bound after which the pace falls
   */
  public record Schedule(double momentum, int patience, int mostSteps) {}

  private static final double SHRINK = 0.7;
  private static final double SMALLEST_PACE = 1e-3;

  private final Dual dual;
  private final Schedule schedule;
  private final double[] prices;
  private final double[] direction;
  private double[] bestPrices;
  private double best = Double.NEGATIVE_INFINITY;
  private double pace = 1;
  private int idle;
  private int steps;

  public Subgradient(Dual dual, Schedule schedule, double[] firstPrices) {
    this.dual = dual;
    this.schedule = schedule;
    prices = firstPrices.clone();
    bestPrices = firstPrices.clone();
    direction = new double[prices.length];
  }

  /** The best bound so far; negative infinity before the first step. */
  public double best() {
    return best;
  }

  public double[] bestPrices() {
    return bestPrices.clone();
  }

  /** Whether further steps are too short or too many to be worth taking. */
  public boolean settled() {
    return pace < SMALLEST_PACE || steps >= schedule.mostSteps();
  }

  /** Computes the bound at the present prices, and moves them on. */
  public void step(Stop stop) {
    steps++;
    double bound = dual.bound(prices, stop);
    if (bound == Double.NEGATIVE_INFINITY) {
      return;
    }
    if (bound > best) {
      best = bound;
      bestPrices = prices.clone();
      idle = 0;
    } else if (++idle % schedule.patience() == 0) {
      pace *= SHRINK;
    }
    double[] subgradient = dual.subgradient();
    double momentum = schedule.momentum();
    for (int price = 0; price < direction.length; price++) {
      direction[price] = momentum * direction[price] + (1 - momentum) * subgradient[price];
    }
    dual.move(prices, direction, pace, best);
  }
}
