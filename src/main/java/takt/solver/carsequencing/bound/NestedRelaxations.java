package takt.solver.carsequencing.bound;

import java.util.Optional;
import takt.search.Effort;
import takt.solver.carsequencing.data.Goal;

/**
 * Relaxations on the two, three, four and more most utilised options, each from the last's prices.
 */
public final class NestedRelaxations {
  private int size;
  private OptionGroupCache current = tightest(0);

  /** Moves up to one more option; false if there is none, or its automaton is too large. */
  public boolean addOption(Goal goal) {
    int larger = Math.max(2, size + 1);
    if (size > 0 && size >= goal.carTypes().rules().size()) {
      return false;
    }
    OptionGroupCache higher = tightest(larger);
    Optional<OptionGroup> finer = higher.groupFor(goal);
    if (finer.isPresent()) {
      group(goal).ifPresent(coarser -> finer.get().relaxation().inherit(coarser.relaxation()));
      current = higher;
      size = larger;
    }
    return finer.isPresent();
  }

  /** The relaxation of the present rung; on the lowest it has no options. */
  public Optional<OptionGroup> group(Goal goal) {
    return current.groupFor(goal);
  }

  public boolean refutes(Goal goal, Effort effort) {
    return group(goal).map(group -> group.refutesByPrices(goal, effort)).orElse(false);
  }

  private static OptionGroupCache tightest(int count) {
    return new OptionGroupCache(
        carTypes -> carTypes.tightestFirst().stream().limit(count).toList());
  }
}
