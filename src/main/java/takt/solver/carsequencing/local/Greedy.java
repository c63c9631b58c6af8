package takt.solver.carsequencing.local;

import java.util.SplittableRandom;
import takt.solver.carsequencing.data.CarTypes;

/**
 * Builds a sequence car by car, as Estellon, Gardi and Nouioua do after Gottlieb et al.: of the
 * types that add the fewest violations, the one whose options are in most demand; ties at random.
 */
public final class Greedy {
  private Greedy() {}

  /** The types of all the cars, in order. */
  public static int[] build(CarTypes carTypes, SplittableRandom random) {
    GreedyPrefix prefix = new GreedyPrefix(carTypes);
    int[] left = carTypes.demands();
    for (int position = 0; position < carTypes.cars(); position++) {
      int type =
          position < carTypes.frozenCount()
              ? carTypes.frozenType(position)
              : choose(prefix, left, random);
      prefix.append(type);
      left[type]--;
    }
    return prefix.types();
  }

  private static int choose(GreedyPrefix prefix, int[] left, SplittableRandom random) {
    int chosen = -1;
    int ties = 0;
    long fewest = Long.MAX_VALUE;
    double highest = 0;
    for (int type = 0; type < left.length; type++) {
      if (left[type] > 0) {
        long violations = prefix.violations(type);
        // All types share the number of positions left, so it does not change their order.
        double utilisation = prefix.utilisation(type, 1);
        int order =
            violations != fewest
                ? Long.compare(violations, fewest)
                : Double.compare(highest, utilisation);
        ties = order < 0 ? 1 : order == 0 ? ties + 1 : ties;
        if (order < 0 || (order == 0 && random.nextInt(ties) == 0)) {
          chosen = type;
          fewest = violations;
          highest = utilisation;
        }
      }
    }
    return chosen;
  }
}
