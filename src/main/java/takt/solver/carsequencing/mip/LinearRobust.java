package takt.solver.carsequencing.mip;

import java.util.List;
import java.util.function.IntUnaryOperator;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Run;
import takt.engine.Formulation;
import takt.solver.carsequencing.data.RobustFragment;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RobustInstance;

/**
 * The linear model of {@code robust-csp}: an order per scenario, and all agree on the regular cars.
 */
public final class LinearRobust {
  private LinearRobust() {}

  /** The model of a run's whole instance, which starts from its best solution. */
  public static Formulation<PlanSequences> whole(Run<RobustInstance, PlanSequences> run) {
    Scenarios scenarios = new Scenarios(run.instance());
    return of(RobustFragment.whole(scenarios, run.bestSolution())).map(scenarios::solution);
  }

  public static Formulation<int[][]> of(RobustFragment plans) {
    Scenarios scenarios = plans.scenarios;
    LinearModel model = new LinearModel(plans.fragments[0].hinted());
    LinearOrder[] orders = new LinearOrder[plans.opened.length];
    Sum total = new Sum();
    for (int i = 0; i < plans.opened.length; i++) {
      String prefix = "plan_" + plans.opened[i] + "_";
      LinearOrder order = LinearOrder.withoutCounts(model, prefix, plans.fragments[i]);
      orders[i] = order;
      for (int position : plans.openPositions()) {
        plans
            .regularModels()
            .forEach(
                regular ->
                    model.equal(
                        order.placed(position, regular).less(orders[0].placed(position, regular)),
                        0));
      }
      List<RatioRule> rules = scenarios.carTypes(plans.opened[i]).rules();
      for (int option = 0; option < rules.size(); option++) {
        IntUnaryOperator has = plans.has(plans.opened[i], option);
        Sum violations =
            LinearViolations.of(
                plans.windows(rules.get(option), i),
                model,
                prefix + "excess_" + (option + 1),
                position ->
                    plans.isInside(position)
                        ? order.amountAt(position, has::applyAsInt)
                        : new Sum());
        total.plus(scenarios.weight[plans.opened[i]] * rules.get(option).weight(), violations);
      }
    }
    model.optimise(Sense.MIN, total.plusConstant(plans.cost - model.hintOf(total)));
    return new Formulation<>(
        model, values -> plans.filled(i -> orders[i].formulation().decode().apply(values)));
  }
}
