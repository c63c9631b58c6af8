package takt.solver.carsequencing.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.CarTypes;
import takt.spec.carsequencing.RatioRule;

/**
 * A sequence of types that grows car by car, and the two measures by which the papers' greedy
 * methods choose the next car.
 */
public final class GreedyPrefix {
  private final CarTypes carTypes;
  private final int[] types;

  /** By option: the cars with it that are left. */
  private final int[] leftWith;

  /** By option: the cars with it among the last window - 1. */
  private final int[] recent;

  private int length;

  public GreedyPrefix(CarTypes carTypes) {
    this.carTypes = carTypes;
    types = new int[carTypes.cars()];
    leftWith = IntStream.range(0, carTypes.rules().size()).map(carTypes::carsWith).toArray();
    recent = new int[leftWith.length];
  }

  /** The weight of the rules for which a car of this type would be one too many. */
  public long violations(int type) {
    long violations = 0;
    for (long options = carTypes.options(type); options != 0; options &= options - 1) {
      int option = Long.numberOfTrailingZeros(options);
      RatioRule rule = carTypes.rules().get(option);
      violations += recent[option] >= rule.max() ? rule.weight() : 0;
    }
    return violations;
  }

  /**
   * The dynamic sum of utilisations: how much of this many positions the remaining cars of each of
   * the type's options need.
   */
  public double utilisation(int type, int positions) {
    double sum = 0;
    for (long options = carTypes.options(type); options != 0; options &= options - 1) {
      int option = Long.numberOfTrailingZeros(options);
      RatioRule rule = carTypes.rules().get(option);
      sum += (double) leftWith[option] * rule.window() / Math.max(1, rule.max()) / positions;
    }
    return sum;
  }

  public void append(int type) {
    types[length++] = type;
    for (int option = 0; option < recent.length; option++) {
      int gained = carTypes.has(type, option) ? 1 : 0;
      int leaving = length - carTypes.rules().get(option).window();
      leftWith[option] -= gained;
      recent[option] += gained - (leaving >= 0 && carTypes.has(types[leaving], option) ? 1 : 0);
    }
  }

  int[] types() {
    return Arrays.copyOf(types, length);
  }
}
