package takt.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import takt.certificate.Allowance;
import takt.certificate.Rejection;
import takt.certificate.Verifier;
import takt.core.Limits;
import takt.core.Pipeline;
import takt.core.Problem;
import takt.core.Workers;
import takt.format.certificate.CertificateFile;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Score;
import takt.spec.Sense;

/**
 * The verifier's verdict on a certificate.
 *
 * @param score the bound that the evidence shows, if all its claims hold
 * @param reason why the certificate is not accepted, if it is not
 * @param finished false if the verifier gave up, which says nothing against the certificate
 */
public record VerifiedBound(
    NamedInstance<?, ?> named,
    CertificateFile certificate,
    @Nullable Score score,
    @Nullable String reason,
    boolean finished) {

  /** The verifier runs on a thread of its own, so the time limit holds whatever the evidence is. */
  public static VerifiedBound of(
      NamedInstance<?, ?> named, CertificateFile certificate, Limits limits) {
    if (!certificate.problem().equals(named.problem().id())) {
      throw new BadInputException(
          "the certificate is for \"%s\", but the instance is read as %s; give the file and the --problem that it was solved with."
              .formatted(Names.excerpt(certificate.problem()), named.problem().id()));
    }
    AtomicReference<VerifiedBound> verdict =
        new AtomicReference<>(
            new VerifiedBound(named, certificate, null, Allowance.OUT_OF_TIME, false));
    Workers.start(1, thread -> verdict.set(judge(named, certificate, limits)))
        .await(Pipeline.overdue(limits, limits));
    return Objects.requireNonNull(verdict.get());
  }

  public boolean valid() {
    return reason == null;
  }

  /** The bound that the evidence shows, in the user's units. */
  public Optional<List<BigDecimal>> bound() {
    return Optional.ofNullable(score).map(named.problemInstance()::toUser);
  }

  public List<String> notes() {
    return leftOut(named.problemInstance().verifier());
  }

  /** Whether a checked plan meets the bound of a valid certificate. */
  public boolean proves(CheckedPlan<?, ?> plan) {
    if (score == null || !plan.verdict().valid()) {
      return false;
    }
    if (named.problem().sense().prefers(plan.verdict().score(), score)) {
      throw new IllegalStateException(
          "The verifier accepts the bound %s, but the checker accepts a plan of value %s."
              .formatted(score, plan.verdict().score()));
    }
    return valid() && plan.verdict().score().equals(score);
  }

  static List<String> leftOut(Verifier verifier) {
    return verifier.leftOut().isEmpty()
        ? List.of()
        : List.of(
            "there is no kind of evidence for %s, so the verified bound is one that holds even without these plant rules."
                .formatted(String.join(", ", verifier.leftOut())));
  }

  private static <I, S> VerifiedBound judge(
      NamedInstance<I, S> named, CertificateFile certificate, Limits limits) {
    ProblemInstance<I, S> subject = named.problemInstance();
    Problem<I, S> problem = subject.problem();
    try {
      Allowance allowance = new Allowance(Long.MAX_VALUE, limits::requested);
      long bound = subject.verifier().bound(certificate.evidence(), allowance);
      BigDecimal shown = problem.toUser(subject.instance(), bound);
      int order = shown.compareTo(certificate.bound());
      String reason =
          (problem.sense() == Sense.MIN ? order < 0 : order > 0)
              ? "the certificate claims the bound %s, but its evidence shows only %s."
                  .formatted(certificate.bound().toPlainString(), shown.toPlainString())
              : null;
      return new VerifiedBound(named, certificate, Score.of(bound), reason, true);
    } catch (Rejection rejection) {
      return new VerifiedBound(named, certificate, null, rejection.getMessage(), true);
    } catch (Allowance.Exceeded exceeded) {
      return new VerifiedBound(named, certificate, null, exceeded.getMessage(), false);
    } catch (OutOfMemoryError e) {
      String reason = "the evidence needs more memory; raise it, as in TAKT_JAVA_OPTS=-Xmx2g.";
      return new VerifiedBound(named, certificate, null, reason, false);
    }
  }
}
