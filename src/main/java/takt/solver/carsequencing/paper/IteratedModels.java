package takt.solver.carsequencing.paper;

import java.util.List;
import java.util.function.ToLongFunction;
import takt.core.Engine;
import takt.core.LinearModel.Sum;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.mip.LinearMethods;
import takt.solver.carsequencing.mip.LinearSequence;
import takt.spec.Sense;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.sequence.Sequence;

/** The paper's exact methods whose models do not have the length as their objective. */
public final class IteratedModels {
  private static final Parameter<Engine> PENALTY_ENGINE =
      LinearMethods.engineParameter(LinearEngine.CPSAT);

  private static final double MAX_PENALTY = 1e15;

  private IteratedModels() {}

  /** Tests one length after another with the paper's model (I); a test that times out ends it. */
  public static Method<MaxCspInstance, Sequence> lengths(
      String name, String description, ToLongFunction<ObjectiveProbing> nextStep) {
    return new Method<>(
        name,
        Method.Kind.EXACT,
        description,
        List.of(LinearMethods.ENGINE),
        run -> {
          Goals goals = Goals.of(run.instance());
          ObjectiveProbing probing = goals.probing(run);
          GoalFragment.requireBuildable(run, goals.goal(probing.low()));
          run.offer(new Sequence(List.of()));
          SearchStatus answer = SearchStatus.SOLVED;
          while (answer != SearchStatus.UNKNOWN && probing.open()) {
            answer =
                probing.ask(
                    nextStep.applyAsLong(probing),
                    (step, stop) -> {
                      Goal goal = goals.goal(step);
                      LinearSequence sequence =
                          new LinearSequence(GoalFragment.whole(goal), null)
                              .fillEveryPlace()
                              .forbidViolations();
                      return LinearMethods.chosen(run, LinearMethods.ENGINE)
                          .solve(
                              sequence.formulation(goal.carTypes()::sequence),
                              Budget.of(run),
                              run::offer,
                              bound -> {});
                    });
          }
        });
  }

  /**
   * All cars are sequenced, and a violation costs more than all later ones together. An optimum
   * therefore has its first violation as late as can be, and the cars before it are a longest valid
   * sequence.
   */
  public static Method<MaxCspInstance, Sequence> penalty() {
    return new Method<>(
        "penalty",
        Method.Kind.EXACT,
        "violations with weights that fall along the line; for about 15 cars",
        List.of(PENALTY_ENGINE),
        run -> {
          Goals goals = Goals.of(run.instance());
          CarTypes carTypes = goals.goal(0).carTypes();
          long base =
              1
                  + carTypes.rules().stream()
                      .mapToLong(rule -> Math.min(rule.window(), carTypes.cars()) - rule.max())
                      .sum();
          if (Math.pow((double) base, carTypes.cars()) > MAX_PENALTY) {
            throw run.decline(
                "its weights would reach %d to the power of %d".formatted(base, carTypes.cars()),
                "f1 or auto");
          }
          LinearSequence sequence =
              weighted(new Goal(carTypes, carTypes.cars(), Counting.EXCESS_START, 0), base);
          LinearEngine engine = LinearMethods.chosen(run, PENALTY_ENGINE);
          engine.requireResolvable(sequence.model(), run);
          Budget budget =
              new Budget(
                  run, run.limits().secondsLeft(), run.threads(), run.seed(), Budget.UNLIMITED, 0);
          if (engine.solve(
                  sequence.formulation(types -> goals.solutionFrom(carTypes.sequence(types))),
                  budget,
                  run::offer,
                  bound -> {})
              == SearchStatus.SOLVED) {
            run.offerBound(run.bestOr(0));
          }
        });
  }

  private static LinearSequence weighted(Goal goal, long base) {
    LinearSequence sequence = new LinearSequence(GoalFragment.whole(goal), null).fillEveryPlace();
    long[] weightAtEnd = new long[goal.length() + 1];
    weightAtEnd[goal.length()] = 1;
    for (int end = goal.length() - 1; end >= 0; end--) {
      weightAtEnd[end] = base * weightAtEnd[end + 1];
    }
    Sum penalty = new Sum();
    sequence
        .fragment()
        .windows()
        .forEach(window -> penalty.plus(weightAtEnd[window.to()], sequence.violation(window)));
    sequence.model().optimise(Sense.MIN, penalty);
    return sequence;
  }
}
