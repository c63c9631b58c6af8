package takt.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import takt.Check;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Specimen;
import takt.Takt;
import takt.TestBench;
import takt.format.sheet.Cell;
import takt.format.workbook.Workbooks;

/** Tables as people and spreadsheets save them. */
class TablesTest {
  private static final String TASKS = "Task,Time,Predecessors\na,1.5,\nb,2,a\nc,1200,\"a, b\"\n";

  @TempDir Path folder;

  static Stream<String> sameTasks() {
    return Stream.of(
        "\ufeffLine 2;;\r\n;;\r\nACTIVITY;Duration [min];Immediate predecessor(s)\r\na;1,5;-\r\nb;2;A\r\nc;1.200;a b\r\n;;\r\nTotal;1203,5;\r\n",
        "op\ttime_s\tsuccessors\towner\ra\t1.5 s\tb;c\tKim\rb\t2 s\tc\t\rc\t1,200 s\tnone\t\r",
        "sep=|\nID|Time|After\na|0:00:01.5|\n b |0:00:02|a\nc|0:20:00|a and b\n",
        "Task,Time (mm:ss),Predecessors\na,0:01.5,0\nb,0:02,a\nTask,Time (mm:ss),Predecessors\nc,20:00,a/b\n",
        "Task,Time,Predecessors\na,1.5,\nb,2,a\nc,1200,a;b\n,1203.5,\n");
  }

  @ParameterizedTest
  @MethodSource("sameTasks")
  void usualFormsGiveTheSameInstance(String text) throws IOException {
    assertThat(read(text, "stations=2").toJson()).isEqualTo(read(TASKS, "stations=2").toJson());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void encodingsKeepTheNames(String encoding) throws IOException {
    Path file =
        Files.write(
            folder.resolve("t.csv"),
            "Task;Time;Predecessors\nTür €;1;\nb;2;tür €\n".getBytes(encoding));
    assertThat(Takt.read(file, null, Map.of("stations", "2")).toJson())
        .contains("\"after\":[\"Tür €\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Task;Time;Predecessors/a;1,200;/b;3;a | row 2, column B (Time): \"1,200\" could have decimals or thousands",
        "Task,Time,Predecessors/a,1:30,/b,2:00,a | row 2, column B (Time): \"1:30\" could be minutes",
        "Task,Time,Predecessors/glass,1,/b,2,glas | row 3, column C (Predecessors): there is no task \"glas\"; did you mean \"glass\"?",
        "Task,Time,Predecessors/a,1,/b,2,/,7, | row 4, column A (Task): the cell is empty",
        "Task,Time,Predecessors/a,,/b,2, | row 2, column B (Time): the cell is empty",
        "Task,Time,After,Togeter/a,1,,/b,2,a,G | did you mean \"Together\"?",
        "Task,Time,Duration,After/a,1,2, | could both be \"Time\"",
        "Task,Time,After,Together/1,1,,2/2,1,,2 | could name tasks or groups",
        "Task,Time,After/a,1,b/b,1,a | form a loop"
      })
  void whatIsUnclearIsNamedWithItsPlace(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'), "stations=2"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anotherCodePageMustBeNamed() throws IOException {
    Path file =
        Files.write(folder.resolve("t.csv"), "Model,Demand\nСедан,1\n".getBytes("windows-1251"));
    assertThatThrownBy(() -> Takt.read(file)).hasMessageContaining("--set encoding");
    assertThat(Takt.read(file, null, Map.of("encoding", "windows-1251")).toJson())
        .contains("Седан");
  }

  @Test
  void columnsGiveThePlantRules() throws IOException {
    Instance instance =
        read(
            "No,Task,Time,After,Allowed stations,Station,Together,Apart from,Cost\n1,lift,1,,1-2; 4,1,G,,5\n2,bolt,1,1,,2,G,3,5\n3,test,1,2,any,new,,,5\n",
            "cycleTime=9 maxMoves=1");
    assertThat(instance.problem()).isEqualTo("salbp-1");
    assertThat(instance.toJson())
        .contains(
            "{\"id\":\"1\",\"time\":1,\"description\":\"lift\",\"allowedStations\":[1,2,4],\"currentStation\":1}",
            "[\"1\",\"2\"]",
            "[\"2\",\"3\"]");
    assertThat(instance.notes()).contains("ignored: column I (Cost).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Task,Time,After,Area/a,2,,3/b,2,a,3 | cycleTime=9 stationArea=4 | tsalbp-1 | 2",
        "Task,Time,After,Deviation/a,2,,3/b,2,a,1 | stations=1 protectionLevel=1 | rsalbp-1 | 7",
        "Task,Time A,Time B,After,Resources/a,2,4,,press/b,2,4,a, | problem=cost-albp cycleTime=5 stationCost=10 resourceCost=3 | cost-albp | 23",
        "Model,Qty,Roof (1:2),Frozen/A,2,yes,1-2/B,2,no, | | csp | 1",
        "Model,Qty,Colour,Roof (1 of 2)/A,2,red,1/B,1,blue,0 | | csp-roadef | 0",
        "Model,Qty,Roof (1:2),Special,Plan X/A,1,,,/B,2,,x,0/C,0,x,x,2 | | robust-csp | 0",
        "Model,Demand/A,1/B,1 | | prv | 0.5",
        "Model,Demand,Seat,Total/A,1,2,2/B,1,,0 | problem=orv | orv | 1",
        "Job,M1,M2/A,1,3/B,2,1 | problem=blocking-flowshop | blocking-flowshop | 5",
        "Model,Demand,Note,M1/A,2,big,5 | cycleTime=4 window=5 | mmsp-w | 1",
        "VIN,Color,Lane,Position/1,red,A,2/2,blue,A,1/3,red,A,3 | | crp | 1",
        "Car,Colours/1,red/2,blue/3,red;green | tables=1 | rfap | 2",
        "Car,Colour,Due,Weight/1,red,1,2/2,blue,1,3 | lanes=1 | paint-emission | 1 2",
        "Model,Demand,Body,Colour,Roof/A,1,van,red,x/B,1,van,red, | lanes=1 laneCapacity=1 | crp-pbs | 50"
      })
  void eachKindOfTableIsSolved(String rows, String settings, String problem, String objective)
      throws IOException {
    Instance instance = read(rows.replace('/', '\n'), settings == null ? "" : settings);
    assertThat(instance.problem()).isEqualTo(problem);
    assertThat(
            Takt.solve(instance, TestBench.settings("auto")).objective().orElseThrow().toString())
        .startsWith(objective);
  }

  @Test
  void workbookGivesNumbersAndTimesAsShown() throws IOException {
    Path file = folder.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      workbook.newWorksheet("Cover").value(0, 0, "Line 2");
      Worksheet sheet = workbook.newWorksheet("Tasks");
      List<String> headings = List.of("Task", "Time (s)", "Predecessors");
      IntStream.range(0, 3).forEach(column -> sheet.value(2, column + 1, headings.get(column)));
      sheet.value(3, 1, 1);
      sheet.value(3, 2, 0.1 + 0.2);
      sheet.value(4, 1, 2);
      sheet.value(4, 2, 83 / 86_400.0);
      sheet.style(4, 2).format("h:mm:ss").set();
      sheet.value(4, 3, 1);
    }
    assertThat(Takt.read(file, null, Map.of("stations", "2")).toJson())
        .contains("{\"id\":\"1\",\"time\":0.3}", "{\"id\":\"2\",\"time\":83,\"after\":[\"1\"]}");
  }

  @Test
  void workbookThatUnpacksToTooMuchIsRefused() throws IOException {
    Path file = folder.resolve("t.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabyte = 0; megabyte < 101; megabyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> Takt.read(file)).hasMessageContaining("unpacks to more than");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "xlsx"})
  void everyProblemsPlanComesBackFromItsTable(String extension) {
    for (Specimen specimen : TestBench.SPECIMENS) {
      ObjectNode json =
          IntStream.range(0, 20)
              .mapToObj(seed -> specimen.tiny(TestBench.random(seed)))
              .filter(
                  tiny ->
                      Takt.solve(TestBench.instance(tiny), TestBench.settings("heuristic"))
                          .plan()
                          .isPresent())
              .findFirst()
              .orElseThrow();
      Instance instance = TestBench.instance(json);
      Result result = Takt.solve(instance, TestBench.settings("heuristic"));
      result.save(folder.resolve("plan." + extension));
      Check check = Takt.check(instance, Plan.read(folder.resolve("plan." + extension)));
      assertThat(check.violations()).as(specimen.problem()).isEmpty();
      assertThat(result.objective()).contains(check.objective());
      assertThat(result.toHtml()).contains("<svg").doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void textStaysText() throws IOException {
    Instance instance = read("Task,Time,Predecessors\n=A1,1,\n<b>,1,=A1\n007,1,\n", "stations=1");
    Result result = Takt.solve(instance, TestBench.settings("auto"));
    assertThat(result.toHtml()).contains("&lt;b&gt;").doesNotContain("<b>");
    result.save(folder.resolve("plan.csv"));
    result.save(folder.resolve("plan.xlsx"));
    assertThat(folder.resolve("plan.csv")).content().contains("'=A1");
    assertThat(
            Workbooks.read(Files.readAllBytes(folder.resolve("plan.xlsx"))).get(0).rows().stream()
                .map(row -> row.get(1)))
        .contains(Cell.of("=A1"), Cell.of("007"));
    assertThat(Takt.check(instance, Plan.read(folder.resolve("plan.csv"))).valid()).isTrue();
  }

  @Test
  void plannersFilesGiveTheirValues() throws IOException {
    Path planner = TestBench.SHARED.resolve("planner");
    assumeTrue(Files.isDirectory(planner));
    for (String line :
        Files.readAllLines(planner.resolve("expected.csv")).stream().skip(1).toList()) {
      String[] row = line.split(",", -1);
      Supplier<Instance> instance =
          () -> Takt.read(planner.resolve(row[0]), row[1], fields(row[2]));
      if (row[3].equals("error")) {
        assertThatThrownBy(instance::get)
            .isInstanceOf(InputException.class)
            .hasMessageContaining("glass");
      } else {
        Result result = Takt.solve(instance.get(), TestBench.settings("auto"));
        assertThat(result.status() + " " + result.objective().orElseThrow())
            .as(line)
            .isEqualTo("OPTIMAL " + row[3]);
      }
    }
  }

  private Instance read(String text, String settings) throws IOException {
    return Takt.read(Files.writeString(folder.resolve("t.csv"), text), null, fields(settings));
  }

  private static Map<String, String> fields(String settings) {
    return Stream.of(settings.split(" "))
        .filter(pair -> !pair.isEmpty())
        .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
  }
}
