package takt.solver.carsequencing.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.engine.Natives;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Goals;
import takt.spec.Score;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;

/**
 * The bounds that only {@code max-csp} has. Each computes the fewest cars that must be left over.
 */
public final class MaxCspBounds {
  private MaxCspBounds() {}

  public static Bound<MaxCspInstance> surplus() {
    return new Bound<>(
        "surplus",
        true,
        (instance, limits) -> Score.of(instance.orders().cars() - surplus(instance.orders())));
  }

  /** Its refutations are CP-SAT's. */
  public static Bound<MaxCspInstance> counts() {
    return SequencingBounds.<MaxCspInstance>bound("counts", false, MaxCspBounds::counts)
        .on(Engine.CPSAT);
  }

  /** The rules by rising (window - max) / max: the paper's order, the most restrictive last. */
  public static List<RatioRule> bySpacing(Orders orders) {
    return orders.rules().stream()
        .sorted(
            Comparator.comparingDouble(rule -> (double) (rule.window() - rule.max()) / rule.max()))
        .toList();
  }

  /**
   * The paper's bound. Each option has a surplus of cars that fit no sequence. Those of an option
   * count only as far as they cannot be the same cars as the ones counted for earlier options.
   */
  private static long surplus(Orders orders) {
    List<RatioRule> rules = bySpacing(orders);
    int[] counted = new int[rules.size()];
    for (int option = 0; option < counted.length; option++) {
      RatioRule rule = rules.get(option);
      int surplus = orders.carsWith(rule) - rule.capacity(orders.cars());
      for (int earlier = 0; earlier < option; earlier++) {
        RatioRule other = rules.get(earlier);
        surplus -=
            Math.min(
                counted[earlier],
                orders.models().stream()
                    .filter(model -> model.has(rule) && model.has(other))
                    .mapToInt(CarModel::demand)
                    .sum());
      }
      counted[option] = Math.max(0, surplus);
    }
    return Arrays.stream(counted).sum();
  }

  /** Whatever their order, the cars of a sequence must fit every option's capacity at once. */
  private static long counts(Goals goals, Stop stop) {
    return ObjectiveProbing.firstUnrefuted(
        SequencingBounds.oneOption(goals),
        goals.lastStep(),
        step -> Natives.available() && noChoiceFits(goals.goal(step), stop),
        stop);
  }

  private static boolean noChoiceFits(Goal goal, Stop stop) {
    CarTypes carTypes = goal.carTypes();
    LinearModel model = new LinearModel(false);
    int[] chosen =
        IntStream.range(0, carTypes.count())
            .map(type -> model.integer("cars_" + type, 0, carTypes.demand(type), 0))
            .toArray();
    Sum all = new Sum();
    Arrays.stream(chosen).forEach(variable -> all.plus(1, variable));
    model.equal(all, goal.length());
    for (int option = 0; option < carTypes.rules().size(); option++) {
      Sum with = new Sum();
      for (int type = 0; type < chosen.length; type++) {
        with.plus(carTypes.has(type, option) ? 1 : 0, chosen[type]);
      }
      model.atMost(with, carTypes.rules().get(option).capacity(goal.length()));
    }
    Budget budget = new Budget(stop, Double.POSITIVE_INFINITY, 1, 1, 100_000, 0);
    return LinearEngine.CPSAT.solve(
            new Formulation<>(model, values -> values), budget, values -> {}, bound -> {})
        == SearchStatus.INFEASIBLE;
  }
}
