package takt.solver.carsequencing.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import takt.certificate.Evidence;
import takt.core.Certification;
import takt.engine.MasterLp;
import takt.engine.Natives;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Goals;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * Looks for evidence for the bound of csp or max-csp, from the cheapest kind to the dearest: single
 * options, utilisation, the path LP on ever more options, and searches on groups of options.
 */
public final class SequenceCertifier {
  private static final long FIRST_SEARCH_STEPS = 20_000_000;
  private static final int SEARCH_ROUNDS = 5;
  private static final int SCALE = 1 << 20;

  private final Certification<? extends SequencingInstance, Sequence> certification;
  private final SequencingInstance instance;
  private final Goals goals;
  private final RelaxationSettings settings;
  private final List<OptionGroupCache> searched = new ArrayList<>();

  public SequenceCertifier(Certification<? extends SequencingInstance, Sequence> certification) {
    this.certification = certification;
    instance = certification.instance();
    goals = Goals.of(instance);
    settings = new RelaxationSettings(certification.limits().memory(), Set.of());
  }

  /** The evidence of these groups against a goal, as the instance's problem states it. */
  public static Evidence evidence(
      SequencingInstance instance, Goal goal, List<Evidence.Group> groups) {
    return instance instanceof CspInstance
        ? new Evidence.Violations(groups)
        : new Evidence.Length(goal.length() - 1, groups);
  }

  public void run() {
    Goal first = goals.goal(0);
    int options = first.carTypes().rules().size();
    if (instance instanceof CspInstance) {
      offerEachOption(options);
    } else {
      certification.offer(new Evidence.Length(first.length(), List.of()));
    }
    climb(goal -> utilisation(goal).filter(group -> offer(goal, List.of(group))).isPresent());
    for (int size = 1; size <= 3; size++) {
      for (int set = 0; set < OptionGroup.tightSets(first.carTypes(), size).size(); set++) {
        searched.add(OptionGroupCache.tightSet(size, set, settings));
      }
    }
    search(FIRST_SEARCH_STEPS);
    NestedRelaxations nested = new NestedRelaxations(settings);
    while (certification.open() && nested.addOption(goals.goal(low()))) {
      climb(goal -> nested.group(goal).filter(group -> byPrices(goal, group)).isPresent());
    }
    IntStream.rangeClosed(4, options)
        .forEach(size -> searched.add(OptionGroupCache.tightest(size, settings)));
    for (int round = 1; round <= SEARCH_ROUNDS; round++) {
      search(FIRST_SEARCH_STEPS << (2 * round));
    }
  }

  /** The first step that no evidence refutes. */
  private long low() {
    return goals.step(certification.boundOr(goals.score(0)));
  }

  private void climb(Predicate<Goal> refutes) {
    ObjectiveProbing.firstUnrefuted(
        low(),
        goals.step(certification.goal()),
        step -> refutes.test(goals.goal(step)),
        certification.limits());
  }

  private boolean offer(Goal goal, List<Evidence.Group> groups) {
    return certification.offer(evidence(instance, goal, groups));
  }

  /** An option whose evidence is beyond the verifier is left out, and the others still count. */
  private void offerEachOption(int options) {
    Goal soft = goals.goal(1);
    List<Evidence.Group> groups = new ArrayList<>();
    offer(soft, List.of());
    for (int option = 0; option < options && certification.open(); option++) {
      GroupEvidence.alone(soft, option)
          .filter(group -> offer(soft, List.of(group)))
          .ifPresent(groups::add);
    }
    offer(soft, groups);
  }

  private boolean byPrices(Goal goal, OptionGroup group) {
    return group.refutesByPrices(goal, Effort.unlimited(certification.limits()))
        && offer(goal, group.relaxation().evidence().against(goal, false));
  }

  private void search(long steps) {
    for (OptionGroupCache cache : searched) {
      climb(goal -> cache.groupFor(goal).filter(group -> bySearch(goal, group, steps)).isPresent());
    }
  }

  private boolean bySearch(Goal goal, OptionGroup group, long steps) {
    boolean priced = group.refutesByPrices(goal, new Effort(steps, certification.limits()));
    List<Evidence.Group> groups = group.relaxation().evidence().against(goal, !priced);
    return certification.offer(evidence(instance, goal, groups), steps);
  }

  /**
   * One overfull option, or else the duals of the LP that takes the most cars within the capacities
   * of all options. That shows one violation, so it is of use only against a hard goal.
   */
  private static Optional<Evidence.Group> utilisation(Goal goal) {
    if (!goal.hard()) {
      return Optional.empty();
    }
    CarTypes types = goal.carTypes();
    int[] counted =
        IntStream.range(0, types.rules().size())
            .filter(option -> goal.hasWindows(types.rules().get(option)))
            .toArray();
    int[] capacity =
        Arrays.stream(counted)
            .map(option -> types.rules().get(option).capacity(goal.length()))
            .toArray();
    int[] prices = new int[counted.length];
    IntStream.range(0, counted.length)
        .filter(row -> goal.fewestWith(counted[row]) > capacity[row])
        .findFirst()
        .ifPresentOrElse(row -> prices[row] = 1, () -> price(goal, counted, capacity, prices));
    int[] used = IntStream.range(0, prices.length).filter(row -> prices[row] > 0).toArray();
    return used.length == 0
        ? Optional.empty()
        : Optional.of(
            new Evidence.Utilisation(
                Arrays.stream(used)
                    .mapToObj(row -> types.rules().get(counted[row]).option())
                    .toList(),
                Arrays.stream(used).map(row -> prices[row]).toArray()));
  }

  /** The LP has a row for each option's capacity, and then one for each type's demand. */
  private static void price(Goal goal, int[] options, int[] capacity, int[] prices) {
    CarTypes types = goal.carTypes();
    if (goal.length() == types.cars() || !Natives.available()) {
      return;
    }
    double[] limits =
        IntStream.concat(Arrays.stream(capacity), Arrays.stream(types.demands()))
            .mapToDouble(limit -> -limit)
            .toArray();
    try (MasterLp master = MasterLp.covering(limits)) {
      for (int each = 0; each < types.count(); each++) {
        int type = each;
        double[] column = new double[limits.length];
        Arrays.setAll(
            column, row -> row < options.length && types.has(type, options[row]) ? -1 : 0);
        column[options.length + type] = -1;
        master.addColumn(-1, column);
      }
      if (master.solve(1).isPresent()) {
        double[] duals = master.duals();
        Arrays.setAll(prices, row -> (int) Math.round(SCALE * Math.min(1, duals[row])));
      }
    }
  }
}
