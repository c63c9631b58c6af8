package takt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.TestBench;
import takt.format.workbook.Workbooks;

/** The options for sheets, and where their warnings go. */
class SheetOptionsTest {
  private static final String TASKS = "Task,Time (s)\nshell,40\nmotor,41\ncap,40\n";

  @TempDir Path folder;

  @Test
  void standardInputAndTheShortFormsGiveTheQuestion() {
    assertThat(
            Invocation.piping(TASKS, "solve", "-", "--stations", 2, "--json")
                .json()
                .get("objective")
                .asInt())
        .isEqualTo(80);
    assertThat(
            Invocation.piping(TASKS, "convert", "-", "--demand", 400, "--available-time", "7.5h")
                .json()
                .get("cycleTime")
                .asText())
        .isEqualTo("67.5");
    assertThat(
            Invocation.piping(
                    TASKS,
                    "sweep",
                    "-",
                    "--available-time",
                    "1h",
                    "--vary",
                    "demand=20,80",
                    "--json")
                .json()
                .get("runs")
                .valueStream()
                .map(run -> run.at("/result/objective").asInt()))
        .containsExactly(1, 3);
  }

  @Test
  void theFlagsOfARefusalCanBePasted() {
    String table = "Nr,Mes 1,Mes 2,Avant\n1,9,12,\n2,4,30,1\n3,7,8,1\n";
    Invocation refused = Invocation.piping(table, "solve", "-", "--stations", 1);
    List<Integer> optima =
        Pattern.compile("--column \"(.*?)\"")
            .matcher(refused.err())
            .results()
            .map(
                flag ->
                    Invocation.piping(
                        table, "solve", "-", "--stations", 1, "--json", "--column", flag.group(1)))
            .map(run -> run.json().get("objective").asInt())
            .toList();
    assertThat(optima).containsExactly(20, 50);
  }

  @Test
  void aWarningIsInEveryFormOfTheAnswer() throws IOException {
    Path tasks = Files.writeString(folder.resolve("tasks.csv"), TASKS);
    Path page = folder.resolve("plan.html");
    Path book = folder.resolve("plan.xlsx");
    Invocation solved =
        Invocation.of("solve", tasks, "--stations", 2, "--report", page, "--out", book);
    assertThat(solved.out()).containsPattern("status +optimal\n +warning +no precedence");
    assertThat(page).content().contains("no precedence");
    assertThat(Workbooks.read(Files.readAllBytes(book)).get(1).rows().toString())
        .contains("no precedence");
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("solve", tasks, "--json"),
            List.of("bound", tasks),
            List.of("bound", tasks, "--json"),
            List.of("check", tasks, book),
            List.of("check", tasks, book, "--json"),
            List.of("report", tasks, book),
            List.of("sweep", tasks, "--vary", "stations=1,2"))) {
      assertThat(
              Invocation.of(Stream.concat(command.stream(), Stream.of("--stations", 2)).toArray())
                  .out())
          .as(command.toString())
          .contains("no precedence");
    }
  }

  @Test
  void anOutputDoesNotReplaceTheFileOfPrecedence() throws IOException {
    Path arcs = Files.writeString(folder.resolve("arcs.csv"), "shell,cap\n");
    Invocation run =
        Invocation.piping(
            TASKS, "solve", "-", "--stations", 2, "--precedence", arcs, "--out", arcs);
    assertThat(run.err()).contains("would be lost");
    assertThat(arcs).hasContent("shell,cap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3/3/6/3/1,2/-1,-1 | --stations=2 | salbp-2",
        "3/3/6/3/1,2/-1,-1 | --cycle-time=9 | salbp-1",
        "<number of tasks>/1/<cycle time>/9/<task times>/1 3/<end> | | salbp-1",
        "<number of tasks>/1/<cycle time>/9/<task times>/1 3/<end> | --stations=2 | salbp-2",
        "# a day, by hand/3 1 2/1/2/0 2 0/1 1 1 | | csp",
        "number of jobs, number of machines :/2 2/processing times :/1 2/3 4 | | blocking-flowshop",
        "{\"cycleTime\": 9, \"stationArea\": 4, \"tasks\": [{\"id\": 1, \"time\": 2}]} | | tsalbp-1"
      })
  void theFormatAndTheFieldsSayTheProblem(String lines, String option, String problem) {
    Object[] command =
        Stream.concat(Stream.of("convert", "-"), Stream.ofNullable(option)).toArray();
    assertThat(Invocation.piping(lines.replace('/', '\n'), command).json().get("problem").asText())
        .isEqualTo(problem);
  }

  @Test
  void sheetsFromTheFieldGiveTheirValues() throws IOException {
    Path field = TestBench.SHARED.resolve("planner/field");
    assumeTrue(Files.isDirectory(field));
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    for (CSVRecord row : CSVParser.parse(Files.readString(field.resolve("expected.csv")), format)) {
      Stream<String> arguments =
          Pattern.compile("\"(.*?)\"|(\\S+)")
              .matcher(row.get("file") + " " + row.get("arguments"))
              .results()
              .map(word -> word.group(word.group(1) == null ? 2 : 1))
              .map(
                  word ->
                      Files.exists(field.resolve(word)) ? field.resolve(word).toString() : word);
      Invocation run =
          Invocation.of(Stream.concat(Stream.of("solve", "--json"), arguments).toArray());
      if (row.get("objective").equals("error")) {
        assertThat(run.code()).as(row.toString()).isEqualTo(Exit.BAD_INPUT);
      } else {
        assertThat(run.json().path("objective").asDouble())
            .as(row.toString())
            .isCloseTo(Double.parseDouble(row.get("objective")), Offset.offset(5e-5));
      }
    }
  }

  @Test
  void aBalanceBecomesTheStationTimesOfItsSequence() throws IOException {
    String line = "Task,Predecessors,Time A,Time B\n1,,6,2\n2,1,3,3\n3,2,2,9\nDemand,,3,1\n";
    Path plan = Files.writeString(folder.resolve("plan.csv"), "Task,Station\n1,1\n2,1\n3,2\n");
    assertThat(
            Invocation.piping(
                    line,
                    "convert",
                    "-",
                    "--stations",
                    2,
                    "--set",
                    "tolerancePercent=25",
                    "--plan",
                    plan,
                    "--problem",
                    "mmsp-w",
                    "--set",
                    "window=10")
                .json()
                .toString())
        .contains(
            "\"cycleTime\":8,",
            "{\"id\":\"2\",\"window\":10}",
            "\"demand\":3,\"times\":[9,2]",
            "\"times\":[5,9]");
    assertThat(
            Invocation.piping(
                    line, "convert", "-", "--cycle-time", 8, "--plan", plan, "--problem", "mmsp-w")
                .err())
        .contains("the plan breaks a rule");
    assertThat(Invocation.piping(line, "convert", "-", "--stations", 2, "--plan", plan).err())
        .contains("add --problem mmsp-w");
  }
}
