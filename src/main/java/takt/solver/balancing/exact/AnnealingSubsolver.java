package takt.solver.balancing.exact;

import java.util.Optional;
import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.local.LineState;
import takt.spec.balancing.LineBalance;

/** Anneals the best line towards the next better value, for longer each round. */
final class AnnealingSubsolver implements Portfolio.Subsolver {
  private static final double GROWTH = 1.2;
  private static final long FIRST_STEPS_PER_TASK = 2000;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ObjectiveProbing probing;
  private final SplittableRandom random;
  private long steps;
  private long work;
  private boolean useful;

  AnnealingSubsolver(Run<? extends ProbedLine, LineBalance> run, SplittableRandom random) {
    this.run = run;
    this.random = random;
    probing = ProbedLine.probing(run);
    steps = FIRST_STEPS_PER_TASK * run.instance().tasks().count();
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    probing.descend(this::ask);
    steps = (long) (steps * GROWTH);
    return new Portfolio.Step(work, useful, probing.open());
  }

  private SearchStatus ask(long value, Stop stop) {
    ProbedLine instance = run.instance();
    Optional<LineBalance> best = run.bestSolution();
    if (best.isEmpty()) {
      work += steps;
      return SearchStatus.UNKNOWN;
    }
    Effort effort = new Effort(steps, stop);
    LineState state = LineState.mergedToFit(instance.target(value), instance.stationOf(best.get()));
    SearchStatus answer = state.anneal(random, effort).report(run);
    work += effort.spent();
    useful |= answer == SearchStatus.SOLVED;
    return answer;
  }
}
