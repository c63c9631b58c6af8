package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import takt.OwnJvm;
import takt.Takt;
import takt.web.Client;

/** {@code takt serve} as a process. */
@Timeout(120)
class ServeCommandTest {
  private static final String DOOR = "instances/salbp-2/door-line.json";

  @Test
  void itPrintsOneAddressOffersItsFileAndTakesItsSolverWithIt() throws IOException {
    Process server =
        OwnJvm.builder(
                List.of(
                    Main.class.getName(),
                    "serve",
                    DOOR,
                    "--stations",
                    "4",
                    "--port",
                    "0",
                    "--no-open"))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader output = server.inputReader(StandardCharsets.UTF_8)) {
      String address = output.readLine();
      assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{48}");
      Client client = new Client(address);
      JsonNode file = client.get("start").json().get("file");
      assertThat(file.get("name").asText()).isEqualTo("door-line.json");
      assertThat(file.get("fields")).hasToString("{\"stations\":\"4\"}");
      assertThat(client.awaitEnd(client.start(Takt.read(Path.of(DOOR)), 60)).get("bound").asText())
          .isEqualTo("83");

      List<ProcessHandle> solvers = server.children().toList();
      server.toHandle().destroy();
      assertThat(output.readLine()).isNull();
      assertThat(server.onExit().join().exitValue()).isEqualTo(143);
      assertThat(solvers).hasSize(1).noneMatch(ProcessHandle::isAlive);
    } finally {
      server.destroyForcibly();
    }
  }

  @Test
  void noOtherCommandLoadsTheServer() throws IOException {
    String classes =
        OwnJvm.run(Map.of(), List.of("-verbose:class", Main.class.getName(), "convert", DOOR));

    assertThat(classes).contains("takt.cli.ServeCommand").doesNotContain("takt.web.", "httpserver");
  }
}
