package takt.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import takt.core.Incumbent;
import takt.core.Limits;
import takt.core.Origin;
import takt.format.instance.Source;
import takt.spec.Score;

/** Certifying a bound that a run claims. The door line's optimum is 83, and its mean load 81. */
class CertifyingTest {
  private static final ProblemInstance<?, ?> DOOR =
      new InstanceReader(null)
          .read(Source.of(Path.of("instances/salbp-2/door-line.json"), Map.of()))
          .problemInstance();

  private static Limits limits(boolean interrupted) {
    return new Limits(Duration.ofMinutes(2), Duration.ZERO, 1L << 28, () -> interrupted);
  }

  private static <I, S> Certifying<S> certify(
      ProblemInstance<I, S> subject, long claimed, Limits limits) {
    Incumbent<S> incumbent =
        new Incumbent<>(
            subject.problem().sense(),
            plan -> subject.problem().check(subject.instance(), plan),
            limits,
            0,
            snapshot -> {});
    incumbent.offerBound(Score.of(claimed), Origin.of("a search"));
    return Certifying.of(subject, incumbent, true, limits);
  }

  @Test
  void aFalseBoundIsExposedByALine() {
    Limits limits = limits(false);
    Certifying<?> outcome = certify(DOOR, 84, limits);
    assertThat(limits.faults()).singleElement().asString().contains("a search claims the bound 84");
    assertThat(outcome.snapshot().best().score()).isEqualTo(Score.of(83));
    assertThat(outcome.snapshot().bound()).isNotEqualTo(Score.of(84));
  }

  @Test
  void anInterruptedRunCertifiesWhatItCanAndSaysSo() {
    Certifying<?> outcome = certify(DOOR, 83, limits(true));
    assertThat(outcome.certificate().orElseThrow().bound()).isEqualByComparingTo("81");
    assertThat(outcome.notes()).singleElement().asString().contains("only 81 of the bound 83");
  }

  @Test
  void aVerifiedBoundTakesThePlaceOfAWeakerOne() {
    assertThat(certify(DOOR, 70, limits(false)).snapshot().bound()).isEqualTo(Score.of(81));
  }
}
