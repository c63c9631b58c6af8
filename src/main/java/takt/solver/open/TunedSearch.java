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

  private final Relaxation<I, S> relaxation;
  private final ExtendedProblem<I, S> problem;
  private final Run<I, S> run;
  private final AtomicReference<@Nullable S> untried = new AtomicReference<>();
  private volatile @Nullable S guide;

  TunedSearch(Relaxation<I, S> relaxation, ExtendedProblem<I, S> problem, Run<I, S> run) {
    this.relaxation = relaxation;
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
   */
  boolean runAuto(double share) {
    Snapshot<S> end =
        relaxation.solve(
            Method.AUTO, run.alone().within(share * run.secondsLeft()), guide, this::take);
    tryLatest();
    return end.best() != null && !end.isOptimal() && !problem.improves(end.best().score());
  }

  /** The best plan so far, which has been offered if it keeps the constraints. */
  Optional<S> guide() {
    tryLatest();
    return Optional.ofNullable(guide);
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
