package takt.solver.carsequencing.local;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.CarTypes;
import takt.spec.carsequencing.RatioRule;

/**
 * Builds a sequence car by car, as Estellon, Gardi and Nouioua do after Gottlieb et al.: of the
 * types that add the fewest violations, the one whose options are in most demand; ties at random.
 */
public final class Greedy {
  private final CarTypes carTypes;
  private final int[] left;
  private final int[] types;

  // By option: the cars with it that are left, and those among the last window - 1.
  private final int[] leftWith;
  private final int[] recent;

  private Greedy(CarTypes carTypes) {
    this.carTypes = carTypes;
    left = carTypes.demands();
    types = new int[carTypes.cars()];
    leftWith = IntStream.range(0, carTypes.rules().size()).map(carTypes::carsWith).toArray();
    recent = new int[leftWith.length];
  }

  /** The types of all the cars, in order. */
  public static int[] build(CarTypes carTypes, SplittableRandom random) {
    Greedy greedy = new Greedy(carTypes);
    for (int position = 0; position < carTypes.cars(); position++) {
      greedy.place(
          position,
          position < carTypes.frozenCount()
              ? carTypes.frozenType(position)
              : greedy.choose(random));
    }
    return greedy.types;
  }

  private int choose(SplittableRandom random) {
    int chosen = -1;
    int ties = 0;
    long fewest = Long.MAX_VALUE;
    double highest = 0;
    for (int type = 0; type < left.length; type++) {
      if (left[type] > 0) {
        long violations = violations(type);
        double pressure = pressure(type);
        int order =
            violations != fewest
                ? Long.compare(violations, fewest)
                : Double.compare(highest, pressure);
        ties = order < 0 ? 1 : order == 0 ? ties + 1 : ties;
        if (order < 0 || (order == 0 && random.nextInt(ties) == 0)) {
          chosen = type;
          fewest = violations;
          highest = pressure;
        }
      }
    }
    return chosen;
  }

  private long violations(int type) {
    long violations = 0;
    for (long options = carTypes.options(type); options != 0; options &= options - 1) {
      int option = Long.numberOfTrailingZeros(options);
      RatioRule rule = carTypes.rules().get(option);
      violations += recent[option] >= rule.max() ? rule.weight() : 0;
    }
    return violations;
  }

  /** The dynamic sum of utilisations, without the divisor that all types share. */
  private double pressure(int type) {
    double pressure = 0;
    for (long options = carTypes.options(type); options != 0; options &= options - 1) {
      int option = Long.numberOfTrailingZeros(options);
      RatioRule rule = carTypes.rules().get(option);
      pressure += (double) leftWith[option] * rule.window() / Math.max(1, rule.max());
    }
    return pressure;
  }

  private void place(int position, int type) {
    types[position] = type;
    left[type]--;
    for (int option = 0; option < recent.length; option++) {
      int gained = carTypes.has(type, option) ? 1 : 0;
      int leaving = position + 1 - carTypes.rules().get(option).window();
      leftWith[option] -= gained;
      recent[option] += gained - (leaving >= 0 && carTypes.has(types[leaving], option) ? 1 : 0);
    }
  }
}
