package takt.solver.balancing.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import takt.certificate.Allowance;
import takt.certificate.Evidence;
import takt.certificate.RefutedSearch;
import takt.core.Limits;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.spec.balancing.LineInstance;
import takt.spec.balancing.Task;

/**
 * The attempt to refute one value of a line's objective. It adds weightings as they become worth
 * their cost, and searches from the front, from the back and from both ends in turn.
 */
final class Refutation {
  /**
   * The LP is left alone, and OR-Tools unloaded, until a search has failed with this many steps.
   */
  private static final long LEAST_LP_STEPS = 8_000_000;

  private final LineInstance<?> instance;
  private final int value;
  private final Target target;
  private final Limits limits;
  private final RefutedSearch rules;
  private final StateSearch search;
  private final BitSet all = new BitSet();
  private final List<Evidence.Weighting> weightings = new ArrayList<>();
  private boolean begun;
  private long lpSteps;

  Refutation(LineInstance<?> instance, ProbedLine line, int value, Limits limits) {
    this.instance = instance;
    this.value = value;
    this.limits = limits;
    target = line.target(value);
    rules = new RefutedSearch(instance, value, List.of());
    search = new StateSearch(rules, target.time(), limits.memory());
    all.set(0, target.tasks());
  }

  int value() {
    return value;
  }

  /** Goes on for about this many steps of an {@link Allowance} in each direction. */
  SearchStatus advance(long steps) {
    if (!isCut() && !begun) {
      begun = true;
      WeightingChoice.quick(target).forEach(weighting -> add(weighting, steps));
    }
    if (!isCut() && steps >= LEAST_LP_STEPS && steps / 4 >= lpSteps) {
      Effort effort = new Effort(8 * steps, limits);
      WeightingChoice.priced(target, effort).ifPresent(weighting -> add(weighting, 64 * steps));
      lpSteps = effort.exhausted() ? steps : Long.MAX_VALUE;
    }
    SearchStatus status = isCut() ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN;
    for (StateSearch.Ends ends : StateSearch.Ends.values()) {
      if (status == SearchStatus.UNKNOWN) {
        status = search.run(all, ends, new Allowance(steps, limits::requested));
      }
    }
    return status;
  }

  /** Whether it holds as many states as it may, so that more steps are of no use. */
  boolean isFull() {
    return search.isFull();
  }

  /** The line that it has found. */
  int[] stationOf() {
    return search.stationOf();
  }

  /** The evidence, once the value is refuted. */
  Evidence evidence() {
    return new Evidence.Stations(
        value + 1,
        instance.tasks().list().stream().map(Task::id).toList(),
        List.copyOf(weightings),
        isCut() ? List.of() : search.statesBehind(all));
  }

  private boolean isCut() {
    return rules.hasOversizedTask() || rules.isCut(all, rules.stations());
  }

  /** One that cuts the whole line needs no others. */
  private void add(Evidence.Weighting weighting, long steps) {
    if (!isCut() && tryAdding(weighting, steps)) {
      if (isCut()) {
        weightings.clear();
      }
      weightings.add(weighting);
    }
  }

  private boolean tryAdding(Evidence.Weighting weighting, long steps) {
    try {
      rules.add(weighting, new Allowance(steps, limits::requested));
      return true;
    } catch (Allowance.Exceeded tooCostly) {
      return false;
    }
  }
}
