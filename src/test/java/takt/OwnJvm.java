package takt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a main class in a JVM of its own, for tests that need another heap or environment. */
public final class OwnJvm {
  private OwnJvm() {}

  /** The arguments are those of {@code java}. Returns all that it printed; it must exit with 0. */
  public static String run(Map<String, String> environment, List<String> arguments)
      throws IOException {
    ProcessBuilder builder = builder(arguments).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
    return output;
  }

  /** The same process, for a test that talks to it while it runs. */
  public static ProcessBuilder builder(List<String> arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }
}
