package takt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;

/** The incumbent derives the status, and refuses to let a false claim through. */
class IncumbentTest {
  /** A solution is its own score; a negative one breaks a rule. */
  private static Incumbent<Score> incumbent(Sense sense, double gap) {
    Limits limits = new Limits(Duration.ofHours(1), Duration.ZERO, 1 << 20, () -> false);
    return new Incumbent<>(
        sense,
        score -> new Verdict(score, score.value() < 0 ? List.of("negative") : List.of()),
        limits,
        gap,
        snapshot -> {});
  }

  @Test
  void optimalOnlyWhenASolutionMeetsTheBound() {
    Incumbent<Score> incumbent = incumbent(Sense.MIN, 0);
    incumbent.offerBound(Score.of(8), Origin.of("weak"));
    assertThat(incumbent.snapshot().hasAnswer()).isFalse();
    incumbent.offer(Score.of(10), Origin.of("first"));
    incumbent.offer(Score.of(11), Origin.of("worse"));
    incumbent.offerBound(Score.of(7), Origin.of("weaker"));
    assertThat(incumbent.snapshot().isOptimal()).isFalse();
    assertThat(incumbent.snapshot().gap()).hasValue(0.2);
    incumbent.offerBound(Score.of(10), Origin.of("proof"));
    assertThat(incumbent.snapshot().isOptimal()).isTrue();
    assertThat(incumbent.closed()).isTrue();
    assertThat(incumbent.snapshot().trace())
        .extracting(event -> event.by().name())
        .containsExactly("weak", "first", "proof");
  }

  @Test
  void falseClaimsAreInternalErrors() {
    Incumbent<Score> incumbent = incumbent(Sense.MAX, 0);
    incumbent.offerBound(Score.of(20), Origin.of("bound"));
    incumbent.offer(Score.of(10), Origin.of("search"));
    assertThatThrownBy(() -> incumbent.offer(Score.of(-1), Origin.of("search")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("negative");
    assertThatThrownBy(() -> incumbent.offer(Score.of(21), Origin.of("search")))
        .hasMessageContaining("claims the bound 20");
    assertThatThrownBy(() -> incumbent.offerBound(Score.of(9), Origin.of("bound")))
        .hasMessageContaining("claims the bound 9");
    assertThatThrownBy(() -> incumbent.proveInfeasible("no", Origin.of("engine")))
        .hasMessageContaining("claims infeasibility");
    assertThat(incumbent.snapshot().isOptimal()).isFalse();
  }

  @Test
  void aSmallGapClosesTheRunWithoutAProof() {
    Incumbent<Score> incumbent = incumbent(Sense.MIN, 0.1);
    incumbent.offerBound(Score.of(3, 91), Origin.of("bound"));
    incumbent.offer(Score.of(4, 91), Origin.of("search"));
    assertThat(incumbent.closed()).isFalse();
    incumbent.offer(Score.of(3, 100), Origin.of("search"));
    assertThat(incumbent.snapshot().gap()).hasValue(0.09);
    assertThat(incumbent.closed()).isTrue();
    assertThat(incumbent.snapshot().isOptimal()).isFalse();
  }

  @Test
  void aSlowListenerHoldsUpNoOtherThread() throws InterruptedException {
    CountDownLatch listening = new CountDownLatch(1);
    Semaphore goOn = new Semaphore(0);
    List<Score> heard = new CopyOnWriteArrayList<>();
    Incumbent<Score> incumbent =
        new Incumbent<>(
            Sense.MIN,
            score -> new Verdict(score, List.of()),
            new Limits(Duration.ofHours(1), Duration.ZERO, 1 << 20, () -> false),
            0,
            now -> {
              listening.countDown();
              goOn.acquireUninterruptibly();
              heard.add(now.best().score());
            });
    Thread first = new Thread(() -> incumbent.offer(Score.of(9), Origin.of("first")));
    first.start();
    listening.await();
    assertTimeoutPreemptively(
        Duration.ofMinutes(1), () -> incumbent.offer(Score.of(8), Origin.of("second")));
    goOn.release(2);
    first.join();
    assertThat(heard).containsExactly(Score.of(9), Score.of(8));
  }
}
