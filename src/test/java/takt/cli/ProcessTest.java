package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.Instance;
import takt.Plan;
import takt.Takt;
import takt.format.Json;

/** What only a JVM of its own can show. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class ProcessTest {
  @TempDir private Path folder;

  private Process start(String javaOption, String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<String> jvm =
        Stream.of(
            java,
            javaOption,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return new ProcessBuilder(Stream.concat(jvm, Stream.of(arguments)).toList())
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "choco", "cpsat", "mip"})
  void aSignalGivesTheBestPlanSoFar(String method) throws Exception {
    Instance hard =
        Takt.generate(
            "salbp-2",
            Map.of(
                "tasks",
                "120",
                "stations",
                "55",
                "times",
                "middle",
                "orderStrength",
                "0.3",
                "cycleTime",
                "10000"),
            1);
    Path file = Files.writeString(folder.resolve("hard.json"), hard.toJson());
    Path out = folder.resolve("out.json");
    Process process =
        start(
            "-Xmx1g",
            "solve",
            file.toString(),
            "--method",
            method,
            "--time-limit",
            "150s",
            "--json",
            "--out",
            out.toString());
    try {
      while (!Files.exists(out) && process.isAlive()) {
        Thread.sleep(50);
      }
      // Long enough, as a rule, for the engine to be searching; the outcome is the same if not.
      Thread.sleep(2000);
      process.toHandle().destroy();
      assertThat(process.waitFor()).isEqualTo(143);
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.resolve("stdout"))
        .content()
        .hasLineCount(1)
        .contains("\"stoppedBy\":\"interrupt\"")
        .isEqualTo(Files.readString(out));
    assertThat(Takt.check(hard, Plan.read(out)).valid()).isTrue();
  }

  @Test
  void aKilledRunLeavesAWholeFileToResumeFrom() throws Exception {
    Instance hard = Takt.generate("blocking-flowshop", Map.of("jobs", "60", "stations", "10"), 1);
    Path file = Files.writeString(folder.resolve("hard.json"), hard.toJson());
    Path out = folder.resolve("out.json");
    Process process =
        start("-Xmx1g", "solve", file.toString(), "--time-limit", "150s", "--out", out.toString());
    while (!Files.exists(out) && process.isAlive()) {
      Thread.sleep(50);
    }
    process.destroyForcibly().waitFor();
    long saved = Json.parseObject(Files.readString(out)).get("objective").asLong();
    ObjectNode resumed =
        Invocation.of(
                "solve", file, "--start", out, "--out", out, "--time-limit", "500ms", "--json")
            .json();
    assertThat(resumed.get("objective").asLong()).isPositive().isLessThanOrEqualTo(saved);
  }

  @Test
  void anEasyRunLoadsNoEngine() throws Exception {
    assertThat(start("-verbose:class", "solve", "instances/salbp-2/door-line.json").waitFor())
        .isZero();
    assertThat(folder.resolve("stdout"))
        .content()
        .contains("optimal")
        .doesNotContain("com.google.ortools", "org.chocosolver.solver.Solver ");
  }
}
