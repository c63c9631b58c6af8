package takt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import takt.Status;

/** The incumbent derives the status, and refuses to let a false claim through. */
class IncumbentTest {
  /** A solution is its own score; a negative one breaks a rule. */
  private static Incumbent<Score> incumbent(Sense sense, double gap) {
    Limits limits = new Limits(Duration.ofHours(1), Duration.ZERO, () -> false);
    return new Incumbent<>(
        sense,
        score -> new Verdict(score, score.value() < 0 ? List.of("negative") : List.of()),
        limits,
        gap,
        standing -> {});
  }

  @Test
  void optimalOnlyWhenASolutionMeetsTheBound() {
    Incumbent<Score> incumbent = incumbent(Sense.MIN, 0);
    incumbent.offerBound(Score.of(8), "weak");
    assertThat(incumbent.standing().status()).isEqualTo(Status.UNKNOWN);
    incumbent.offer(Score.of(10), "first");
    incumbent.offer(Score.of(11), "worse");
    incumbent.offerBound(Score.of(7), "weaker");
    assertThat(incumbent.standing().status()).isEqualTo(Status.FEASIBLE);
    assertThat(incumbent.standing().gap()).hasValue(0.2);
    incumbent.offerBound(Score.of(10), "proof");
    assertThat(incumbent.standing().status()).isEqualTo(Status.OPTIMAL);
    assertThat(incumbent.closed()).isTrue();
    assertThat(incumbent.standing().trace())
        .extracting(Standing.Event::by)
        .containsExactly("weak", "first", "proof");
  }

  @Test
  void falseClaimsAreInternalErrors() {
    Incumbent<Score> incumbent = incumbent(Sense.MAX, 0);
    incumbent.offerBound(Score.of(20), "bound");
    incumbent.offer(Score.of(10), "search");
    assertThatThrownBy(() -> incumbent.offer(Score.of(-1), "search"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("negative");
    assertThatThrownBy(() -> incumbent.offer(Score.of(21), "search"))
        .hasMessageContaining("claims the bound 20");
    assertThatThrownBy(() -> incumbent.offerBound(Score.of(9), "bound"))
        .hasMessageContaining("claims the bound 9");
    assertThatThrownBy(() -> incumbent.proveInfeasible("no", "engine"))
        .hasMessageContaining("claims infeasibility");
    assertThat(incumbent.standing().status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aSmallGapClosesTheRunWithoutAProof() {
    Incumbent<Score> incumbent = incumbent(Sense.MIN, 0.1);
    incumbent.offerBound(Score.of(3, 91), "bound");
    incumbent.offer(Score.of(4, 91), "search");
    assertThat(incumbent.closed()).isFalse();
    incumbent.offer(Score.of(3, 100), "search");
    assertThat(incumbent.standing().gap()).hasValue(0.09);
    assertThat(incumbent.closed()).isTrue();
    assertThat(incumbent.standing().status()).isEqualTo(Status.FEASIBLE);
  }
}
