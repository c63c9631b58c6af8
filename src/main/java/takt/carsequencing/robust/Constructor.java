package takt.carsequencing.robust;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.carsequencing.Fleet;
import takt.carsequencing.RatioRule;

/** Builds the reference plan's order car by car, and tells what each model would add next. */
final class Constructor {
  final int[] order;
  int length;
  private final Scenarios scenarios;
  private final Fleet fleet;
  private final int[] left;
  private final int[] leftWith;
  private final int[] recent;

  Constructor(Scenarios scenarios) {
    this.scenarios = scenarios;
    fleet = scenarios.fleet(0);
    left = scenarios.mixes[0].demands();
    order = new int[scenarios.cars];
    leftWith = IntStream.range(0, fleet.rules().size()).map(fleet::carsWith).toArray();
    recent = new int[leftWith.length];
  }

  /**
   * Of the models that add the fewest violations, takes one of the best share by the greedy
   * measure.
   */
  static int[] greedy(Scenarios scenarios, double share, SplittableRandom random) {
    Constructor built = new Constructor(scenarios);
    while (built.length < scenarios.cars) {
      long fewest = built.available().mapToLong(built::violations).min().orElseThrow();
      List<Integer> best =
          built
              .available()
              .filter(model -> built.violations(model) == fewest)
              .boxed()
              .sorted(Comparator.comparingDouble(model -> -built.utilisation(model)))
              .toList();
      built.place(best.get(random.nextInt(Math.max(1, (int) Math.ceil(share * best.size())))));
    }
    return built.order;
  }

  IntStream available() {
    return IntStream.range(0, left.length).filter(model -> left[model] > 0);
  }

  long violations(int model) {
    long violations = 0;
    for (long bits = options(model); bits != 0; bits &= bits - 1) {
      int option = Long.numberOfTrailingZeros(bits);
      violations +=
          recent[option] >= fleet.rules().get(option).max()
              ? fleet.rules().get(option).weight()
              : 0;
    }
    return violations;
  }

  /** The dynamic sum of utilisations. */
  double utilisation(int model) {
    double sum = 0;
    for (long bits = options(model); bits != 0; bits &= bits - 1) {
      int option = Long.numberOfTrailingZeros(bits);
      RatioRule rule = fleet.rules().get(option);
      sum +=
          (double) leftWith[option]
              * rule.window()
              / Math.max(1, rule.max())
              / (order.length - length);
    }
    return sum;
  }

  void place(int model) {
    order[length++] = model;
    left[model]--;
    for (int option = 0; option < recent.length; option++) {
      int gained = (int) (options(model) >>> option & 1);
      int leaving = length - fleet.rules().get(option).window();
      leftWith[option] -= gained;
      recent[option] +=
          gained - (leaving >= 0 ? (int) (options(order[leaving]) >>> option & 1) : 0);
    }
  }

  private long options(int model) {
    return fleet.options(scenarios.typeOf(0, model));
  }
}
