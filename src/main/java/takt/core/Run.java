package takt.core;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import takt.certificate.Evidence;
import takt.spec.BadInputException;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;

/**
 * All that a method is given: the instance, the incumbent, the limits and its parameters.
 *
 * @param by that under which its solutions and bounds are recorded
 */
public record Run<I, S>(
    I instance,
    Incumbent<S> incumbent,
    Limits limits,
    int threads,
    long seed,
    Choices choices,
    Origin by)
    implements Stop {

  /** A run that is part of no other, with seed 1, no parameters and no listener. */
  public static <I, S> Run<I, S> standalone(
      I instance,
      Sense sense,
      Function<S, Verdict> checker,
      Limits limits,
      int threads,
      Origin by) {
    return new Run<>(
        instance,
        new Incumbent<>(sense, checker, limits, 0, snapshot -> {}),
        limits,
        threads,
        1,
        new Choices(by.name(), List.of(), Map.of()),
        by);
  }

  /**
   * A run within this one that has an instance, a checker and an incumbent of its own, and ends no
   * later. This run learns only what the listener passes on.
   */
  public <D, T> Run<D, T> nested(
      D form, Function<T, Verdict> checker, Consumer<Snapshot<T>> listener) {
    Limits inner = untilClosed();
    return new Run<>(
        form,
        new Incumbent<>(incumbent.sense(), checker, inner, 0, listener),
        inner,
        threads,
        seed,
        choices,
        by);
  }

  /** The same run, for a part of a method that reports under its own name. */
  public Run<I, S> as(String name) {
    return as(new Origin(name, by.engine()));
  }

  /** The same run, for a part of a method that gives the whole model to an engine. */
  public Run<I, S> as(Engine engine) {
    return as(engine.methodName(), engine);
  }

  /** The same run, for a named part of a method whose proofs rest on an engine. */
  public Run<I, S> as(String name, Engine engine) {
    return as(new Origin(name, engine));
  }

  public Run<I, S> as(Origin origin) {
    return new Run<>(instance, incumbent, limits, threads, seed, choices, origin);
  }

  /** The same run, on another form of its instance. */
  public <D> Run<D, S> on(D form) {
    return new Run<>(form, incumbent, limits, threads, seed, choices, by);
  }

  /** Its limits, which also end once nothing is left to do. */
  public Limits untilClosed() {
    return limits.part(Double.POSITIVE_INFINITY, this);
  }

  /** The bytes that the run may fill with its tables; each search takes a share of them. */
  public long memory() {
    return limits.memory();
  }

  /** The same run, for a part of a method that must end within this time. */
  public Run<I, S> within(double seconds) {
    return new Run<>(
        instance, incumbent, limits.part(seconds, Stop.NEVER), threads, seed, choices, by);
  }

  /** The same run, for a part of a method that also ends at this stop. */
  public Run<I, S> until(Stop stop) {
    return new Run<>(
        instance,
        incumbent,
        limits.part(Double.POSITIVE_INFINITY, stop),
        threads,
        seed,
        choices,
        by);
  }

  /** The same run, for a part of a method that has one thread. */
  public Run<I, S> alone() {
    return new Run<>(instance, incumbent, limits, 1, seed, choices, by);
  }

  public <T> T get(Parameter<T> parameter) {
    return choices.get(parameter);
  }

  /** Offers a solution, and returns the first entry of its checked score. */
  public long offer(S solution) {
    return incumbent.offer(solution, by).value();
  }

  public void offerBound(long bound) {
    incumbent.offerBound(Score.of(bound), by);
  }

  /** See {@link Incumbent#offerEvidence}. */
  public void offerEvidence(long bound, Supplier<Evidence> evidence) {
    incumbent.offerEvidence(Score.of(bound), evidence);
  }

  public Optional<S> bestSolution() {
    return Optional.ofNullable(incumbent.snapshot().best()).map(Snapshot.Found::solution);
  }

  public Optional<Score> bestScore() {
    return Optional.ofNullable(incumbent.snapshot().best()).map(Snapshot.Found::score);
  }

  /** Only for a problem that seeks a front. */
  public Front<S> front() {
    return Objects.requireNonNull(incumbent.snapshot().front());
  }

  /** The best objective so far, or {@code fallback} while there is no solution. */
  public long bestOr(long fallback) {
    Snapshot.Found<S> best = incumbent.snapshot().best();
    return best == null ? fallback : best.score().value();
  }

  /** The best bound so far, or {@code fallback} while there is none. */
  public long boundOr(long fallback) {
    Score bound = incumbent.snapshot().bound();
    return bound == null ? fallback : bound.value();
  }

  /** The error by which a method refuses an instance, naming one that can take it. */
  public BadInputException decline(String reason, String alternative) {
    return new BadInputException(
        "method %s cannot take this instance: %s; use --method %s."
            .formatted(by, reason, alternative));
  }

  @Override
  public double secondsLeft() {
    return limits.secondsLeft();
  }

  @Override
  public boolean requested() {
    return incumbent.closed() || limits.requested();
  }
}
