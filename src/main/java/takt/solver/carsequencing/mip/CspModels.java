package takt.solver.carsequencing.mip;

import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.GoalFragment;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.data.StepRange;
import takt.spec.carsequencing.CspInstance;

/** The linear models of {@code csp}. */
public final class CspModels {
  private CspModels() {}

  /** A binary per type and place, and one per option and place. */
  public static LinearSequence plain(CspInstance instance, StepRange range) {
    return places(instance, range).minimiseViolations(range.first(), range.last());
  }

  /** C-ILP of Prandtstetter and Raidl, which also ties each type to each option. */
  public static LinearSequence components(CspInstance instance, StepRange range) {
    return places(instance, range)
        .tieTypesToOptions()
        .minimiseViolations(range.first(), range.last());
  }

  /** The model of Estellon, Gardi and Nouioua, in which only the options must be whole. */
  public static LinearSequence wholeOptions(CspInstance instance, StepRange range) {
    return places(instance, range)
        .branchOnOptions()
        .slideWindows()
        .minimiseViolations(range.first(), range.last());
  }

  private static LinearSequence places(CspInstance instance, StepRange range) {
    Goal goal = Goals.of(instance).goal(range.last());
    return new LinearSequence(GoalFragment.whole(goal), range.hintIn(goal.carTypes()))
        .fillEveryPlace()
        .nameOptions();
  }
}
