package takt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.format.Json;

/** The promises of the public API. */
class TaktTest {
  private static final Instance DOOR = Takt.read(Path.of("instances/salbp-2/door-line.json"));

  /** A line that no method proves in any time a test would wait. */
  private static Instance hard() {
    return Takt.generate(
        "salbp-2",
        Map.of(
            "tasks",
            "150",
            "stations",
            "70",
            "times",
            "middle",
            "orderStrength",
            "0.3",
            "cycleTime",
            "10000"),
        1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "choco", "cpsat", "mip", "lns", "ibs", "ibt-ga"})
  void theTimeLimitEndsEveryMethodWithItsBestPlan(String method) {
    Result result =
        Takt.solve(hard(), TestBench.settings(method).withTimeLimit(Duration.ofMillis(700)));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stoppedBy()).contains("time-limit");
  }

  @Test
  void cancellingKeepsThePlanThatTheListenerSaw() {
    AtomicReference<Result> seen = new AtomicReference<>();
    Result result =
        Takt.solve(
            hard(),
            TestBench.settings("auto")
                .withListener(seen::set)
                .withCancellation(() -> seen.get() != null && seen.get().objective().isPresent()));
    assertThat(result.stoppedBy()).contains("interrupt");
    assertThat(result.objective()).isPresent().isEqualTo(seen.get().objective());
  }

  @Test
  void aGapEndsTheRunWithoutClaimingAProof() {
    Result result = Takt.solve(hard(), TestBench.settings("auto").withGap(0.3));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stoppedBy()).contains("gap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "choco", "cpsat", "mip"})
  void oneThreadAndOneSeedRepeatTheSolution(String method) {
    Instance line =
        Takt.generate(
            "salbp-2",
            Map.of(
                "tasks",
                method.equals("auto") ? "60" : "16",
                "stations",
                method.equals("auto") ? "16" : "4"),
            5);
    Settings settings = TestBench.settings(method).withColdStart().withSeed(3);
    assertThat(Takt.solve(line, settings).plan().orElseThrow().toJson())
        .isEqualTo(Takt.solve(line, settings).plan().orElseThrow().toJson());
  }

  @ParameterizedTest
  @ValueSource(strings = {"choco", "cpsat", "mip"})
  void aColdRunOwesNothingToOtherMethods(String method) {
    JsonNode trace =
        Json.parseObject(Takt.solve(DOOR, TestBench.settings(method).withColdStart()).toJson())
            .get("trace");
    assertThat(trace.findValuesAsText("method")).containsOnly(method);
  }

  @Test
  void aStartIsKeptUnlessItIsBeaten() {
    Plan best = Takt.solve(DOOR, TestBench.settings("auto")).plan().orElseThrow();
    Result result = Takt.solve(DOOR, TestBench.settings("cpsat").withStart(best));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.foundBy()).contains("start");
    assertThat(result.details()).containsKeys("loads", "efficiency");
    assertThatThrownBy(
            () -> Takt.solve(DOOR, Settings.defaults().withStart(Plan.parse("{\"stations\":[]}"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is in no station");
  }

  @Test
  void usersTextStaysTextInThePageAndOnTheTerminal() {
    Result result =
        Takt.solve(
            Takt.parse(
                """
        {"problem": "salbp-1", "name": "<script>", "cycleTime": 5, "tasks": [{"id": "\\"><b>&\\u001b[2J", "time": 2}]}"""),
            Settings.defaults());
    assertThat(result.toHtml())
        .contains("&lt;script&gt;", "&quot;&gt;&lt;b&gt;&amp;")
        .doesNotContain("<script>", "<b>");
    assertThat(result.toText()).contains("\\x1b[2J").doesNotContain("\u001b");
  }
}
