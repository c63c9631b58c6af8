package takt.core;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import takt.certificate.Allowance;
import takt.certificate.Evidence;
import takt.certificate.Rejection;
import takt.certificate.Verifier;
import takt.spec.Score;
import takt.spec.Sense;

/**
 * The search for evidence that follows a run. As the incumbent has the checker score each solution,
 * this has the verifier judge all evidence, and keeps that with the best bound.
 */
public final class Certification<I, S> {
  /** Evidence that the verifier has accepted, and the bound that it derived. */
  public record Certified(Evidence evidence, long bound) {}

  /** Even a run that is interrupted has this long to verify the evidence that it has. */
  private static final double GRACE_SECONDS = 0.25;

  private final I instance;
  private final Sense sense;
  private final Verifier verifier;
  private final long goal;
  private final Limits limits;
  private final Stop overdue;
  private final Consumer<S> plans;
  private volatile @Nullable Certified best;

  /** {@code plans} hears of any solution that turns up on the way. */
  public Certification(
      I instance, Sense sense, Verifier verifier, long goal, Limits limits, Consumer<S> plans) {
    this.instance = instance;
    this.sense = sense;
    this.verifier = verifier;
    this.goal = goal;
    this.limits = limits;
    this.plans = plans;
    double graceEnds = limits.elapsedSeconds() + GRACE_SECONDS;
    overdue = () -> limits.requested() && limits.elapsedSeconds() > graceEnds;
  }

  public I instance() {
    return instance;
  }

  /** The run's bound. Evidence for more is not needed. */
  public long goal() {
    return goal;
  }

  public Limits limits() {
    return limits;
  }

  public Optional<Certified> best() {
    return Optional.ofNullable(best);
  }

  /** The best bound that has been verified, or {@code fallback} while there is none. */
  public long boundOr(long fallback) {
    return best().map(Certified::bound).orElse(fallback);
  }

  /** Whether the goal has been verified. */
  public boolean reached() {
    return best().filter(kept -> !isStronger(goal, kept.bound())).isPresent();
  }

  /** Whether there is reason and time to look for more. */
  public boolean open() {
    return !reached() && !limits.requested();
  }

  /** Whether the verifier accepts the evidence in the time that is left. */
  public boolean offer(Evidence evidence) {
    return offer(evidence, Long.MAX_VALUE);
  }

  /** The same within some steps of an {@link Allowance}, for evidence that may well fail. */
  public boolean offer(Evidence evidence, long steps) {
    try {
      long bound = verifier.bound(evidence, new Allowance(steps, overdue::requested));
      if (best().filter(kept -> !isStronger(bound, kept.bound())).isEmpty()) {
        best = new Certified(evidence, bound);
      }
      return true;
    } catch (Rejection | Allowance.Exceeded failure) {
      return false;
    }
  }

  /**
   * Takes a solution of the relaxation that the verifier works on. If it is valid and beats the
   * run's bound, that bound was wrong.
   */
  public void offerPlan(S solution) {
    plans.accept(solution);
  }

  private boolean isStronger(long bound, long other) {
    return sense.prefers(Score.of(other), Score.of(bound));
  }
}
