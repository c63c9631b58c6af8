package takt.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import takt.core.Incumbent;
import takt.core.Limits;
import takt.core.Origin;
import takt.core.Pipeline;
import takt.core.Problem;
import takt.core.Run;
import takt.core.Snapshot;

/**
 * An instance of which every solution of a run's own is a solution too, with the same score. So its
 * bounds and its infeasibility hold for the run, but its plans may not.
 */
public record Relaxation<I, S>(Problem<I, S> problem, I instance) {
  /**
   * Runs a method on it within the run's limits. The run gets what is proved, under its own name,
   * and the consumer each better plan.
   */
  public Snapshot<S> solve(String method, Run<?, S> run, @Nullable S start, Consumer<S> plans) {
    Limits limits = run.untilClosed();
    Incumbent<S> incumbent =
        new Incumbent<>(
            problem.sense(),
            plan -> problem.check(instance, plan),
            limits,
            0,
            snapshot -> {
              Optional.ofNullable(snapshot.bound())
                  .ifPresent(bound -> run.incumbent().offerBound(bound, originOf(snapshot, run)));
              Optional.ofNullable(snapshot.best()).map(Snapshot.Found::solution).ifPresent(plans);
            });
    Run<I, S> relaxed =
        new Run<>(
            instance,
            incumbent,
            limits,
            run.threads(),
            run.seed(),
            run.choices(),
            Origin.of(method));
    Snapshot<S> end = Pipeline.solve(problem, problem.method(method), relaxed, start, false);
    Optional.ofNullable(end.infeasibility())
        .ifPresent(reason -> run.incumbent().proveInfeasible(reason, originOf(end, run)));
    return end;
  }

  /** A proof of the relaxation is reported under one name, but keeps its own engine. */
  private static Origin originOf(Snapshot<?> relaxation, Run<?, ?> run) {
    return new Origin(
        run.by().name(), relaxation.boundBy() == null ? null : relaxation.boundBy().engine());
  }
}
