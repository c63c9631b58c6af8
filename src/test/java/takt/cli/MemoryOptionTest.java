package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import takt.Takt;

/** The memory budget of a run. */
class MemoryOptionTest {
  private static final String DAY =
      Takt.generate("orv", Map.of("units", "40", "models", "12", "components", "8"), 1).toJson();

  private static Invocation solveWithin(String memory) {
    return Invocation.piping(
        DAY,
        "solve",
        "-",
        "--method",
        "dp",
        "-P",
        "off=completion",
        "--threads",
        1,
        "--time-limit",
        "10m",
        "--memory",
        memory,
        "--json");
  }

  @Test
  void aSearchThatNeedsMoreThanItsBudgetEndsWithAPlanAndAValidBound() {
    ObjectNode small = solveWithin("16m").json();
    ObjectNode large = solveWithin("1g").json();
    assertThat(small.at("/settings/memory").asLong()).isEqualTo(16L << 20);
    assertThat(small.get("status").asText()).isEqualTo("feasible");
    assertThat(small.get("stoppedBy").asText()).isEqualTo("method");
    assertThat(large.get("status").asText()).isEqualTo("optimal");
    assertThat(large.get("objective").decimalValue())
        .isBetween(small.get("bound").decimalValue(), small.get("objective").decimalValue());
  }

  @Test
  void aBudgetThatIsNoSizeOrTooSmallIsRefused() {
    assertThat(solveWithin("plenty").err()).contains("--memory", "500m");
    assertThat(solveWithin("1m").err()).contains("at least 16 MB");
  }
}
