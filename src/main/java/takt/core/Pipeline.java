package takt.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import takt.spec.BadInputException;

/** The course of every run: a start, the quick bounds, the heuristic, then the method. */
public final class Pipeline {
  /** How long a stopped method may take to hand over its last solution. */
  private static final double GRACE_SECONDS = 0.4;

  private Pipeline() {}

  /**
   * Runs a method and returns what is known at the end. An engine that is slow to stop is left to
   * end by itself, so the time limit holds whatever it does.
   */
  public static <I, S> Snapshot<S> solve(
      Problem<I, S> problem, Method<I, S> method, Run<I, S> run, @Nullable S start, boolean cold) {
    if (cold && method.kind() == Method.Kind.IMPROVING) {
      throw new BadInputException(
          "method %s improves a plan, so it cannot start cold; leave out --cold."
              .formatted(method.name()));
    }
    try {
      Workers search =
          Workers.start(
              1, thread -> run.limits().survives(() -> proceed(problem, method, run, start, cold)));
      search.await(overdue(run.limits(), run));
      return run.incumbent().close();
    } finally {
      run.incumbent().close();
    }
  }

  private static <I, S> void proceed(
      Problem<I, S> problem, Method<I, S> method, Run<I, S> run, @Nullable S start, boolean cold) {
    Optional<String> reason = problem.evidentInfeasibility(run.instance());
    if (reason.isPresent()) {
      run.incumbent().proveInfeasible(reason.get(), Origin.INPUT);
      return;
    }
    method.admission().accept(run);
    if (start != null) {
      run.incumbent().offer(start, Origin.START);
    }
    boolean constructive = method.kind() == Method.Kind.CONSTRUCTIVE;
    if (!cold || constructive) {
      offerQuickBounds(problem, run);
    }
    if (!cold && !constructive && start == null) {
      run.limits()
          .survives(
              () ->
                  problem
                      .method(Method.HEURISTIC)
                      .body()
                      .accept(run.as(Origin.of(Method.HEURISTIC))));
    }
    boolean hasStart = method.kind() != Method.Kind.IMPROVING || run.bestSolution().isPresent();
    if (hasStart && !run.incumbent().closed() && (constructive || !run.requested())) {
      method.body().accept(run);
    }
  }

  private static <I, S> void offerQuickBounds(Problem<I, S> problem, Run<I, S> run) {
    Limits limits = run.untilClosed();
    for (Bound<I> bound : problem.bounds()) {
      if (bound.quick()) {
        run.incumbent()
            .offerBound(bound.computation().compute(run.instance(), limits), bound.origin());
      }
    }
  }

  /** Says so once a stop has been ignored for longer than it may be. */
  public static Stop overdue(Limits clock, Stop stop) {
    double[] lastRunning = {clock.elapsedSeconds()};
    return () -> {
      double now = clock.elapsedSeconds();
      if (!stop.requested()) {
        lastRunning[0] = now;
      }
      return now - lastRunning[0] > GRACE_SECONDS;
    };
  }
}
