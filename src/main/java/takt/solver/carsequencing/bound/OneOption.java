package takt.solver.carsequencing.bound;

import java.util.Arrays;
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

  /** The options together, each at its own least cost. */
  static long leastCost(Goal goal) {
    return IntStream.range(0, goal.carTypes().rules().size())
        .mapToLong(option -> leastCost(goal, option))
        .sum();
  }

  /**
   * A lower bound on one option's cost, which is exact for a soft goal unless the table would be
   * large. Taking the option off a car never adds a violation, so the fewest cars cost least.
   */
  public static long leastCost(Goal goal, int option) {
    RatioRule rule = goal.carTypes().rules().get(option);
    if (!goal.hasWindows(rule)) {
      return 0;
    }
    int[] frozen = goal.frozenBits(option);
    int open = goal.length() - frozen.length;
    int cars = Math.max(0, goal.fewestWith(option) - Arrays.stream(frozen).sum());
    // Past the capacity of the whole or of the open positions some window is overfull, and every
    // counting that has a window sees that.
    boolean overfull =
        goal.fewestWith(option) > rule.capacity(goal.length()) || cars > rule.capacity(open);
    long evident = rule.weight() * Math.max(overfull ? 1 : 0, goal.frozenViolations(option));

    // Cars that fit after a gap behind the frozen ones share no window with those, and add nothing.
    int gap = frozen.length == 0 ? 0 : Math.min(open, rule.window() - 1);
    return goal.hard() || cars <= rule.capacity(open - gap)
        ? evident
        : OptionAutomaton.of(rule, goal.counting(), false)
            .filter(automaton -> (long) automaton.states() * open * cars <= MAX_WORK)
            .map(automaton -> automaton.leastCost(frozen, open, Math.min(open, cars)))
            .orElse(evident);
  }
}
