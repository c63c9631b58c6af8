package takt.solver.carsequencing.bound;

import java.util.List;
import java.util.Set;
import java.util.function.ToLongBiFunction;
import takt.core.Bound;
import takt.core.Limits;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Goals;
import takt.spec.Score;
import takt.spec.carsequencing.SequencingInstance;

/**
 * The named bounds of csp, max-csp and slow-csp. Each is a test that can refute a goal, and its
 * bound is the step after the last that it refutes. The reason why a test is valid stands with its
 * code. None rests on an engine: GLOP only proposes prices, and each refutation is computed from
 * them in integers.
 */
public final class SequencingBounds {
  private static final int EXACT_WIDTH = 20_000;
  private static final long STEPS_PER_GOAL = 1_000_000_000;

  private SequencingBounds() {}

  public static <I extends SequencingInstance> List<Bound<I>> all() {
    return List.of(
        bound("one-option", true, (goals, limits) -> oneOption(goals)),
        bound(
            "two-options",
            false,
            (goals, limits) -> exactGroups(goals, 2, settings(limits), limits)),
        bound(
            "three-options",
            false,
            (goals, limits) -> exactGroups(goals, 3, settings(limits), limits)),
        bound("path-lp", false, (goals, limits) -> pathLp(goals, settings(limits), limits)));
  }

  /** A bound from the first step that a computation does not refute. */
  public static <I extends SequencingInstance> Bound<I> bound(
      String name, boolean quick, ToLongBiFunction<Goals, Limits> firstOpenStep) {
    return new Bound<>(
        name,
        quick,
        (instance, limits) -> {
          Goals goals = Goals.of(instance);
          return Score.of(goals.score(firstOpenStep.applyAsLong(goals, limits)));
        });
  }

  /** The options cost the same under every budget above zero, so that is computed once. */
  public static long oneOption(Goals goals) {
    Goal easiest = goals.goal(goals.lastStep());
    long underBudget = easiest.hard() ? 0 : OneOption.leastCost(easiest);
    return ObjectiveProbing.firstUnrefuted(
        0,
        goals.lastStep(),
        step -> {
          Goal goal = goals.goal(step);
          return (goal.hard() ? OneOption.leastCost(goal) : underBudget) > goal.budget();
        },
        Stop.NEVER);
  }

  /** Solves each tight set of this many options exactly. */
  private static long exactGroups(Goals goals, int size, RelaxationSettings settings, Stop stop) {
    long open = oneOption(goals);
    for (int set = 0;
        set < OptionGroup.tightSets(goals.goal(open).carTypes(), size).size() && !stop.requested();
        set++) {
      OptionGroupCache cache = OptionGroupCache.tightSet(size, set, settings);
      open =
          ObjectiveProbing.firstUnrefuted(
              open,
              goals.lastStep(),
              step -> {
                Goal goal = goals.goal(step);
                return cache
                    .groupFor(goal)
                    .map(
                        group ->
                            group.decide(goal, EXACT_WIDTH, new Effort(STEPS_PER_GOAL, stop))
                                == SearchStatus.INFEASIBLE)
                    .orElse(false);
              },
              stop);
    }
    return open;
  }

  /** The LP on ever more of the most utilised options, as long as their automaton can be built. */
  private static long pathLp(Goals goals, RelaxationSettings settings, Stop stop) {
    long open = oneOption(goals);
    NestedRelaxations relaxations = new NestedRelaxations(settings);
    while (!stop.requested() && relaxations.addOption(goals.goal(open))) {
      open =
          ObjectiveProbing.firstUnrefuted(
              open,
              goals.lastStep(),
              step -> relaxations.refutes(goals.goal(step), new Effort(STEPS_PER_GOAL, stop)),
              stop);
    }
    return open;
  }

  private static RelaxationSettings settings(Limits limits) {
    return new RelaxationSettings(limits.memory(), Set.of());
  }
}
