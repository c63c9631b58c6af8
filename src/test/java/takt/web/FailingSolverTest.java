package takt.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import takt.Instance;
import takt.Takt;

/** The server outlives its solver. Shell scripts stand in for the ways in which an engine fails. */
@Timeout(120)
class FailingSolverTest {
  private static final Instance DOOR = Takt.read(Path.of("instances/salbp-2/door-line.json"));

  /** It gets ready, takes a job, and sends a result whose objective is its process's number. */
  private static final String BEGINS =
      """
      echo 'takt {"ready":true}'; read -r job; echo 'a line of an engine'
      printf '%s%s%s\\n' 'takt {"result":"{\\"objective\\":' $$ '}"}'
      """;

  @Test
  void aSolverThatAbortsLeavesItsBestResultAndIsReplaced() throws IOException {
    try (Workbench workbench = with(BEGINS + "printf 'takt {\"resu'; kill -KILL $$")) {
      Client client = new Client(workbench.address());
      JsonNode first = client.awaitEnd(client.start(DOOR, 60));
      JsonNode second = client.awaitEnd(client.start(DOOR, 60));

      assertThat(first.get("error").asText()).contains("ended unexpectedly");
      assertThat(first.at("/result/objective").asLong()).isPositive();
      assertThat(second.at("/result/objective").asLong())
          .isPositive()
          .isNotEqualTo(first.at("/result/objective").asLong());
    }
  }

  @Test
  void aSolverThatIgnoresTheStopIsEndedAndTheQueueHasALimit() throws IOException {
    try (Workbench workbench = with(BEGINS + "while read -r line; do :; done")) {
      Client client = new Client(workbench.address());
      String stuck = client.start(DOOR, 3600);
      long process =
          client.await(stuck, json -> json.hasNonNull("result")).at("/result/objective").asLong();
      List<String> waiting =
          Stream.generate(() -> client.start(DOOR, 3600)).limit(Runs.MAX_WAITING).toList();

      assertThat(client.get(waiting.get(0)).json().get("state").asText()).isEqualTo("queued");
      assertThat(client.post("runs", Client.about(DOOR)).status()).isEqualTo(429);
      assertThat(client.send("DELETE", waiting.get(0), "").json().get("state").asText())
          .isEqualTo("done");
      assertThat(client.post("runs", Client.about(DOOR)).status()).isEqualTo(201);

      client.send("DELETE", stuck, "");
      assertThat(client.awaitEnd(stuck).at("/result/stoppedBy").asText()).isEqualTo("interrupt");
      assertThat(ProcessHandle.of(process)).isEmpty();
      assertThat(
              client.await(waiting.get(1), json -> json.hasNonNull("result")).get("state").asText())
          .isEqualTo("running");
    }
  }

  @Test
  void aSolverThatCannotStartFailsTheRun() throws IOException {
    try (Workbench workbench = with("exit 1")) {
      Client client = new Client(workbench.address());

      assertThat(client.awaitEnd(client.start(DOOR, 60)).get("error").asText())
          .contains("could not be started");
    }
  }

  private static Workbench with(String script) throws IOException {
    return Workbench.start(0, List.of("sh", "-c", script), null, Throwable::printStackTrace);
  }
}
