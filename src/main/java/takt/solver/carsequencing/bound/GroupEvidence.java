package takt.solver.carsequencing.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import takt.certificate.Evidence;
import takt.core.Stop;
import takt.search.Effort;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.spec.carsequencing.RatioRule;

/**
 * The prices of a path LP at one moment, from which the evidence against a goal is made.
 *
 * @param carTypes those of the group's options
 * @param prices by type, in units of one over {@code scale}
 */
public record GroupEvidence(CarTypes carTypes, int scale, int[] prices) {
  private static final long ONE_OPTION_WORK = 20_000_000;
  private static final long ONE_OPTION_MEMORY = 256L << 20;

  /**
   * The group, and under a budget each other option by itself.
   *
   * @param searches whether the prices need the help of the verifier's search
   */
  public List<Evidence.Group> against(Goal goal, boolean searches) {
    List<Evidence.Group> groups = new ArrayList<>();
    long rest = goal.budget() + 1;
    for (int option = 0; option < goal.carTypes().rules().size() && !goal.hard(); option++) {
      if (!carTypes.rules().contains(goal.carTypes().rules().get(option))) {
        rest -= OneOption.leastCost(goal, option);
        alone(goal, option).ifPresent(groups::add);
      }
    }
    if (rest > 0) {
      groups.add(paths(rest, searches));
    }
    return groups;
  }

  /** The evidence for {@link OneOption#leastCost}, unless that is 0. */
  static Optional<Evidence.Group> alone(Goal goal, int option) {
    long cost = OneOption.leastCost(goal, option);
    if (cost == 0) {
      return Optional.empty();
    }
    RatioRule rule = goal.carTypes().rules().get(option);
    if (cost == rule.weight() && goal.fewestWith(option) > rule.capacity(goal.length())) {
      return Optional.of(new Evidence.Utilisation(List.of(rule.option()), new int[] {1}));
    }
    CarTypes only = goal.carTypes().only(List.of(option));
    Goal relaxed = new Goal(only, goal.length(), goal.counting(), cost - 1);
    return PathRelaxation.of(
            relaxed, ONE_OPTION_WORK, new RelaxationSettings(ONE_OPTION_MEMORY, Set.of()))
        .map(
            relaxation -> {
              relaxation.refutes(goal.length(), cost - 1, new Effort(ONE_OPTION_WORK, Stop.NEVER));
              return relaxation.evidence().paths(cost, false);
            });
  }

  /**
   * A search also gets, for each option, a price on the cars without it. That cuts a prefix which
   * has left too many cars with the option.
   */
  private Evidence.Group paths(long violations, boolean searches) {
    List<int[]> lists = new ArrayList<>(List.of(prices));
    for (int each = 0; each < carTypes.rules().size() && searches; each++) {
      int option = each;
      int price =
          (int) Math.min(Integer.MAX_VALUE, (long) scale * carTypes.rules().get(option).weight());
      int[] without = new int[carTypes.count()];
      Arrays.setAll(without, type -> carTypes.has(type, option) ? 0 : price);
      lists.add(without);
    }
    return new Evidence.Paths(
        carTypes.rules().stream().map(RatioRule::option).toList(),
        (int) Math.min(Integer.MAX_VALUE, violations),
        scale,
        IntStream.range(0, carTypes.count()).mapToObj(this::optionsOf).toList(),
        lists);
  }

  private List<String> optionsOf(int type) {
    return IntStream.range(0, carTypes.rules().size())
        .filter(option -> carTypes.has(type, option))
        .mapToObj(option -> carTypes.rules().get(option).option())
        .toList();
  }
}
