package takt.solver.carsequencing.bound;

import java.util.List;
import java.util.function.ToLongBiFunction;
import takt.core.Bound;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.data.Goal;
import takt.spec.Score;
import takt.spec.carsequencing.SequencingInstance;

/**
 * The named bounds. Each is a test that can refute a goal, and its bound is the step after the last
 * that it refutes. The reason why each test is valid stands with its code.
 */
public final class SequencingBounds {
  private static final int TIGHT_OPTIONS = 5;
  private static final int EXACT_WIDTH = 20_000;
  private static final long STEPS_PER_GOAL = 1_000_000_000;

  private SequencingBounds() {}

  public static <I extends SequencingInstance> List<Bound<I>> all() {
    return List.of(
        bound("one-option", true, (instance, stop) -> oneOption(instance)),
        bound("two-options", false, (instance, stop) -> exactGroups(instance, 2, stop)),
        bound("three-options", false, (instance, stop) -> exactGroups(instance, 3, stop)),
        bound("path-lp", false, SequencingBounds::pathLp));
  }

  /** A bound from the first step that a computation does not refute. */
  public static <I extends SequencingInstance> Bound<I> bound(
      String name, boolean quick, ToLongBiFunction<I, Stop> firstOpenStep) {
    return new Bound<>(
        name,
        quick,
        (instance, stop) -> Score.of(instance.score(firstOpenStep.applyAsLong(instance, stop))));
  }

  public static long oneOption(SequencingInstance instance) {
    return ObjectiveProbing.firstUnrefuted(
        0, instance.lastStep(), step -> OneOption.refutes(instance.goal(step)), Stop.NEVER);
  }

  private static long exactGroups(SequencingInstance instance, int size, Stop stop) {
    long open = oneOption(instance);
    for (int set = 0;
        set < OptionGroup.tightSets(instance.goal(open).carTypes(), size, TIGHT_OPTIONS).size()
            && !stop.requested();
        set++) {
      int chosen = set;
      OptionGroupCache cache =
          new OptionGroupCache(
              carTypes ->
                  OptionGroup.tightSets(carTypes, size, TIGHT_OPTIONS).stream()
                      .skip(chosen)
                      .findFirst()
                      .orElse(List.of()));
      open =
          ObjectiveProbing.firstUnrefuted(
              open,
              instance.lastStep(),
              step -> {
                Goal goal = instance.goal(step);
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
  private static long pathLp(SequencingInstance instance, Stop stop) {
    long open = oneOption(instance);
    NestedRelaxations relaxations = new NestedRelaxations();
    while (!stop.requested() && relaxations.addOption(instance.goal(open))) {
      open =
          ObjectiveProbing.firstUnrefuted(
              open,
              instance.lastStep(),
              step -> relaxations.refutes(instance.goal(step), new Effort(STEPS_PER_GOAL, stop)),
              stop);
    }
    return open;
  }
}
