package takt.solver.open;

import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import takt.core.Axis;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.search.ObjectiveProbing;
import takt.spec.Score;

/**
 * The subsolver that proves: objective probing on the extended model, with a node limit that grows
 * from turn to turn. Each question gets a fresh model.
 */
final class CompleteSearch<I, S> implements Portfolio.Subsolver {
  private static final long FIRST_NODES = 1000;
  private static final long FIRST_NODES_FOR_A_PLAN = 4000;
  private static final double GROWTH = 1.2;

  private final ExtendedProblem<I, S> problem;
  private final Run<I, S> run;
  private final boolean byConflicts;
  private final Random random;
  private long nodes = FIRST_NODES;
  private long nodesForAPlan = FIRST_NODES_FOR_A_PLAN;
  private long work;

  /** It branches as the problem does, or else on the variables that fail most. */
  CompleteSearch(ExtendedProblem<I, S> problem, Run<I, S> run, boolean byConflicts, long seed) {
    this.problem = problem;
    this.run = run;
    this.byConflicts = byConflicts;
    random = new Random(seed);
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    WorkMeter meter = new WorkMeter(run);
    Optional<Score> best = run.bestScore();
    Score bound = run.incumbent().snapshot().bound();
    if (best.isEmpty()) {
      seekFirstPlan(bound);
    } else if (bound != null && bound.entries().size() == 1) {
      probe(bound);
    } else {
      askAndConclude(problem.justBetter(best.get()), nodes);
    }
    nodes = (long) (nodes * GROWTH);
    return new Portfolio.Step(meter.work(work), !run.bestScore().equals(best), true);
  }

  /** A model without a limit can be large, so one near the bound is tried first. */
  private void seekFirstPlan(@Nullable Score bound) {
    if (bound != null) {
      askAndConclude(problem.loosened(bound), nodesForAPlan);
    }
    if (run.bestScore().isEmpty() && ask(null, nodesForAPlan, run) == SearchStatus.INFEASIBLE) {
      run.incumbent().proveInfeasible(problem.infeasibility(), run.by());
    }
    nodesForAPlan *= 2;
  }

  private void askAndConclude(Score limit, long allowed) {
    if (ask(limit, allowed, run) == SearchStatus.INFEASIBLE) {
      run.incumbent().offerBound(problem.justWorse(limit), run.by());
    }
  }

  /** There is a plan, so the probing needs no ceiling. */
  private void probe(Score bound) {
    int sign = problem.sign();
    ObjectiveProbing probing =
        new ObjectiveProbing(run, Axis.signed(sign), sign * bound.value(), Long.MAX_VALUE);
    probing.descend((step, stop) -> ask(Score.of(sign * step), nodes, stop));
    probing.climb((step, stop) -> ask(Score.of(sign * step), nodes / 2, stop));
  }

  private SearchStatus ask(@Nullable Score limit, long allowed, Stop stop) {
    return stop.requested()
        ? SearchStatus.UNKNOWN
        : problem.unlessRefused(() -> search(limit, allowed, stop)).orElse(SearchStatus.UNKNOWN);
  }

  private SearchStatus search(@Nullable Score limit, long allowed, Stop stop) {
    Optional<ExtendedModel<S>> model = problem.model(limit, random);
    if (model.isEmpty()) {
      return SearchStatus.INFEASIBLE;
    }
    if (byConflicts) {
      model.get().branchByConflicts();
    }
    SearchStatus status =
        model
            .get()
            .decide(
                limit,
                Budget.slice(run, stop.or(new WorkMeter(run).after(allowed)), run.seed(), allowed),
                run::offer);
    work += model.get().work();
    return status;
  }
}
