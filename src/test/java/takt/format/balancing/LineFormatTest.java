package takt.format.balancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import takt.Check;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Takt;
import takt.TestBench;
import takt.format.Json;

/** Reading the balancing formats: their quirks, and one clear message for each kind of mistake. */
class LineFormatTest {
  private static final String IN2 = "3\n03\n6\n3\n1,2\n2,3\n-1,-1\n";
  private static final String ALB =
      "<number of tasks>\n3\n\n<cycle time>\n9\n<order strength>\n0,268\n\n\n<task times>\n1 3\n2\t6\n3 3\n<precedence relations>\n1,2\n2, 3\n<end>";
  private static final String TASKS =
      "[{\"id\":\"1\",\"time\":3},{\"id\":\"2\",\"time\":6,\"after\":[\"1\"]},{\"id\":\"3\",\"time\":3,\"after\":[\"2\"]}]";

  @TempDir private Path folder;

  private Instance read(byte[] bytes) throws IOException {
    return Takt.read(
        Files.write(folder.resolve("line.txt"), bytes), "salbp-2", Map.of("stations", "2"));
  }

  private Instance read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String tasksOf(Instance instance) {
    return Json.line(Json.parseObject(instance.toJson()).get("tasks"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyFormatReadsInEveryEncodingAndLineEnd(String charset) throws IOException {
    for (String text : List.of(IN2, ALB, "{\"tasks\":\n" + TASKS + "}")) {
      for (String variant :
          List.of(text, "\ufeff" + text.replace("\n", "\r\n"), text.replace("\n", " \r"))) {
        assertThat(tasksOf(read(variant.getBytes(charset)))).isEqualTo(TASKS);
      }
    }
  }

  @Test
  void textAfterTheEndMarkIsNotRead() throws IOException {
    Instance instance =
        read((IN2 + "gelöscht:\n1,3\n3,1\n\u001a").getBytes(StandardCharsets.ISO_8859_1));
    assertThat(tasksOf(instance)).isEqualTo(TASKS);
    assertThat(instance.name()).isEqualTo("line");
  }

  @Test
  void whatIsSkippedOrMissingIsNoted() throws IOException {
    assertThat(read(IN2.replace("-1,-1", "")).notes())
        .singleElement()
        .asString()
        .contains("end mark");
    assertThat(read(ALB.replace("<end>", "<linked tasks>\n1,3\n<end>")).notes())
        .anyMatch(note -> note.contains("<linked tasks>"))
        .anyMatch(note -> note.contains("cycleTime is ignored"));
  }

  @Test
  void aSiblingsFileIsReadWithANote() {
    Instance instance =
        Takt.read(
            Path.of("instances/salbp-2/door-line.json"), "salbp-1", Map.of("cycleTime", "83"));
    assertThat(instance.notes()).containsExactly("stations is ignored: salbp-1 does not use it.");
    assertThat(TestBench.objective(Takt.solve(instance, TestBench.settings("auto")))).isEqualTo(5);
  }

  @Test
  void decimalsAreExactAndComeBackInTheUsersUnits() {
    String tasks =
        "\"tasks\":[{\"id\":1,\"time\":0.1},{\"id\":2,\"time\":0.2},{\"id\":3,\"time\":0.30}]}";
    Result cycle =
        Takt.solve(
            Takt.parse("{\"problem\":\"salbp-2\",\"stations\":2," + tasks),
            TestBench.settings("auto"));
    assertThat(cycle.toJson()).contains("\"objective\":0.3,\"bound\":0.3", "\"loads\":[0.3,0.3]");
    assertThat(
            TestBench.objective(
                Takt.solve(
                    Takt.parse("{\"problem\":\"salbp-1\",\"cycleTime\":0.3," + tasks),
                    TestBench.settings("auto"))))
        .isEqualTo(2);
  }

  static Stream<Arguments> mistakes() {
    UnaryOperator<String> json = tasks -> "{\"tasks\":[" + tasks.replace('\'', '"') + "]}";
    return Stream.of(
        Arguments.of(
            json.apply(
                "{'id':'x','time':1,'after':['a']},{'id':'a','time':1,'after':['c']},{'id':'b','time':1,'after':['a']},{'id':'c','time':1,'after':['b']}"),
            "loop: a > b > c > a"),
        Arguments.of(json.apply("{'id':'a','time':1,'after':['a']}"), "loop: a > a"),
        Arguments.of(
            json.apply("{'id':'glass','time':1},{'id':'b','time':1,'after':['glas']}"),
            "no such task; did you mean \"glass\"?"),
        Arguments.of(
            json.apply("{'id':1,'time':1},{'id':'1','time':1}"), "two tasks have the id \"1\""),
        Arguments.of(json.apply("{'id':'a','time':-1}"), "task \"a\", time: found -1"),
        Arguments.of(json.apply("{'id':'a','time':'4'}"), "without quotes"),
        Arguments.of(json.apply("{'id':'a'}"), "task \"a\", time: missing"),
        Arguments.of(
            json.apply("{'id':'a','time':1,'aftr':[]}"),
            "tasks[0].aftr: unknown field; did you mean \"after\"?"),
        Arguments.of(json.apply("{'id':'a','time':1,'time':2}"), "Duplicate field 'time'"),
        Arguments.of(json.apply("{'id':'a','time':1,'after':'b'}"), "give a list"),
        Arguments.of(json.apply("{'id':'a','time':3000000000}"), "too large"),
        Arguments.of(json.apply("{'id':'a','time':1e999999999}"), "too large"),
        Arguments.of(
            json.apply(
                "{'id':'a','time':900000000},{'id':'b','time':900000000},{'id':'c','time':900000000}"),
            "add up to 2700000000"),
        Arguments.of(json.apply(""), "there are 0 tasks"),
        Arguments.of(json.apply("") + " x", "line 1"),
        Arguments.of("{\"tasks\":[\n{\"id\":", "cut off"),
        Arguments.of(" \n", "empty"),
        Arguments.of("3\n4\n5\n", "ends after line 3, where the time of task 3 of 3 should follow"),
        Arguments.of(
            IN2.replace("3\n03", "4\n03"), "line 5: found \"1,2\" where the time of task 4"),
        Arguments.of(
            IN2.replace("3\n03", "2\n03"), "line 4: found \"3\" where a precedence relation"),
        Arguments.of(IN2.replace("2,3", "2,4"), "line 6: there is no task 4"),
        Arguments.of(ALB.replace("<end>", ""), "cut off"),
        Arguments.of(ALB.replace("3 3", "2 3"), "task 2 has a time already"),
        Arguments.of(ALB.replace("tasks>\n3", "tasks>\n4"), "is 4, but <task times> lists 3"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line.txt: ")
        .hasMessageContaining(message);
  }

  @Test
  void jsonInACodePageIsRefused() {
    assertThatThrownBy(() -> read("{\n\"name\":\"Tür\"}".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("line 2: the text is not valid UTF-8");
  }

  @Test
  void aMissingOrFractionalStationCountIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("line.IN2"), IN2);
    assertThatThrownBy(() -> Takt.read(file, "salbp-2", Map.of()))
        .hasMessageContaining("--set stations=");
    assertThatThrownBy(() -> Takt.read(file, "salbp-2", Map.of("stations", "3.7")))
        .hasMessageContaining("stations: found 3.7");
    assertThatThrownBy(() -> Takt.read(file)).hasMessageContaining("--stations N");
  }

  @Test
  void publishedArcusLinesScoreAsPublished() throws IOException {
    Path lines = TestBench.SHARED.resolve("examples/salbp-2/arcus2-best-lines.txt");
    assumeTrue(Files.exists(lines));
    assertThat(Files.readAllLines(lines))
        .filteredOn(line -> !line.startsWith("#"))
        .hasSize(8)
        .allSatisfy(
            line -> {
              String[] parts = line.split("; ");
              ObjectNode plan = Json.object();
              ArrayNode stations = plan.putArray("stations");
              IntStream.range(0, Integer.parseInt(parts[0]))
                  .forEach(station -> stations.addArray());
              String[] stationOf = parts[2].split(" ");
              IntStream.range(0, stationOf.length)
                  .forEach(
                      task ->
                          ((ArrayNode) stations.get(Integer.parseInt(stationOf[task]) - 1))
                              .add(task + 1));
              Instance arcus =
                  Takt.read(
                      TestBench.SHARED.resolve("data/scholl/ARC111.IN2"),
                      "salbp-2",
                      Map.of("stations", parts[0]));
              Check check = Takt.check(arcus, Plan.parse(Json.line(plan)));
              assertThat(check.violations()).isEmpty();
              assertThat(check.objective()).hasToString(parts[1]);
            });
  }
}
