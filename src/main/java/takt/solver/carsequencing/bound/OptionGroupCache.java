package takt.solver.carsequencing.bound;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;

/** One choice of options, and its relaxation for as long as that serves the goals asked about. */
public final class OptionGroupCache {
  /** The most arcs that one round of pricing may look at: about a fifth of a second. */
  private static final long MAX_WORK = 150_000_000;

  private final Function<CarTypes, List<Integer>> options;
  private @Nullable OptionGroup group;

  public OptionGroupCache(Function<CarTypes, List<Integer>> options) {
    this.options = options;
  }

  /** Nothing if the group's automaton is too large. */
  public Optional<OptionGroup> groupFor(Goal goal) {
    if (group == null || !group.serves(goal)) {
      Optional<OptionGroup> built = OptionGroup.of(goal, options.apply(goal.carTypes()), MAX_WORK);
      group = built.orElse(group);
      return built;
    }
    return Optional.of(group);
  }
}
