package takt.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import takt.certificate.Verifier;
import takt.core.Certification;
import takt.core.Incumbent;
import takt.core.Limits;
import takt.core.Origin;
import takt.core.Pipeline;
import takt.core.Problem;
import takt.core.Snapshot;
import takt.core.Workers;
import takt.format.certificate.CertificateFile;
import takt.spec.Score;

/**
 * What came of certifying a run's bound.
 *
 * @param notes why there is no certificate, or why it shows less than the run
 * @param snapshot what can be claimed afterwards
 */
public record Certifying<S>(
    Optional<CertificateFile> certificate, List<String> notes, Snapshot<S> snapshot) {
  private static final Origin BY = Origin.of("certificate");

  /**
   * Verifies the evidence that the run's bounds have left with the incumbent, and looks for more
   * where that falls short.
   *
   * @param wholeProblem false if a program has added constraints, which the checker cannot see
   */
  static <I, S> Certifying<S> of(
      ProblemInstance<I, S> subject, Incumbent<S> incumbent, boolean wholeProblem, Limits limits) {
    Snapshot<S> end = incumbent.snapshot();
    Verifier verifier = subject.verifier();
    Score bound = end.bound();
    if (verifier.obstacle().isPresent()) {
      return none(verifier.obstacle().orElseThrow(), end);
    }
    if (end.isInfeasible() || bound == null) {
      return none(
          end.isInfeasible()
              ? "there is no kind of evidence for infeasibility."
              : "the run has no bound.",
          end);
    }
    Problem<I, S> problem = subject.problem();
    Certification<I, S> certification =
        new Certification<>(
            subject.instance(),
            problem.sense(),
            verifier,
            bound.value(),
            limits,
            plan -> {
              if (wholeProblem && incumbent.check(plan).valid()) {
                incumbent.offer(plan, BY);
              }
            });
    Runnable search =
        () -> {
          incumbent.evidence().ifPresent(certification::offer);
          if (!certification.reached()) {
            problem.certify(certification);
          }
        };
    Workers.start(1, thread -> limits.survives(search)).await(Pipeline.overdue(limits, limits));
    Optional<Certification.Certified> best = certification.best();
    // The incumbent is closed, but still holds a bound against its plan.
    if (best.isEmpty()
        || !limits.survives(() -> incumbent.offerBound(Score.of(best.get().bound()), BY))) {
      return none("no evidence was verified within the limits.", incumbent.snapshot());
    }
    return with(subject, best.get(), incumbent.snapshot());
  }

  void write(ObjectNode json) {
    json.put("certifiedBound", certificate.map(CertificateFile::bound).orElse(null));
    notes.forEach(json.putArray("certificateNotes")::add);
  }

  /** A verified bound that is better than the run's own takes its place. */
  private static <I, S> Certifying<S> with(
      ProblemInstance<I, S> subject, Certification.Certified best, Snapshot<S> end) {
    Problem<I, S> problem = subject.problem();
    Score shown = Score.of(best.bound());
    BigDecimal value = problem.toUser(subject.instance(), best.bound());
    Score bound = end.bound();
    List<String> notes = new ArrayList<>();
    if (bound != null && problem.sense().prefers(shown, bound)) {
      notes.add(
          "the certificate shows only %s of the bound %s, since no evidence for more was found within the limits."
              .formatted(
                  value.toPlainString(),
                  problem.toUser(subject.instance(), bound.value()).toPlainString()));
    }
    notes.addAll(VerifiedBound.leftOut(subject.verifier()));
    boolean lifts = bound != null && problem.sense().prefers(bound, shown);
    return new Certifying<>(
        Optional.of(new CertificateFile(problem.id(), value, best.evidence())),
        List.copyOf(notes),
        lifts ? new Snapshot<>(end.best(), shown, BY, null, end.trace(), null) : end);
  }

  private static <S> Certifying<S> none(String reason, Snapshot<S> end) {
    return new Certifying<>(Optional.empty(), List.of("no certificate: " + reason), end);
  }
}
