package takt;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import takt.core.Limits;
import takt.core.Method;
import takt.core.Origin;
import takt.core.Pipeline;
import takt.core.Snapshot;
import takt.core.Stop;
import takt.core.Workers;
import takt.engine.Conflict;
import takt.engine.Natives;

/** One call of {@link Takt#solve}: the run, and what follows its end. */
final class SolveRun<I, S> {
  /** The most time spent on saying why there is no solution. */
  private static final double EXPLAINING_SECONDS = 10;

  private final ProblemInstance<I, S> posed;
  private final Caption caption;
  private final Settings settings;
  private final MemoryGuard memory = new MemoryGuard(Path.of("/"));
  private final AtomicReference<@Nullable RuntimeException> listenerFailure =
      new AtomicReference<>();
  private final Limits userLimits;
  private final Limits limits;
  private final @Nullable S start;

  SolveRun(ProblemInstance<I, S> posed, Caption caption, Settings settings, Limits limits) {
    this.posed = posed;
    this.caption = caption;
    this.settings = settings;
    userLimits = limits;
    this.limits =
        limits.part(
            Double.POSITIVE_INFINITY, () -> memory.getAsBoolean() || listenerFailure.get() != null);
    start = settings.start().map(posed::validSolution).orElse(null);
  }

  Result solve() {
    Method<I, S> method = posed.problem().method(settings.method());
    Snapshot<S> end =
        Pipeline.solve(
            posed.problem(),
            method,
            posed.run(method, settings.parameters(), settings, limits, this::tell),
            start,
            settings.cold());
    RuntimeException failure = listenerFailure.get();
    if (failure != null) {
      throw failure;
    }
    List<Throwable> faults = limits.faults();
    requireSurvivable(faults, end);
    String stoppedBy = stoppedBy(end, faults);
    SecondOpinion<S> opinion =
        settings.confirms() && stoppedBy.equals("proof")
            ? SecondOpinion.on(posed, end, settings, limits)
            : null;
    Snapshot<S> kept = opinion == null ? end : opinion.standing();
    Outcome.Ending<S> ending =
        new Outcome.Ending<>(
            stoppedBy,
            conflict(kept),
            opinion,
            faults.stream().filter(fault -> !(fault instanceof OutOfMemoryError)).toList());
    return new Result(
        new Outcome<>(posed, caption, settings, start, kept, ending, limits.elapsedSeconds()));
  }

  private void tell(Snapshot<S> standing) {
    try {
      settings
          .listener()
          .accept(
              new Result(
                  new Outcome<>(
                      posed, caption, settings, start, standing, null, limits.elapsedSeconds())));
    } catch (RuntimeException e) {
      listenerFailure.compareAndSet(null, e);
    }
  }

  /** A plan outlives a lack of memory, and in {@code auto} a fault in one of its searches. */
  private void requireSurvivable(List<Throwable> faults, Snapshot<S> end) {
    for (Throwable fault : faults) {
      if (!end.hasAnswer()
          || !(fault instanceof OutOfMemoryError || settings.method().equals("auto"))) {
        Workers.rethrow(fault);
      }
    }
  }

  private String stoppedBy(Snapshot<S> end, List<Throwable> faults) {
    if (end.isOptimal() || end.isInfeasible()) {
      return "proof";
    }
    if (end.gap().orElse(Double.POSITIVE_INFINITY) <= settings.gap()) {
      return "gap";
    }
    if (userLimits.requested()) {
      return userLimits.cancelled() ? "interrupt" : "time-limit";
    }
    return memory.tripped() || faults.stream().anyMatch(OutOfMemoryError.class::isInstance)
        ? "memory"
        : "method";
  }

  /** An obstacle in the input already names its cause. */
  private List<String> conflict(Snapshot<S> end) {
    AtomicReference<List<String>> rules = new AtomicReference<>(List.of());
    if (end.infeasibility() != null && !Origin.INPUT.equals(end.boundBy()) && Natives.available()) {
      Limits part = limits.part(EXPLAINING_SECONDS, Stop.NEVER);
      Workers.start(
              1,
              thread ->
                  posed
                      .problem()
                      .conflictModel(posed.instance())
                      .ifPresent(model -> rules.set(Conflict.in(model, part))))
          .await(Pipeline.overdue(part, part));
    }
    return Objects.requireNonNull(rules.get());
  }
}
