package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.format.Json;

/** The commands, their output and their exit codes. */
class CommandsTest {
  private static final String DOOR = "instances/salbp-2/door-line.json";

  @TempDir private Path folder;

  @Test
  void aSequenceIsWrittenAsTheChallengesRanking(@TempDir Path own) throws IOException {
    Path ranking = own.resolve("ranking.txt");
    assertThat(
            Invocation.of(
                    "solve",
                    "instances/csp-roadef/morning.json",
                    "--method",
                    "heuristic",
                    "--ranking",
                    ranking)
                .code())
        .isZero();
    assertThat(Files.readAllLines(ranking))
        .startsWith("Sequence rank;Identifier")
        .hasSize(25)
        .last()
        .asString()
        .startsWith("24;");
    assertThat(
            Invocation.of("solve", "instances/salbp-2/door-line.json", "--ranking", ranking).code())
        .isEqualTo(2);
  }

  @Test
  void solvePrintsTheFiguresAndABarPerStation() {
    Invocation run = Invocation.of("solve", DOOR);
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .containsPattern("status +optimal\n +cycle time +83\n +bound +83\n +gap +0.00%")
        .containsPattern("line efficiency +97.35%");
    assertThat(run.out().lines().filter(line -> line.contains("[#"))).hasSize(5);
    assertThat(run.err()).contains("best 83  bound 83").doesNotContain("\r");
  }

  @Test
  void aTerminalGetsOneRedrawnLineAndQuietGetsNone() {
    assertThat(Invocation.in(true, () -> false, "solve", DOOR).err())
        .contains("\r")
        .doesNotContain("\n");
    assertThat(Invocation.of("solve", DOOR, "--quiet").err()).isEmpty();
  }

  @Test
  void theResultHasTheContractsFields() {
    ObjectNode result =
        Invocation.of("solve", DOOR, "--json", "--time-limit", "2m", "--threads", "1").json();
    assertThat(result.fieldNames())
        .toIterable()
        .containsExactly(
            "formatVersion",
            "problem",
            "instance",
            "sense",
            "status",
            "objective",
            "bound",
            "gap",
            "solution",
            "method",
            "foundBy",
            "boundBy",
            "stoppedBy",
            "seconds",
            "settings",
            "details",
            "warnings",
            "trace");
    assertThat(Json.line(result))
        .contains(
            "\"status\":\"optimal\",\"objective\":83,\"bound\":83,\"gap\":0.0",
            "\"timeLimit\":120,\"threads\":1,\"seed\":1");
  }

  @Test
  void aFailingFileGetsItsLineAndTheRestStillRun() {
    Invocation run =
        Invocation.of(
            "solve",
            "missing.json",
            "instances/salbp-1/door-line.json",
            "--set",
            "cycleTime=50",
            "--json");
    List<ObjectNode> lines = run.out().lines().map(Json::parseObject).toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0).get("error").asText()).contains("no such file");
    assertThat(Json.line(lines.get(1)))
        .contains("\"status\":\"infeasible\",\"objective\":null", "trim-panel");
    assertThat(run.code()).isEqualTo(2);
    assertThat(
            Invocation.of("solve", "instances/salbp-1/door-line.json", "--set", "cycleTime=50")
                .code())
        .isEqualTo(3);
  }

  @Test
  void aColdRunThatIsStoppedAtOnceHasNoSolution() {
    Invocation run =
        Invocation.in(false, () -> true, "solve", DOOR, "--method", "choco", "--cold", "--json");
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.out()).contains("\"status\":\"unknown\"", "\"solution\":null");
  }

  @Test
  void aSavedResultCanBeCheckedAndStartedFrom() throws IOException {
    Path plan = folder.resolve("plan.json");
    Invocation.of("solve", DOOR, "--out", plan, "--report", folder.resolve("plan.html"));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder("plan.json", "plan.html");
    }
    assertThat(Invocation.of("check", DOOR, plan, "--json").out())
        .startsWith("{\"valid\":true,\"objective\":83,\"violations\":[],\"details\":{");
    assertThat(
            Invocation.of("solve", DOOR, "--start", plan, "--out", plan, "--json")
                .json()
                .get("foundBy")
                .asText())
        .isEqualTo("start");
    Invocation tooFew = Invocation.of("check", DOOR, plan, "--set", "stations=4");
    assertThat(tooFew.code()).isEqualTo(3);
    assertThat(tooFew.out()).contains("the plan lists 5 stations, but the line has 4");
  }

  @Test
  void theOtherCommandsPrintTheirFormats() {
    assertThat(Invocation.of("bound", DOOR, "--json").out())
        .containsPattern(
            "^\\{\"bound\":8\\d,\"bounds\":\\[\\{\"name\":\"lb1\",\"value\":81,\"seconds\":");
    assertThat(Invocation.of("problems", "--json").out())
        .startsWith("[{\"id\":\"salbp-1\"")
        .contains("{\"name\":\"choco\",\"exact\":true");
    assertThat(Invocation.of("problems", "salbp-2").out())
        .contains("-P engine=choco", "--set stations=10");
    assertThat(Invocation.of("convert", DOOR, "--set", "stations=7").json().get("stations").asInt())
        .isEqualTo(7);
    assertThat(Invocation.of("generate", "salbp-1", "--set", "tasks=9").json().get("tasks"))
        .hasSize(9);
    assertThat(Invocation.of("export", DOOR, "--format", "lp").out())
        .contains("Minimize", "x_1_1", "End");
    assertThat(Invocation.of("export", DOOR, "--format", "mps").out())
        .contains("COLUMNS", "ENDATA");
    assertThat(Invocation.of("export", DOOR, "--format", "cpsat").out())
        .contains("variables {", "objective {");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve DOOR --method cpsta | did you mean \"cpsat\"?",
        "solve DOOR --problem salbp2 | did you mean \"salbp-2\"?",
        "solve DOOR --set station=4 | did you mean \"stations\"?",
        "solve DOOR --method lns -P engine=gurobi | one of choco, cpsat, mip",
        "solve DOOR --method bdp -P widht=3 | did you mean \"width\"?",
        "solve DOOR --method lns --cold | cannot start cold",
        "solve DOOR --cold --start x.json | exclude each other",
        "solve DOOR --time-limit soon | 500ms",
        "solve DOOR --threads 0 | threads is 0",
        "solve DOOR --gap 5 | 1%",
        "solve DOOR --out no/such/folder/x.json | cannot be written",
        "solve DOOR --out DOOR | would be lost",
        "solve DOOR --jsno | takt solve --help",
        "export DOOR --format xml | lp, mps, cpsat",
        "generate salbp-1 --set tasks=0 | from 1 to",
        "slove | did you mean solve?"
      })
  void aMistakeGetsOneLineAndExitTwo(String command, String message) {
    Invocation run = Invocation.of((Object[]) command.replace("DOOR", DOOR).split(" "));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }
}
