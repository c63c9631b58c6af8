package takt.search;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.core.Origin;
import takt.core.Pipeline;
import takt.core.Problem;
import takt.core.Run;
import takt.core.Snapshot;
import takt.spec.Verdict;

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
    Run<I, S> relaxed = run(instance, plan -> problem.check(instance, plan), run, plans);
    return Pipeline.solve(
        problem, problem.method(method), relaxed.as(Origin.of(method)), start, false);
  }

  /** A run of a relaxed instance with its own checker, which passes on in the same way. */
  public static <D, S> Run<D, S> run(
      D instance, Function<S, Verdict> checker, Run<?, S> run, Consumer<S> plans) {
    return run.nested(
        instance,
        checker,
        snapshot -> {
          Optional.ofNullable(snapshot.bound())
              .ifPresent(bound -> run.incumbent().offerBound(bound, originOf(snapshot, run)));
          Optional.ofNullable(snapshot.infeasibility())
              .ifPresent(
                  reason -> run.incumbent().proveInfeasible(reason, originOf(snapshot, run)));
          Optional.ofNullable(snapshot.best()).map(Snapshot.Found::solution).ifPresent(plans);
        });
  }

  /** A proof of the relaxation is reported under one name, but keeps its own engine. */
  private static Origin originOf(Snapshot<?> relaxation, Run<?, ?> run) {
    return new Origin(
        run.by().name(), relaxation.boundBy() == null ? null : relaxation.boundBy().engine());
  }
}
