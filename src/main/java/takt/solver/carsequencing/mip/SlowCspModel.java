package takt.solver.carsequencing.mip;

import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.data.StepRange;
import takt.spec.Sense;
import takt.spec.carsequencing.SlowCspInstance;

/** The linear model of {@code slow-csp}. */
public final class SlowCspModel {
  private SlowCspModel() {}

  /** The paper's model, with every row times the common denominator. */
  public static LinearSequence of(SlowCspInstance instance, StepRange range) {
    Goals goals = Goals.of(instance);
    Goal goal = goals.goal(0);
    LinearSequence sequence =
        new LinearSequence(GoalFragment.whole(goal), range.hintIn(goal.carTypes()))
            .fillEveryPlace()
            .nameOptions();
    LinearModel model = sequence.model();
    int slowdown =
        model.integer(
            "slowdown_times_" + instance.denominator(),
            goals.score(range.first()),
            goals.score(range.last()),
            goals.score(range.last()));
    for (GoalFragment.Window window : sequence.fragment().limitingWindows()) {
      model.atMost(
          new Sum()
              .plus(instance.denominator() / window.room(), sequence.carsIn(window))
              .plus(-1, slowdown),
          instance.denominator());
    }
    model.optimise(Sense.MIN, Sum.of(slowdown));
    return sequence;
  }
}
