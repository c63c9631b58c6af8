package takt.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import takt.certificate.Evidence;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;

/**
 * The best solution and bound of a run. It checks every solution itself, and treats a rejected
 * solution or a bound beyond a checked solution as an internal error. Safe for many threads.
 */
public final class Incumbent<S> {
  private final Sense sense;
  private final Function<S, Verdict> checker;
  private final Limits limits;
  private final double gapLimit;
  private final Consumer<Snapshot<S>> listener;
  private final Queue<Snapshot<S>> untold = new ConcurrentLinkedQueue<>();
  private final ReentrantLock telling = new ReentrantLock();
  private volatile Snapshot<S> snapshot = new Snapshot<>(null, null, null, null, List.of(), null);
  private volatile boolean closed;
  private volatile @Nullable Evidenced evidenced;

  private record Evidenced(Score bound, Supplier<Evidence> evidence) {}

  /**
   * The listener hears of each improvement, in order and one at a time. It is called on a thread
   * that made an improvement, but not under the lock, so the other threads go on meanwhile.
   */
  public Incumbent(
      Sense sense,
      Function<S, Verdict> checker,
      Limits limits,
      double gapLimit,
      Consumer<Snapshot<S>> listener) {
    this.sense = sense;
    this.checker = checker;
    this.limits = limits;
    this.gapLimit = gapLimit;
    this.listener = listener;
  }

  /** Makes it keep a front, before anything is offered. A bound is then one on each objective. */
  public Incumbent<S> seekingFront() {
    snapshot = new Snapshot<>(null, null, null, null, List.of(), new Front<>());
    return this;
  }

  public Snapshot<S> snapshot() {
    return snapshot;
  }

  /** The gap at which the run ends; 0 asks for a proof. */
  public double gapLimit() {
    return gapLimit;
  }

  /**
   * Whether nothing is left to do: there is a proof, the gap is small enough, or the run is over.
   */
  public boolean closed() {
    return closed;
  }

  public Sense sense() {
    return sense;
  }

  /** The checker's verdict on a solution that may not be valid. */
  public Verdict check(S solution) {
    return checker.apply(solution);
  }

  /** Checks a solution and keeps it if it is the best so far; returns its score. */
  public Score offer(S solution, Origin by) {
    Verdict verdict = checker.apply(solution);
    if (!verdict.valid()) {
      throw new IllegalStateException(
          "%s produced a plan that breaks a rule: %s".formatted(by, verdict.violations().get(0)));
    }
    update(() -> keepIfBetter(new Snapshot.Found<>(solution, verdict.score(), by)));
    return verdict.score();
  }

  /** Takes a value that no solution can beat. */
  public void offerBound(Score bound, Origin by) {
    update(
        () -> {
          Snapshot<S> now = snapshot;
          if (now.front() != null) {
            excludeFromFront(Score.of(bound.value() - 1, Front.ANY), by);
            excludeFromFront(Score.of(Front.ANY, bound.entries().get(1) - 1), by);
          } else if (now.bound() == null || sense.prefers(now.bound(), bound)) {
            advance(now.best(), bound, by, now.infeasibility(), null, by);
          }
        });
  }

  /**
   * Takes the evidence for a bound, and keeps that for the best one. It is made only if the run
   * asks for a certificate, so the supplier must hold copies of whatever may change.
   */
  public synchronized void offerEvidence(Score bound, Supplier<Evidence> evidence) {
    Evidenced kept = evidenced;
    if (kept == null || sense.prefers(kept.bound(), bound)) {
      evidenced = new Evidenced(bound, evidence);
    }
  }

  /** The evidence for the best bound that came with any. Nobody has verified it. */
  public Optional<Evidence> evidence() {
    return Optional.ofNullable(evidenced).map(kept -> kept.evidence().get());
  }

  /** For a front: takes a proof that no solution is as good as the corner in both objectives. */
  public void exclude(Score corner, Origin by) {
    update(() -> excludeFromFront(corner, by));
  }

  /** Takes a proof that the instance has no solution. */
  public void proveInfeasible(String reason, Origin by) {
    update(() -> advance(snapshot.best(), snapshot.bound(), by, reason, snapshot.front(), by));
  }

  /** Ends the run: later offers are still checked, but change nothing. */
  Snapshot<S> close() {
    synchronized (this) {
      closed = true;
    }
    // The listener has heard of everything before the run returns.
    telling.lock();
    try {
      tellAll();
    } finally {
      telling.unlock();
    }
    return snapshot;
  }

  /** Makes a change under the lock, and then tells the listener unless another thread is at it. */
  private void update(Runnable change) {
    synchronized (this) {
      change.run();
    }
    while (!untold.isEmpty() && !telling.isHeldByCurrentThread() && telling.tryLock()) {
      try {
        tellAll();
      } finally {
        telling.unlock();
      }
    }
  }

  private void tellAll() {
    for (Snapshot<S> next = untold.poll(); next != null; next = untold.poll()) {
      listener.accept(next);
    }
  }

  private void excludeFromFront(Score corner, Origin by) {
    Front<S> front = Objects.requireNonNull(snapshot.front());
    if (!front.isEmpty(corner) || snapshot.bound() == null) {
      advance(front.without(corner), by, by);
    }
  }

  private void keepIfBetter(Snapshot.Found<S> found) {
    Snapshot<S> now = snapshot;
    if (now.front() != null) {
      if (now.front().wants(found.score())) {
        advance(
            now.front().with(found),
            Objects.requireNonNullElse(now.boundBy(), found.by()),
            found.by());
      }
    } else if (now.best() == null || sense.prefers(found.score(), now.best().score())) {
      advance(found, now.bound(), now.boundBy(), now.infeasibility(), null, found.by());
    }
  }

  private void advance(Front<S> front, Origin boundBy, Origin by) {
    advance(
        front.points().isEmpty() ? null : front.points().get(0),
        front.bound(),
        boundBy,
        snapshot.infeasibility(),
        front,
        by);
  }

  private void advance(
      Snapshot.@Nullable Found<S> best,
      @Nullable Score bound,
      @Nullable Origin boundBy,
      @Nullable String infeasibility,
      @Nullable Front<S> front,
      Origin by) {
    if (best != null
        && (infeasibility != null || (bound != null && sense.prefers(best.score(), bound)))) {
      // Nothing that this run has proved can be trusted now, but its plan has been checked.
      snapshot = snapshot.unproved(best);
      closed = true;
      throw new IllegalStateException(
          "%s claims %s, but %s has a valid plan of value %s."
              .formatted(
                  boundBy,
                  infeasibility != null ? "infeasibility" : "the bound " + bound,
                  best.by(),
                  best.score()));
    }
    if (closed) {
      return;
    }
    List<Snapshot.Event> trace = new ArrayList<>(snapshot.trace());
    if (infeasibility == null) {
      trace.add(
          new Snapshot.Event(
              limits.elapsedSeconds(), best == null ? null : best.score(), bound, by));
    }
    Snapshot<S> next =
        new Snapshot<>(
            best, bound, boundBy, infeasibility, Collections.unmodifiableList(trace), front);
    snapshot = next;
    closed = infeasibility != null || next.gap().orElse(Double.POSITIVE_INFINITY) <= gapLimit;
    untold.add(next);
  }
}
