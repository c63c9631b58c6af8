package takt.solver.balancing.data;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import takt.core.Parameter;
import takt.core.PruningRule;
import takt.spec.Names;

/**
 * The pruning rules of the searches over stations. Any of them can be switched off without changing
 * the optimum. Each dominance rule says in what form it survives the plant rules. Tasks that are
 * kept together are merged beforehand, so they concern none.
 */
public enum LinePruningRule implements PruningRule {
  /**
   * Closes a station only when no ready task fits, since such a task could be moved up from its
   * later station. Under plant rules the task must be free to join: allowed there, apart from no
   * task of the load, and at no higher cost in moves than at any later station.
   */
  MAXIMAL_LOAD,

  /**
   * Jackson's rule, which prefers a longer task that holds up at least the same successors, since
   * the two could be swapped. The task that makes way must have no allowed stations and be apart
   * only from tasks that the other is apart from, and the other must be free to join. It does not
   * survive a limit or a cost on moves.
   */
  JACKSON,

  /**
   * Remembers the sets of open tasks that have failed, or that have been reached at no more cost.
   * Under allowed stations a state also says which stations are left, and under a limit on moves
   * how many have been made.
   */
  MEMORY,

  /** Abandons a partial load that no choice of further tasks can fill enough. */
  SUBSET_SUM,

  /** Keeps each task between its earliest and latest station. */
  WINDOWS,

  /** Adds to each time the idle time that its station must have. */
  LIFTING,

  /** Counts work by dual-feasible functions and cliques as well as by time. */
  WEIGHTS,

  /** Counts the idle time that long tasks force. */
  WASTE,

  /** Counts work by the duals of the bin-packing LP. */
  PACKING_LP;

  @Override
  public boolean isDominance() {
    return switch (this) {
      case MAXIMAL_LOAD, JACKSON, MEMORY -> true;
      case SUBSET_SUM, WINDOWS, LIFTING, WEIGHTS, WASTE, PACKING_LP -> false;
    };
  }

  /**
   * The parameter {@code off} of a method that has these rules. Its value is the rules that stay
   * on.
   */
  public static Parameter<Set<LinePruningRule>> switches(Set<LinePruningRule> rules) {
    Parameter<Set<LinePruningRule>> off = Parameter.off(LinePruningRule.class);
    String labels = rules.stream().sorted().map(Names::label).collect(Collectors.joining(", "));
    return new Parameter<>(
        off.name(),
        off.defaultText(),
        off.description(),
        "a comma-separated list out of " + labels,
        off.parser().andThen(chosen -> without(rules, chosen)));
  }

  /** Those of some rules that stay valid under any further constraint. */
  public static Set<LinePruningRule> filtering(Set<LinePruningRule> rules) {
    return rules.stream()
        .filter(rule -> !rule.isDominance())
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(LinePruningRule.class)));
  }

  private static Set<LinePruningRule> without(
      Set<LinePruningRule> rules, Set<LinePruningRule> off) {
    if (!rules.containsAll(off)) {
      throw new IllegalArgumentException("the method has no such rule");
    }
    Set<LinePruningRule> on = EnumSet.copyOf(rules);
    on.removeAll(off);
    return on;
  }
}
