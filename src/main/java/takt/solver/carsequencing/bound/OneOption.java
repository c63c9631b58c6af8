package takt.solver.carsequencing.bound;

import java.util.stream.IntStream;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.OptionAutomaton;
import takt.spec.carsequencing.RatioRule;

/**
 * What each option costs by itself. Options add up, since each is counted apart from the others.
 */
public final class OneOption {
  private static final long MAX_WORK = 200_000_000;

  private OneOption() {}

  /** Whether the options, each at its own least cost, exceed the budget. */
  static boolean refutes(Goal goal) {
    return IntStream.range(0, goal.carTypes().rules().size())
            .mapToLong(option -> leastCost(goal, option))
            .sum()
        > goal.budget();
  }

  /**
   * A lower bound on one option's cost, which is exact for a soft goal unless the table would be
   * large. Taking the option off a car never adds a violation, so the fewest cars cost least.
   */
  public static long leastCost(Goal goal, int option) {
    RatioRule rule = goal.carTypes().rules().get(option);
    int cars = goal.fewestWith(option);
    if (!goal.hasWindows(rule) || cars <= rule.capacity(goal.length())) {
      return 0;
    }
    // Past the capacity some window is overfull, and every counting that has a window sees that.
    return goal.hard()
        ? rule.weight()
        : OptionAutomaton.of(rule, goal.counting(), false)
            .filter(automaton -> (long) automaton.states() * goal.length() * cars <= MAX_WORK)
            .map(automaton -> automaton.leastCost(goal.length(), cars))
            .orElse((long) rule.weight());
  }
}
