package takt.solver.balancing.data;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import takt.core.Parameter;
import takt.spec.Names;

/**
 * The pruning rules of the searches over stations. Any of them can be switched off without changing
 * the optimum. Those searches see no plant rules, and each dominance rule says which it would
 * survive.
 */
public enum PruningRule {
  /**
   * Closes a station only when no ready task fits, since such a task could be moved up from its
   * later station. It survives tasks kept apart, as a {@link LoadCondition}. It does not survive
   * allowed stations, tasks kept together or a limit on moves, any of which can forbid that move.
   */
  MAXIMAL_LOAD(Kind.DOMINANCE),

  /**
   * Jackson's rule, which prefers a longer task that holds up at least the same successors, since
   * the two could be swapped. It survives tasks kept apart, by {@link LoadCondition#canReplace}.
   * Each of the other plant rules can forbid the swap.
   */
  JACKSON(Kind.DOMINANCE),

  /**
   * Remembers the sets of open tasks that have failed, or that have been reached at no more cost.
   * It survives tasks kept apart or together, which concern one load at a time. It does not survive
   * allowed stations or a limit on moves, under which it also matters which stations are left and
   * how many moves have been made.
   */
  MEMORY(Kind.DOMINANCE),

  /** Abandons a partial load that no choice of further tasks can fill enough. */
  SUBSET_SUM(Kind.FILTERING),

  /** Keeps each task between its earliest and latest station. */
  WINDOWS(Kind.FILTERING),

  /** Adds to each time the idle time that its station must have. */
  LIFTING(Kind.FILTERING),

  /** Counts work by dual-feasible functions and cliques as well as by time. */
  WEIGHTS(Kind.FILTERING),

  /** Counts the idle time that long tasks force. */
  WASTE(Kind.FILTERING),

  /** Counts work by the duals of the bin-packing LP. */
  PACKING_LP(Kind.FILTERING);

  /** Why a rule loses no optimum. */
  public enum Kind {
    /** It removes only what is in no line, so it stays valid under any further constraint. */
    FILTERING,
    /** It removes lines because another is as good, which a further constraint can make untrue. */
    DOMINANCE
  }

  private final Kind kind;

  PruningRule(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /**
   * The parameter {@code off} of a method that has these rules. Its value is the rules that stay
   * on.
   */
  public static Parameter<Set<PruningRule>> switches(Set<PruningRule> rules) {
    Parameter<Set<PruningRule>> off =
        Parameter.choices("off", PruningRule.class, "pruning rules to switch off");
    String labels = rules.stream().sorted().map(Names::label).collect(Collectors.joining(", "));
    return new Parameter<>(
        off.name(),
        off.defaultText(),
        off.description(),
        "a comma-separated list out of " + labels,
        off.parser().andThen(chosen -> without(rules, chosen)));
  }

  private static Set<PruningRule> without(Set<PruningRule> rules, Set<PruningRule> off) {
    if (!rules.containsAll(off)) {
      throw new IllegalArgumentException("the method has no such rule");
    }
    Set<PruningRule> on = EnumSet.copyOf(rules);
    on.removeAll(off);
    return on;
  }
}
