package takt.solver.carsequencing.paper;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Scenarios;
import takt.spec.carsequencing.RatioRule;

/** Builds the reference plan's order car by car, and tells what each model would add next. */
final class ReferencePrefix {
  final int[] order;
  int length;
  private final Scenarios scenarios;
  private final CarTypes carTypes;
  private final int[] left;
  private final int[] leftWith;
  private final int[] recent;

  ReferencePrefix(Scenarios scenarios) {
    this.scenarios = scenarios;
    carTypes = scenarios.carTypes(0);
    left = scenarios.mixes[0].demands();
    order = new int[scenarios.cars];
    leftWith = IntStream.range(0, carTypes.rules().size()).map(carTypes::carsWith).toArray();
    recent = new int[leftWith.length];
  }

  /**
   * Of the models that add the fewest violations, takes one of the best share by the greedy
   * measure.
   */
  static int[] greedy(Scenarios scenarios, double share, SplittableRandom random) {
    ReferencePrefix built = new ReferencePrefix(scenarios);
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
          recent[option] >= carTypes.rules().get(option).max()
              ? carTypes.rules().get(option).weight()
              : 0;
    }
    return violations;
  }

  /** The dynamic sum of utilisations. */
  double utilisation(int model) {
    double sum = 0;
    for (long bits = options(model); bits != 0; bits &= bits - 1) {
      int option = Long.numberOfTrailingZeros(bits);
      RatioRule rule = carTypes.rules().get(option);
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
      int leaving = length - carTypes.rules().get(option).window();
      leftWith[option] -= gained;
      recent[option] +=
          gained - (leaving >= 0 ? (int) (options(order[leaving]) >>> option & 1) : 0);
    }
  }

  private long options(int model) {
    return carTypes.options(scenarios.typeOf(0, model));
  }
}
