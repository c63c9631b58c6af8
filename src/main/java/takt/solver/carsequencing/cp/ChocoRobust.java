package takt.solver.carsequencing.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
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
import takt.solver.open.OpenModel;
import takt.solver.open.SequenceDecisions;
import takt.solver.sequence.cp.ChocoOrder;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Mix;

/**
 * The Choco model of {@code robust-csp}: an order per scenario, and all agree on the regular cars.
 */
public final class ChocoRobust {
  private final RobustFragment plans;
  private final Scenarios scenarios;
  private final Model model = Choco.model("plans");
  private final ChocoOrder[] orders;
  private final IntVar total;

  /** The ways to fill the fragment whose weighted violations are at most {@code most}. */
  private ChocoRobust(RobustFragment plans, long most) {
    this.plans = plans;
    scenarios = plans.scenarios;
    orders =
        Stream.of(plans.fragments)
            .map(fragment -> ChocoOrder.withoutCounts(model, fragment))
            .toArray(ChocoOrder[]::new);
    shareRegularCars();
    total = countViolations(most);
  }

  /** Minimises the violations, which are no more than those of the fragment's own orders. */
  public static ChocoFormulation<int[][]> of(RobustFragment plans) {
    return new ChocoRobust(plans, plans.cost).minimise();
  }

  /** The open model, in which the user sees the reference plan. */
  public static OpenModel<PlanSequences> open(Scenarios scenarios, long most, Random random) {
    ChocoRobust robust = new ChocoRobust(RobustFragment.whole(scenarios, Optional.empty()), most);
    List<List<IntVar>> positions =
        Stream.of(robust.orders).map(order -> List.of(order.shakenBy(random).positions())).toList();
    Mix mix = scenarios.mixes[0];
    return new OpenModel<>(
        robust.minimise().map(scenarios::solution),
        robust.total,
        new SequenceDecisions(
            IntStream.range(0, mix.models()).mapToObj(mix::id).toList(),
            positions.get(0),
            positions.subList(1, positions.size())),
        plan -> Stream.of(scenarios.orders(plan)).flatMapToInt(Arrays::stream).toArray());
  }

  /** Branches on the first scenario, which fixes the regular cars, and then plan by plan. */
  private ChocoFormulation<int[][]> minimise() {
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

  private void shareRegularCars() {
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
  }

  private IntVar countViolations(long most) {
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
    int[] factors = weights.add(1).build().toArray();
    long worst =
        IntStream.range(0, factors.length)
            .mapToLong(part -> (long) factors[part] * parts.get(part).getUB())
            .sum();
    IntVar violations = model.intVar("violations", 0, (int) Math.min(most, worst), true);
    model.scalar(parts.toArray(IntVar[]::new), factors, "=", violations).post();
    return violations;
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
