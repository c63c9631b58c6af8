package takt.solver.carsequencing.exact;

import java.util.ArrayDeque;
import java.util.Deque;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.bound.OptionGroup;
import takt.solver.carsequencing.bound.OptionGroupCache;
import takt.solver.carsequencing.bound.RelaxationSettings;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Goals;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/** Solves the tight pairs and triples of options exactly at the bound, with growing width. */
final class OptionGroupSubsolver implements Portfolio.Subsolver {
  private static final int MAX_WIDTH = 1 << 20;

  /** A choice of options, and the width of its next search. */
  private static final class Candidate {
    final OptionGroupCache cache;

    int width = 256;

    Candidate(OptionGroupCache cache) {
      this.cache = cache;
    }
  }

  private final Run<? extends SequencingInstance, Sequence> run;
  private final Goals goals;
  private final ObjectiveProbing probing;
  private final Deque<Candidate> candidates = new ArrayDeque<>();

  OptionGroupSubsolver(Run<? extends SequencingInstance, Sequence> run) {
    this.run = run;
    goals = Goals.of(run.instance());
    probing = goals.probing(run);
    CarTypes carTypes = goals.goal(probing.low()).carTypes();
    for (int size = 2; size <= 3; size++) {
      for (int index = 0; index < OptionGroup.tightSets(carTypes, size).size(); index++) {
        candidates.add(
            new Candidate(OptionGroupCache.tightSet(size, index, RelaxationSettings.of(run))));
      }
    }
  }

  @Override
  public Portfolio.Step step() {
    Candidate candidate = candidates.remove();
    Effort effort = Effort.unlimited(run);
    long step = probing.low();
    SearchStatus answer =
        probing.open()
            ? probing.ask(step, (value, stop) -> decide(candidate, value, effort))
            : SearchStatus.SOLVED;
    if (answer == SearchStatus.INFEASIBLE) {
      candidates.addFirst(candidate);
    } else if (answer == SearchStatus.UNKNOWN && candidate.width < MAX_WIDTH) {
      candidate.width *= 4;
      candidates.addLast(candidate);
    }
    return new Portfolio.Step(
        effort.spent(), answer == SearchStatus.INFEASIBLE, !candidates.isEmpty() && probing.open());
  }

  /**
   * {@code SOLVED} says only that this relaxation is met, here and at every later step, so it is of
   * no further use.
   */
  private SearchStatus decide(Candidate candidate, long step, Effort effort) {
    Goal goal = goals.goal(step);
    return candidate
        .cache
        .groupFor(goal)
        .map(group -> group.decide(goal, candidate.width, effort))
        .orElse(SearchStatus.SOLVED);
  }
}
