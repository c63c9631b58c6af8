package takt.solver.open;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import takt.core.Method;
import takt.core.Origin;
import takt.core.Run;
import takt.core.Snapshot;
import takt.search.Relaxation;

/**
 * The problem's own methods, on the instance without the user's constraints. That is a relaxation,
 * so their bounds hold. Their plans count once the extended model accepts them, and otherwise guide
 * LNS.
 */
final class TunedSearch<I, S> {
  /** The nodes in which the user's own variables must get their values for a plan. */
  private static final long NODES_TO_ACCEPT = 100_000;

  /** The shares of the time for a first try without implied rules, and for finding those. */
  private static final double FIRST_SHARE = 0.05;

  private static final double IMPLYING_SHARE = 0.25;

  private final ExtendedProblem<I, S> problem;
  private final Run<I, S> run;
  private final AtomicReference<@Nullable S> untried = new AtomicReference<>();
  private volatile @Nullable S guide;
  private Relaxation<I, S> relaxation;
  private boolean tried;
  private boolean tightened;

  TunedSearch(ExtendedProblem<I, S> problem, Run<I, S> run) {
    relaxation = problem.relaxation();
    this.problem = problem;
    this.run = run;
  }

  /** Takes the user's own plan in place of the heuristic's. */
  void startFrom(S plan) {
    guide = plan;
    problem.offer(plan, run.as(Origin.START), NODES_TO_ACCEPT, new Random(run.seed()));
  }

  void runHeuristic() {
    relaxation.solve(Method.HEURISTIC, run, null, this::take);
    tryLatest();
  }

  /**
   * Runs {@code auto} on one thread for a share of the time that is left. Returns whether it is
   * worth more time, which it is while it has no proof and its best plan keeps the constraints.
   * Once there is a plan, a line gets the rules that the constraints imply.
   */
  boolean runAuto(double share) {
    if (problem.impliesRules() && !tightened) {
      if (!tried) {
        tried = true;
        auto(FIRST_SHARE);
      }
      if (run.bestSolution().isEmpty() || run.requested()) {
        return true;
      }
      tighten(run.bestSolution().orElseThrow());
    }
    Snapshot<S> end = auto(share);
    return end.best() != null && !end.isOptimal() && !problem.improves(end.best().score());
  }

  /** The best plan so far, which has been offered if it keeps the constraints. */
  Optional<S> guide() {
    tryLatest();
    return Optional.ofNullable(guide);
  }

  /** The last guide may break the new rules, and the run's best plan cannot. */
  private void tighten(S best) {
    tightened = true;
    relaxation =
        problem.relaxationWithin(
            problem.score(best), run.within(IMPLYING_SHARE * run.secondsLeft()));
    guide = best;
  }

  private Snapshot<S> auto(double share) {
    Snapshot<S> end =
        relaxation.solve(
            Method.AUTO, run.alone().within(share * run.secondsLeft()), guide, this::take);
    tryLatest();
    return end;
  }

  /** The tuned search is not kept waiting for a model: another thread tries its latest plan. */
  private void take(S plan) {
    if (!plan.equals(guide)) {
      guide = plan;
      untried.set(plan);
    }
  }

  private void tryLatest() {
    S plan = untried.getAndSet(null);
    if (plan != null && problem.improves(problem.score(plan)) && !run.requested()) {
      problem.offer(plan, run, NODES_TO_ACCEPT, new Random(run.seed()));
    }
  }
}
