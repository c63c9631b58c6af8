package takt.solver.balancing.exact;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.solver.balancing.bound.MovePrices;
import takt.solver.balancing.bound.MoveRelaxation;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.GroupedLine;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.MoveCosts;
import takt.spec.balancing.LineBalance;

/**
 * The questions for {@link MoveSearch} at each value of a run's objective, with prices that get
 * better each time they are asked for. Safe for many threads.
 */
final class MoveQuestions {
  // The most relaxations that are kept, and the most multipliers that they have together.
  private static final int MAX_KEPT = 16;
  private static final long MAX_MULTIPLIERS = 1_000_000;

  private final GroupedLine instance;
  private final MoveCosts costs;
  private final LongUnaryOperator targetAt;
  private final LongUnaryOperator budgetAt;
  private final Optional<MoveSearch.Limit> limit;
  private final Set<LinePruningRule> rules;
  private final ProbeCache probes;
  private final Map<Long, MoveRelaxation> relaxations = new ConcurrentHashMap<>();
  private volatile double @Nullable [] lastMultipliers;

  private MoveQuestions(
      GroupedLine instance,
      MoveCosts costs,
      LongUnaryOperator targetAt,
      LongUnaryOperator budgetAt,
      Optional<MoveSearch.Limit> limit,
      Set<LinePruningRule> rules) {
    this.limit = limit;
    this.instance = instance;
    this.costs = costs;
    this.targetAt = targetAt;
    this.budgetAt = budgetAt;
    this.rules = EnumSet.noneOf(LinePruningRule.class);
    rules.stream().filter(rule -> rule != LinePruningRule.JACKSON).forEach(this.rules::add);
    probes = new ProbeCache(instance, this.rules);
  }

  /** For the instance's own objective, under its limit on moves. */
  static MoveQuestions ofObjective(GroupedLine instance, Set<LinePruningRule> rules) {
    int most = instance.maxMoves().orElseThrow();
    return new MoveQuestions(
        instance, instance.moveCounts(), value -> value, value -> most, Optional.empty(), rules);
  }

  /** For the cost of the moves, at one value of the instance's objective. */
  static MoveQuestions ofCost(
      GroupedLine instance, long value, MoveCosts costs, Set<LinePruningRule> rules) {
    Optional<MoveSearch.Limit> limit =
        instance.maxMoves().stream()
            .mapToObj(most -> new MoveSearch.Limit(instance.moveCounts(), most))
            .findAny();
    return new MoveQuestions(instance, costs, cost -> value, cost -> cost, limit, rules);
  }

  Set<LinePruningRule> rules() {
    return rules;
  }

  /** Whether the line at this value is small enough for a price on each task and station. */
  boolean affords(long value) {
    return MoveRelaxation.affordable(instance.target(targetAt.applyAsLong(value)));
  }

  /** Empty if the probe or the prices show that the answer is no. */
  Optional<MoveSearch.Question> at(long value, Effort pricing) {
    long target = targetAt.applyAsLong(value);
    long budget = budgetAt.applyAsLong(value);
    Probe probe = probes.at(target).probe();
    if (probe.refuted()) {
      return Optional.empty();
    }
    double[] last = lastMultipliers;
    if (!relaxations.containsKey(target)
        && (relaxations.size() > MAX_KEPT
            || relaxations.size() * (last == null ? 0L : last.length) > MAX_MULTIPLIERS)) {
      relaxations.clear();
    }
    MoveRelaxation relaxation =
        relaxations.computeIfAbsent(target, key -> new MoveRelaxation(probe, costs, last));
    MovePrices prices;
    synchronized (relaxation) {
      prices = relaxation.improve(budget, pricing);
      lastMultipliers = relaxation.multipliers();
    }
    return prices.bound() > budget
        ? Optional.empty()
        : Optional.of(new MoveSearch.Question(probe, costs, prices, budget, limit));
  }

  /** Offers the line of a search, if it has one, and returns its status. */
  SearchStatus report(LineSearchResult result, Run<?, LineBalance> run) {
    result.line().map(instance::line).ifPresent(run::offer);
    return result.status();
  }
}
