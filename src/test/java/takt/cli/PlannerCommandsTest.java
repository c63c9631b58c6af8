package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a sheet to a plan, a check, a sweep and a page. */
class PlannerCommandsTest {
  private static final String SEATS = "instances/tables/seat-line.csv";

  @TempDir Path folder;

  @Test
  void ownPlanIsHeldAgainstTheBound() {
    ObjectNode check =
        Invocation.of("check", SEATS, SEATS, "--set", "stations=5", "--time-limit", "2m", "--json")
            .json();
    assertThat(check.get("objective").asInt()).isEqualTo(98);
    assertThat(check.get("bound")).isEqualTo(check.get("best"));
    assertThat(check.get("gap").asDouble()).isPositive();
  }

  @Test
  void startIsImprovedAndItsMovesAreListed() {
    ObjectNode result =
        Invocation.of(
                "solve",
                SEATS,
                "--set",
                "stations=5",
                "--set",
                "maxMoves=3",
                "--start",
                SEATS,
                "--json")
            .json();
    assertThat(result.get("objective").asInt()).isLessThan(98);
    assertThat(result.get("changes"))
        .hasSizeBetween(1, 3)
        .hasSameSizeAs(result.at("/details/moved"));
  }

  @Test
  void sweepGivesATableAndAChart() {
    Invocation sweep =
        Invocation.of(
            "sweep",
            SEATS,
            "--vary",
            "stations=2..4,6",
            "--json",
            "--out",
            folder.resolve("s.csv"),
            "--report",
            folder.resolve("s.html"));
    assertThat(sweep.code()).isZero();
    assertThat(sweep.json().get("runs").findValuesAsText("status"))
        .containsExactly("infeasible", "optimal", "optimal", "optimal");
    assertThat(folder.resolve("s.csv"))
        .content()
        .startsWith("stations,status,objective,bound,change,seconds\n2,infeasible")
        .hasLineCount(5);
    assertThat(folder.resolve("s.html")).content().contains("<svg");
    assertThat(Invocation.of("sweep", SEATS, "--vary", "stations=a..b").err())
        .contains("write it like");
  }

  @Test
  void savedResultIsDrawnOnlyWithItsOwnInstance() {
    Path saved = folder.resolve("result.json");
    Invocation.of(
        "solve",
        SEATS,
        "--set",
        "stations=5",
        "--out",
        saved,
        "--report",
        folder.resolve("plan.html"));
    String drawn = Invocation.of("report", SEATS, saved, "--set", "stations=5").out();
    assertThat(drawn).contains("optimal, unverified");
    assertThat(folder.resolve("plan.html")).hasContent(drawn.replace(", unverified", ""));
    assertThat(Invocation.of("report", SEATS, saved, "--set", "stations=4").err())
        .contains("does not fit the instance");
    assertThat(Invocation.of("report", SEATS, SEATS, "--set", "stations=4").out())
        .contains("not valid", "broken rule");
  }

  @Test
  void completionKnowsCommandsAndProblems() {
    assertThat(Invocation.of("completion").out()).contains("sweep", "--time-limit", "salbp-2");
  }
}
