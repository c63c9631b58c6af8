package takt.solver.carsequencing.bound;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Goals;

/**
 * The path LP of the goal at a run's bound, which takes in one more option each time that its
 * prices have settled. Each thread needs its own.
 */
public final class GrowingRelaxation {
  private final Goals goals;
  private final RelaxationSettings settings;
  private NestedRelaxations relaxations;
  private @Nullable Goal relaxedGoal;
  private boolean settled = true;
  private boolean hasAllOptions;

  public GrowingRelaxation(Goals goals, RelaxationSettings settings) {
    this.goals = goals;
    this.settings = settings;
    relaxations = new NestedRelaxations(settings);
  }

  /**
   * Goes on with the search for prices, and lifts the bound by them. For each goal that they
   * refute, {@code verdict} gives the answer.
   */
  public void advance(ObjectiveProbing probing, Effort effort, ObjectiveProbing.Trial verdict) {
    chooseRelaxation(goals.goal(probing.low()));
    if (!settled) {
      probing.climbAll(
          (step, stop) -> {
            Goal goal = goals.goal(step);
            return serves(goal) && relaxations.refutes(goal, effort)
                ? verdict.ask(step, stop)
                : SearchStatus.UNKNOWN;
          });
      settled = !effort.exhausted() && serves(goals.goal(probing.low()));
    }
  }

  /** Whether no prices on the present options would lift the bound further. */
  public boolean settled() {
    return settled;
  }

  /** Whether it has settled with the most options that it can take. */
  public boolean finished() {
    return settled && hasAllOptions;
  }

  public boolean serves(Goal goal) {
    return relaxedGoal != null
        && relaxedGoal.hard() == goal.hard()
        && relaxedGoal.carTypes().rules().equals(goal.carTypes().rules());
  }

  /** The present relaxation, if it serves the goal. */
  public Optional<OptionGroup> group(Goal goal) {
    return serves(goal) ? relaxations.group(goal) : Optional.empty();
  }

  /**
   * Adds an option once the LP has settled. A goal of another kind, with other limits or a budget
   * above zero, starts again from two options.
   */
  private void chooseRelaxation(Goal goal) {
    if (!serves(goal)) {
      relaxations = new NestedRelaxations(settings);
      relaxedGoal = goal;
      settled = true;
      hasAllOptions = false;
    }
    if (settled && !hasAllOptions) {
      hasAllOptions = !relaxations.addOption(goal);
      settled = hasAllOptions;
    }
  }
}
