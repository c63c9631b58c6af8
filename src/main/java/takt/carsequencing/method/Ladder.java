package takt.carsequencing.method;

import java.util.Optional;
import takt.carsequencing.Goal;
import takt.carsequencing.relaxation.OptionGroup;
import takt.search.Effort;

/**
 * Relaxations on the two, three, four and more most utilised options, each from the last's prices.
 */
final class Ladder {
  private int size;
  private GroupCache rung = tightest(0);

  /** Moves up to one more option; false if there is none, or its automaton is too large. */
  boolean climb(Goal goal) {
    int larger = Math.max(2, size + 1);
    if (size > 0 && size >= goal.fleet().rules().size()) {
      return false;
    }
    GroupCache higher = tightest(larger);
    Optional<OptionGroup> finer = higher.groupFor(goal);
    if (finer.isPresent()) {
      group(goal).ifPresent(coarser -> finer.get().relaxation().inherit(coarser.relaxation()));
      rung = higher;
      size = larger;
    }
    return finer.isPresent();
  }

  /** The relaxation of the present rung; on the lowest it has no options. */
  Optional<OptionGroup> group(Goal goal) {
    return rung.groupFor(goal);
  }

  boolean refutes(Goal goal, Effort effort) {
    return group(goal).map(group -> group.refutesByPrices(goal, effort)).orElse(false);
  }

  private static GroupCache tightest(int count) {
    return new GroupCache(fleet -> fleet.tightestFirst().stream().limit(count).toList());
  }
}
