package takt.solver.carsequencing.paper;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.carsequencing.local.GreedyPrefix;

/** Builds the reference plan's order car by car, and tells what each model would add next. */
final class ReferencePrefix {
  final int[] order;
  int length;
  private final Scenarios scenarios;
  private final GreedyPrefix types;
  private final int[] left;

  ReferencePrefix(Scenarios scenarios) {
    this.scenarios = scenarios;
    types = new GreedyPrefix(scenarios.carTypes(0));
    left = scenarios.mixes[0].demands();
    order = new int[scenarios.cars];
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
    return types.violations(scenarios.typeOf(0, model));
  }

  /** The dynamic sum of utilisations. */
  double utilisation(int model) {
    return types.utilisation(scenarios.typeOf(0, model), order.length - length);
  }

  void place(int model) {
    order[length++] = model;
    left[model]--;
    types.append(scenarios.typeOf(0, model));
  }
}
