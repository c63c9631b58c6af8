package takt.solver.carsequencing.bound;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;

/**
 * A goal relaxed to some of its options. A sequence that meets the goal meets this relaxation too,
 * once the other options' own least costs are taken off the budget. Models that agree on these
 * options merge, so two or three options leave at most eight types. Each thread needs its own.
 */
public final class OptionGroup {
  /** Any order will do for a complete search; this one finds a sequence soon if there is one. */
  private static final CountSearch.Style STYLE = new CountSearch.Style(0.01, 0.1, null);

  private static final int TIGHT_OPTIONS = 5;

  private final CarTypes whole;

  private final PathRelaxation relaxation;
  private final long othersCost;

  private OptionGroup(CarTypes whole, PathRelaxation relaxation, long othersCost) {
    this.whole = whole;

    this.relaxation = relaxation;
    this.othersCost = othersCost;
  }

  /** Nothing if the group's automaton is too large; see {@link PathRelaxation#of}. */
  public static Optional<OptionGroup> of(
      Goal goal, List<Integer> options, long maxWork, RelaxationSettings settings) {
    CarTypes carTypes = goal.carTypes();
    // Budgets above zero are asked only of all the cars, so these costs hold for every later goal.
    long others =
        goal.hard()
            ? 0
            : IntStream.range(0, carTypes.rules().size())
                .filter(option -> !options.contains(option))
                .mapToLong(option -> OneOption.leastCost(goal, option))
                .sum();
    Goal relaxed = new Goal(carTypes.only(options), goal.length(), goal.counting(), goal.budget());
    return PathRelaxation.of(settings.searched(relaxed), maxWork, settings)
        .map(relaxation -> new OptionGroup(carTypes, relaxation, others));
  }

  /**
   * Every set of {@code size} among the five most utilised options, or the one set of all if there
   * are fewer.
   */
  public static List<List<Integer>> tightSets(CarTypes carTypes, int size) {
    List<Integer> tightest = carTypes.tightestFirst().stream().limit(TIGHT_OPTIONS).toList();
    return IntStream.range(0, 1 << tightest.size())
        .filter(set -> Integer.bitCount(set) == Math.min(size, tightest.size()))
        .mapToObj(
            set ->
                IntStream.range(0, tightest.size())
                    .filter(rank -> (set >> rank & 1) != 0)
                    .mapToObj(tightest::get)
                    .toList())
        .toList();
  }

  public PathRelaxation relaxation() {
    return relaxation;
  }

  public boolean serves(Goal goal) {
    return goal.carTypes().rules().equals(whole.rules())
        && relaxation.serves(goal)
        && (goal.hard() || goal.length() == whole.cars());
  }

  /** Whether the LP over this group's paths refutes the goal. */
  boolean refutesByPrices(Goal goal, Effort effort) {
    return goal.budget() < othersCost
        || relaxation.refutes(goal.length(), goal.budget() - othersCost, effort);
  }

  /** The exact answer for the relaxed goal, if a search of this width gives one. */
  public SearchStatus decide(Goal goal, int width, Effort effort) {
    if (refutesByPrices(goal, effort)) {
      return SearchStatus.INFEASIBLE;
    }
    Goal relaxed =
        new Goal(relaxation.carTypes(), goal.length(), goal.counting(), goal.budget() - othersCost);
    return CountSearch.of(relaxed, relaxation, STYLE, effort)
        .map(search -> search.search(width, types -> {}))
        .orElse(SearchStatus.UNKNOWN);
  }
}
