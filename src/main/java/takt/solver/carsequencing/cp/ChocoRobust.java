package takt.solver.carsequencing.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.carsequencing.data.RobustFragment;
import takt.solver.carsequencing.data.RuleWindows;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.sequence.cp.ChocoOrder;
import takt.spec.carsequencing.RatioRule;

/**
 * The Choco model of {@code robust-csp}: an order per scenario, and all agree on the regular cars.
 */
public final class ChocoRobust {
  private ChocoRobust() {}

  /** Branches on the first scenario, which fixes the regular cars, and then plan by plan. */
  public static ChocoFormulation<int[][]> of(RobustFragment plans) {
    Scenarios scenarios = plans.scenarios;
    Model model = Choco.model("plans");
    ChocoOrder[] orders =
        Stream.of(plans.fragments)
            .map(fragment -> ChocoOrder.withoutCounts(model, fragment))
            .toArray(ChocoOrder[]::new);
    for (int position : plans.openPositions()) {
      model
          .allEqual(
              Stream.of(orders)
                  .map(
                      order ->
                          order.amountAt(position, each -> scenarios.special[each] ? -1 : each))
                  .toArray(IntVar[]::new))
          .post();
    }
    List<IntVar> parts = new ArrayList<>();
    IntStream.Builder weights = IntStream.builder();
    long settled = plans.cost;
    for (int i = 0; i < plans.opened.length; i++) {
      ChocoOrder order = orders[i];
      List<RatioRule> rules = scenarios.carTypes(plans.opened[i]).rules();
      for (int option = 0; option < rules.size(); option++) {
        IntUnaryOperator has = plans.has(plans.opened[i], option);
        RuleWindows windows = plans.windows(rules.get(option), i);
        long weight = scenarios.weight[plans.opened[i]] * rules.get(option).weight();
        settled -=
            weight
                * windows.value(
                    position ->
                        plans.isInside(position)
                            ? has.applyAsInt(order.fragment().modelAt(position))
                            : 0);
        parts.add(
            ChocoViolations.of(
                windows,
                model,
                position ->
                    plans.isInside(position) ? order.amountAt(position, has) : model.intVar(0)));
        weights.add((int) weight);
      }
    }
    parts.add(model.intVar((int) settled));
    IntVar total = model.intVar("violations", 0, (int) plans.cost, true);
    model.scalar(parts.toArray(IntVar[]::new), weights.add(1).build().toArray(), "=", total).post();
    model.setObjective(Model.MINIMIZE, total);
    List<AbstractStrategy<IntVar>> strategies =
        IntStream.range(0, plans.opened.length)
            .mapToObj(
                i ->
                    orders[i].branching(prefix -> fewestViolations(plans, plans.opened[i], prefix)))
            .toList();
    return new ChocoFormulation<>(
        model, Choco.inTurn(strategies), () -> plans.filled(i -> orders[i].decode()));
  }

  /**
   * What each model would add after a prefix. Among those that add nothing, the one with the most
   * options comes first.
   */
  private static IntToLongFunction fewestViolations(
      RobustFragment plans, int scenario, int[] prefix) {
    Scenarios scenarios = plans.scenarios;
    List<RatioRule> rules = scenarios.carTypes(scenario).rules();
    long[] weights = new long[rules.size()];
    for (int option = 0; option < weights.length; option++) {
      RatioRule rule = rules.get(option);
      int recent =
          Arrays.stream(prefix, Math.max(0, prefix.length + 1 - rule.window()), prefix.length)
              .map(plans.has(scenario, option))
              .sum();
      weights[option] = recent >= rule.max() ? (long) Long.SIZE * rule.weight() : -1;
    }
    return model ->
        IntStream.range(0, weights.length)
            .mapToLong(option -> weights[option] * plans.has(scenario, option).applyAsInt(model))
            .sum();
  }
}
