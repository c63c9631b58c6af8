package takt.spec.carsequencing;

import takt.spec.BadInputException;

/** At most {@code max} of any {@code window} consecutive cars should carry the option. */
public record RatioRule(String option, int max, int window, int weight) {
  public static final int MAX_WINDOW = 100_000;
  public static final int MAX_WEIGHT = 1_000_000;

  public RatioRule {
    if (max < 0 || window < 1 || weight < 0) {
      throw new BadInputException(
          "option \"%s\" has the rule %d/%d with weight %d; give a window of 1 or more and nothing negative."
              .formatted(option, max, window, weight));
    }
  }

  /**
   * The most cars with the option that a sequence of this length can hold without a violation. Cut
   * into whole windows and a rest, it holds at most {@code max} in each piece.
   */
  public int capacity(int cars) {
    int limit = Math.min(max, window);
    return limit * (cars / window) + Math.min(limit, cars % window);
  }

  /** The share of the station's capacity that {@code with} out of {@code cars} cars take. */
  public double utilisation(int with, int cars) {
    return with == 0 ? 0 : (double) with * window / ((double) cars * max);
  }

  public RatioRule withMax(int otherMax) {
    return new RatioRule(option, otherMax, window, weight);
  }

  @Override
  public String toString() {
    return "%s (%d/%d)".formatted(option, max, window);
  }
}
