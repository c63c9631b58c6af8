package takt.solver.carsequencing.bound;

import java.util.Optional;
import takt.search.Effort;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.TailGraph;

/**
 * The relaxations on the two, three, four and more most utilised options. Each starts from the
 * prices of the one before.
 */
public final class NestedRelaxations {
  /**
   * Pricing this many arcs takes no longer than the master, so fewer options would save nothing.
   */
  private static final long SMALL_WORK = 10_000_000;

  private final RelaxationSettings settings;
  private int size;
  private OptionGroupCache current;

  public NestedRelaxations(RelaxationSettings settings) {
    this.settings = settings;
    current = OptionGroupCache.tightest(0, settings);
  }

  /**
   * Goes on to the relaxation with one more option, or with all if their automaton is small; false
   * if there is none, or if its automaton is too large.
   */
  public boolean addOption(Goal goal) {
    int larger = Math.max(2, size + 1);
    if (size > 0 && size >= goal.carTypes().rules().size()) {
      return false;
    }
    if (size > 0 && TailGraph.of(goal, SMALL_WORK / (goal.length() + 1)).isPresent()) {
      larger = goal.carTypes().rules().size();
    }
    OptionGroupCache next = OptionGroupCache.tightest(larger, settings);
    Optional<OptionGroup> finer = next.groupFor(goal);
    if (finer.isPresent()) {
      group(goal).ifPresent(coarser -> finer.get().relaxation().inherit(coarser.relaxation()));
      current = next;
      size = larger;
    }
    return finer.isPresent();
  }

  /** The present relaxation, which has no options until some are added. */
  public Optional<OptionGroup> group(Goal goal) {
    return current.groupFor(goal);
  }

  public boolean refutes(Goal goal, Effort effort) {
    return group(goal).map(group -> group.refutesByPrices(goal, effort)).orElse(false);
  }
}
