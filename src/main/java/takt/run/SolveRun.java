package takt.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import takt.core.Limits;
import takt.core.Method;
import takt.core.Origin;
import takt.core.Pipeline;
import takt.core.Remedy;
import takt.core.Run;
import takt.core.Snapshot;
import takt.core.Stop;
import takt.core.Workers;
import takt.engine.Conflict;
import takt.engine.Natives;
import takt.solver.open.OpenSearch;
import takt.solver.open.UserView;
import takt.spec.BadInputException;

/** One solve of an instance: the run, and what follows its end. */
public final class SolveRun<I, S> {
  /** The most time spent on saying why there is no solution. */
  private static final double EXPLAINING_SECONDS = 10;

  /** The share of the time that the search gets if its bound is to be certified. */
  private static final double SEARCH_SHARE = 2.0 / 3;

  private final ProblemInstance<I, S> problemInstance;
  private final NamedInstance<I, S> named;
  private final RunSettings settings;
  private final Consumer<RunResult<I, S>> listener;
  private final MemoryGuard memory = new MemoryGuard(Path.of("/"));
  private final AtomicReference<@Nullable RuntimeException> userFailure = new AtomicReference<>();
  private final Limits userLimits;
  private final Limits limits;
  private final @Nullable Start<S> start;

  public SolveRun(
      NamedInstance<I, S> named, RunSettings settings, Consumer<RunResult<I, S>> listener) {
    this.named = named;
    this.settings = settings;
    this.listener = listener;
    problemInstance = named.problemInstance();
    userLimits = settings.limitsFor(named);
    limits =
        userLimits.part(
            Double.POSITIVE_INFINITY, () -> memory.getAsBoolean() || userFailure.get() != null);
    start =
        settings.start() == null
            ? null
            : Start.of(problemInstance, settings.start(), settings.repairs(), limits);
  }

  public RunResult<I, S> solve() {
    return solve(problemInstance.problem().method(settings.method()), firstPlan(), true);
  }

  /** The same under constraints that the user posts on the problem's Choco model. */
  public RunResult<I, S> solve(Consumer<UserView> constraints) {
    if (settings.confirms()) {
      throw new BadInputException(
          "no other engine can see the added constraints, so their proof cannot be confirmed.");
    }
    Consumer<UserView> watched =
        model -> {
          try {
            constraints.accept(model);
          } catch (RuntimeException e) {
            userFailure.compareAndSet(null, e);
            throw e;
          }
        };
    return solve(
        OpenSearch.method(
            settings.method(), problemInstance.problem(), watched, firstPlan(), settings.cold()),
        null,
        false);
  }

  private RunResult<I, S> solve(Method<I, S> method, @Nullable S first, boolean explains) {
    boolean sharesTime = settings.certifies() && problemInstance.verifier().obstacle().isEmpty();
    Limits searching =
        sharesTime ? limits.part(SEARCH_SHARE * limits.secondsLeft(), Stop.NEVER) : limits;
    Run<I, S> run =
        problemInstance.run(
            method, settings.parameters(), settings, settings.gap(), searching, this::tell);
    Snapshot<S> end =
        Pipeline.solve(problemInstance.problem(), method, run, first, settings.cold());
    RuntimeException failure = userFailure.get();
    if (failure != null) {
      throw failure;
    }
    List<Throwable> faults = limits.faults();
    requireSurvivable(faults, end);
    String stoppedBy = stoppedBy(end, faults, searching);
    Certifying<S> certifying =
        settings.certifies()
            ? Certifying.of(problemInstance, run.incumbent(), explains, limits)
            : null;
    end = certifying == null ? end : certifying.snapshot();
    SecondOpinion<S> opinion =
        settings.confirms() && (end.isOptimal() || end.isInfeasible())
            ? SecondOpinion.on(problemInstance, end, settings, limits)
            : null;
    Snapshot<S> kept = opinion == null ? end : opinion.snapshot();
    Optional<Remedy> remedy = explains && kept.isInfeasible() ? remedy() : Optional.empty();
    RunResult.End<S> ended =
        new RunResult.End<>(
            stoppedBy,
            explains ? conflict(kept) : List.of(),
            remedy,
            opinion,
            certifying,
            limits.faults().stream()
                .filter(fault -> !(fault instanceof OutOfMemoryError))
                .toList());
    return new RunResult<>(named, settings, start, kept, ended, limits.elapsedSeconds());
  }

  private @Nullable S firstPlan() {
    return start == null ? null : start.valid().orElse(null);
  }

  private void tell(Snapshot<S> snapshot) {
    try {
      listener.accept(
          new RunResult<>(named, settings, start, snapshot, null, limits.elapsedSeconds()));
    } catch (RuntimeException e) {
      userFailure.compareAndSet(null, e);
    }
  }

  /** A plan outlives a lack of memory, and in {@code auto} a fault in one of its searches. */
  private void requireSurvivable(List<Throwable> faults, Snapshot<S> end) {
    for (Throwable fault : faults) {
      if (!end.hasAnswer()
          || !(fault instanceof OutOfMemoryError || settings.method().equals(Method.AUTO))) {
        Workers.rethrow(fault);
      }
    }
  }

  private String stoppedBy(Snapshot<S> end, List<Throwable> faults, Limits searching) {
    if (end.isOptimal() || end.isInfeasible()) {
      return "proof";
    }
    if (end.gap().orElse(Double.POSITIVE_INFINITY) <= settings.gap()) {
      return "gap";
    }
    if (userLimits.requested() || searching.secondsLeft() == 0) {
      return userLimits.cancelled() ? "interrupt" : "time-limit";
    }
    return memory.tripped() || faults.stream().anyMatch(OutOfMemoryError.class::isInstance)
        ? "memory"
        : "method";
  }

  /** It leaves half of the time for the conflict. */
  private Optional<Remedy> remedy() {
    Limits part = limits.part(Math.min(EXPLAINING_SECONDS, limits.secondsLeft() / 2), Stop.NEVER);
    return problemInstance.problem().remedy(problemInstance.instance(), part, settings.threads());
  }

  /** An infeasibility that is evident already names its cause. */
  private List<String> conflict(Snapshot<S> end) {
    AtomicReference<List<String>> rules = new AtomicReference<>(List.of());
    if (end.infeasibility() != null && !Origin.INPUT.equals(end.boundBy()) && Natives.available()) {
      Limits part = limits.part(EXPLAINING_SECONDS, Stop.NEVER);
      Workers.start(
              1,
              thread ->
                  problemInstance
                      .problem()
                      .conflictModel(problemInstance.instance())
                      .ifPresent(model -> rules.set(Conflict.in(model, part))))
          .await(Pipeline.overdue(part, part));
    }
    return Objects.requireNonNull(rules.get());
  }
}
