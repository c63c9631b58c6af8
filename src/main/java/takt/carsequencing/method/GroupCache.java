package takt.carsequencing.method;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.carsequencing.Fleet;
import takt.carsequencing.Goal;
import takt.carsequencing.relaxation.OptionGroup;

/** One choice of options, and its relaxation for as long as that serves the goals asked about. */
final class GroupCache {
  /** The most arcs that one round of pricing may look at: about a fifth of a second. */
  private static final long MAX_WORK = 150_000_000;

  private final Function<Fleet, List<Integer>> options;
  private @Nullable OptionGroup group;

  GroupCache(Function<Fleet, List<Integer>> options) {
    this.options = options;
  }

  /** Nothing if the group's automaton is too large. */
  Optional<OptionGroup> groupFor(Goal goal) {
    if (group == null || !group.serves(goal)) {
      Optional<OptionGroup> built = OptionGroup.of(goal, options.apply(goal.fleet()), MAX_WORK);
      group = built.orElse(group);
      return built;
    }
    return Optional.of(group);
  }
}
