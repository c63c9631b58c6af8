package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import takt.format.Json;

/** {@code takt rollover} on a line with one option, 1/2. */
class RolloverCommandTest {
  @TempDir private Path folder;

  private Path shift(String name, int with, int without) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "%d 1 2\n1\n2\n0 %d 1\n1 %d 0\n".formatted(with + without, with, without));
  }

  @Test
  void carriesCarsOnAndSlowsTheLineForTheRest() throws IOException {
    Invocation run =
        Invocation.of(
            "rollover", shift("early", 5, 1), shift("late", 1, 2), shift("night", 3, 0), "--json");
    assertThat(run.code()).isZero();
    JsonNode month = run.json();
    assertThat(
            month
                .get("shifts")
                .valueStream()
                .map(shift -> shift.get("carriedIn") + ">" + shift.get("result").get("objective")))
        .containsExactly("0>3", "3>5", "1>1");
    assertThat(month.get("leftOver").asInt()).isEqualTo(3);
    assertThat(Json.line(month.get("rest")))
        .contains("\"problem\":\"slow-csp\"", "\"status\":\"optimal\",\"objective\":1,");
  }

  @Test
  void aMonthThatFitsHasNoRest() throws IOException {
    assertThat(
            Invocation.of("rollover", shift("early", 3, 1), shift("late", 0, 2), "--method", "f1")
                .out())
        .contains("0 cars are left")
        .doesNotContain("slowdown");
  }

  @Test
  void aModelThatChangesItsOptionsIsRefused() throws IOException {
    Invocation run =
        Invocation.of(
            "rollover",
            shift("early", 1, 1),
            Files.writeString(folder.resolve("late"), "1 1 1\n1\n2\n0 1 0\n"));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("late: model \"0\" has other options").hasLineCount(1);
  }
}
