package takt.carsequencing.local;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.carsequencing.Fleet;
import takt.carsequencing.RatioRule;

/**
 * Builds a sequence car by car, as Estellon, Gardi and Nouioua do after Gottlieb et al.: of the
 * types that add the fewest violations, the one whose options are in most demand; ties at random.
 */
public final class Greedy {
  private final Fleet fleet;
  private final int[] left;
  private final int[] types;

  // By option: the cars with it that are left, and those among the last window - 1.
  private final int[] leftWith;
  private final int[] recent;

  private Greedy(Fleet fleet) {
    this.fleet = fleet;
    left = fleet.demands();
    types = new int[fleet.cars()];
    leftWith = IntStream.range(0, fleet.rules().size()).map(fleet::carsWith).toArray();
    recent = new int[leftWith.length];
  }

  /** The types of all the fleet's cars, in order. */
  public static int[] build(Fleet fleet, SplittableRandom random) {
    Greedy greedy = new Greedy(fleet);
    for (int position = 0; position < fleet.cars(); position++) {
      greedy.place(
          position,
          position < fleet.frozenCount() ? fleet.frozenType(position) : greedy.choose(random));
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
    for (long options = fleet.options(type); options != 0; options &= options - 1) {
      int option = Long.numberOfTrailingZeros(options);
      RatioRule rule = fleet.rules().get(option);
      violations += recent[option] >= rule.max() ? rule.weight() : 0;
    }
    return violations;
  }

  /** The dynamic sum of utilisations, without the divisor that all types share. */
  private double pressure(int type) {
    double pressure = 0;
    for (long options = fleet.options(type); options != 0; options &= options - 1) {
      int option = Long.numberOfTrailingZeros(options);
      RatioRule rule = fleet.rules().get(option);
      pressure += (double) leftWith[option] * rule.window() / Math.max(1, rule.max());
    }
    return pressure;
  }

  private void place(int position, int type) {
    types[position] = type;
    left[type]--;
    for (int option = 0; option < recent.length; option++) {
      int gained = fleet.has(type, option) ? 1 : 0;
      int leaving = position + 1 - fleet.rules().get(option).window();
      leftWith[option] -= gained;
      recent[option] += gained - (leaving >= 0 && fleet.has(types[leaving], option) ? 1 : 0);
    }
  }
}
