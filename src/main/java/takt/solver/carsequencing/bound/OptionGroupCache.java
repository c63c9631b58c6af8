package takt.solver.carsequencing.bound;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;

/**
 * One choice of options, with its relaxation. That is built anew only when it no longer serves the
 * goal that is asked about, so its prices carry over.
 */
public final class OptionGroupCache {
  /** The most arcs that one round of pricing may look at: about a fifth of a second. */
  private static final long MAX_WORK = 150_000_000;

  private final Function<CarTypes, List<Integer>> options;
  private final RelaxationSettings settings;
  private @Nullable OptionGroup group;

  private OptionGroupCache(Function<CarTypes, List<Integer>> options, RelaxationSettings settings) {
    this.options = options;
    this.settings = settings;
  }

  /** The group of the most utilised options. */
  static OptionGroupCache tightest(int count, RelaxationSettings settings) {
    return new OptionGroupCache(
        carTypes -> carTypes.tightestFirst().stream().limit(count).toList(), settings);
  }

  /**
   * The group that has this place among {@link OptionGroup#tightSets}, or no option if there are
   * too few sets.
   */
  public static OptionGroupCache tightSet(int size, int index, RelaxationSettings settings) {
    return new OptionGroupCache(
        carTypes ->
            OptionGroup.tightSets(carTypes, size).stream()
                .skip(index)
                .findFirst()
                .orElse(List.of()),
        settings);
  }

  /** Nothing if the group's automaton is too large. */
  public Optional<OptionGroup> groupFor(Goal goal) {
    if (group == null || !group.serves(goal)) {
      Optional<OptionGroup> built =
          OptionGroup.of(goal, options.apply(goal.carTypes()), MAX_WORK, settings);
      group = built.orElse(group);
      return built;
    }
    return Optional.of(group);
  }
}
