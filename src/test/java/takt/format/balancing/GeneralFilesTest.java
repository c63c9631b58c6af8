package takt.format.balancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.Instance;
import takt.Takt;
import takt.format.Json;

/** Tables and legacy files that show a general line. */
class GeneralFilesTest {
  private static final String TASKS = "Task,Time,Predecessors\na,8,\nb,4,a\nc,6,a\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Task,Predecessors,Time A,Time B\na,,6,2\nb,a,3,-\nDemand,,3,1\n",
        "Task,Predecessors,A,B\nDemand,,3,1\na,,6,2\nb,a,3,\n",
        "Task,Model A,Model B,Predecessors\na,6,2,\nb,3,0,a\nQuantity,3,1,\n",
        "Task,Time,Predecessors,Time A,Time B\na,6,,,2\nb,3,a,,0\n\nModel,Demand\nA,3\nB,1\n"
      })
  void aTimePerModelMakesAMixedModelLine(String text) {
    JsonNode json = read(text, "mixed-model-albp", Map.of());
    assertThat(json.get("models"))
        .hasToString("[{\"id\":\"A\",\"demand\":3},{\"id\":\"B\",\"demand\":1}]");
    assertThat(json.findValues("times")).hasToString("[{\"A\":6,\"B\":2}, {\"A\":3,\"B\":0}]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Task,Time,Predecessors,Torque,Height\na,6,,1,2\nb,6,a,2,1\nMix,6,,3,4\n",
        "Task,Time,Time manual,Time machine,Predecessors\na,6,4,2,\nb,6,3,3,a\nc,6,5,1,a\n",
        "Task,Time,Side,Predecessors\na,6,L,\nb,6,R,a\nc,6,Both,a\n",
        "Task,Time,Predecessors,Operator 1,Operator 2\na,6,,x,\nb,6,a,,x\nc,6,a,,x\n"
      })
  void columnsThatOnlyResembleAFeatureLeaveASimpleLine(String text) {
    assertThat(read(text, "salbp-2", Map.of()).findValuesAsText("time"))
        .containsExactly("6", "6", "6");
  }

  @Test
  void aChosenTimeLeavesASimpleLine() {
    String text = "Task,Time A,Time B,Time C,Predecessors\na,6,2,1,\nb,3,4,5,a\n";
    assertThat(read(text, "salbp-2", Map.of("column.time", "Time A")).findValuesAsText("time"))
        .containsExactly("6", "3");
  }

  @Test
  void aModelWithoutADemandIsRefused() {
    String text =
        "Task,Time A,Time B,Time C,Predecessors\na,6,2,1,\nb,3,4,5,a\n\nModel,Demand\nA,3\nB,1\n";
    assertThatThrownBy(() -> read(text, "mixed-model-albp", Map.of()))
        .hasMessageContaining("column D (Time C)");
  }

  @Test
  void demandsMayBeShares() {
    assertThat(
            read(
                    "Task,Predecessors,A,B\na,,6,2\nb,a,3,1\nMix,,62.5%,37.5%\n",
                    "mixed-model-albp", Map.of())
                .findValues("demand"))
        .hasToString("[625, 375]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Task,Time,Predecessors,Worker Ana,Worker Bo\na,8,,100%,80%\nb,4,a,,200%\nc,6,a,x,-\n",
        "Task,Predecessors,Operator Ana,Operator Bo\na,,8,10\nb,a,Inf,2\nc,a,6,\n",
        TASKS + "\nWorker,a,b,c\nAna,100%,,100%\nBo,80%,200%,0%\n",
        TASKS + "\nEfficiencies\nTask,Ana,Bo\na,1,0.8\nb,0,2\nc,1,\n"
      })
  void aSkillsMatrixMakesALineWithWorkers(String text) {
    JsonNode json = read(text, "worker-albp", Map.of());
    assertThat(json.findValues("workerTimes"))
        .hasToString("[{\"Ana\":8,\"Bo\":10}, {\"Bo\":2}, {\"Ana\":6}]");
  }

  @Test
  void marksGiveTheTasksOwnTimes() {
    assertThat(
            read(TASKS + "\nWorker,a,b,c\nAna,x,,x\nBo,1,1,0\n", "worker-albp", Map.of())
                .findValues("workerTimes"))
        .hasToString("[{\"Ana\":8,\"Bo\":8}, {\"Bo\":4}, {\"Ana\":6}]");
  }

  @Test
  void numbersThatCouldBeGradesAreRefused() {
    String text = "Task,Time,Predecessors,Worker 1,Worker 2\na,8,,2,4\nb,4,a,3,\n";
    assertThatThrownBy(() -> read(text, "worker-albp", Map.of()))
        .hasMessageContaining("--set skills=times");
    assertThat(read(text, "worker-albp", Map.of("skills", "times")).findValues("workerTimes"))
        .hasToString("[{\"1\":2,\"2\":4}, {\"1\":3}]");
  }

  @Test
  void aColumnOfSidesMakesATwoSidedLine() {
    String text = "Task,Time,Side,Predecessors\na,8,L,\nb,4,Right,a\nc,6,,a\n";
    assertThat(read(text, "two-sided-albp", Map.of()).findValuesAsText("side"))
        .containsExactly("left", "right", "either");
    byte[] both = text.replace("Right", "both").getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> Takt.read(both, "line", "two-sided-albp", Map.of("stations", "2")))
        .hasMessageContaining("row 3");
    assertThat(
            Takt.read(
                    text.getBytes(StandardCharsets.UTF_8),
                    "line",
                    "salbp-2",
                    Map.of("stations", "2"))
                .warnings())
        .singleElement()
        .asString()
        .contains("Side");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Forward setups\n,a,b,c\na,,2,\nb,,,\nc,,3,\n\nBackward setups\n,a,b,c\na,,,\nb,1,,\nc,,,\n",
        "Forward setups\nFrom,To,Setup\na,b,2\nc,b,3\n\nBackward setups\nFrom,To,Backward setup\nb,a,1\n"
      })
  void tablesOfSetupsAreNoPrecedence(String tables) {
    JsonNode json = read(TASKS + "\n" + tables, "setup-albp", Map.of());
    assertThat(json.findValues("forwardSetups")).hasToString("[{\"b\":2}, {\"b\":3}]");
    assertThat(json.findValues("backwardSetups")).hasToString("[{\"a\":1}]");
    assertThat(json.findValues("after")).hasToString("[[\"a\"], [\"a\"]]");
  }

  @Test
  void oneTableMayHoldTheSetupsOfBothDirections() {
    String table = "Forward and backward setups\nFrom,To,Setup\na,b,2\nc,b,3\n";
    JsonNode json = read(TASKS + "\n" + table, "setup-albp", Map.of());
    assertThat(json.findValues("forwardSetups"))
        .hasToString("[{\"b\":2}, {\"b\":3}]")
        .isEqualTo(json.findValues("backwardSetups"));
  }

  @Test
  void changeoversOfModelsAreNoSetupsOfTasks() {
    String table = "Changeovers\n,Sedan,Van\nSedan,,2\nVan,3,\n";
    JsonNode json = read(TASKS + "\n" + table, "salbp-2", Map.of());
    assertThat(json.findValuesAsText("time")).containsExactly("8", "4", "6");
    assertThat(json.findValues("after")).hasToString("[[\"a\"], [\"a\"]]");
    String ofTasks = table.replace("Sedan", "b").replace("Van", "c");
    assertThat(read(TASKS + "\n" + ofTasks, "setup-albp", Map.of()).findValues("forwardSetups"))
        .hasToString("[{\"c\":2}, {\"b\":3}]");
  }

  @Test
  void aListOfSetupsIsNoPrecedence() {
    for (String list : List.of("From,To,Setup\nb,c,2\n", "From,To,Setup\nSedan,Van,2\n")) {
      assertThat(
              read(TASKS + "\n" + list, "salbp-2", Map.of("problem", "salbp-2"))
                  .findValues("after"))
          .hasToString("[[\"a\"], [\"a\"]]");
    }
  }

  @Test
  void legacyFilesShowTheirProblemAndTakeTheUsersQuestion() {
    String alb =
        "<number of tasks>\n2\n<cycle time>\n9\n<task times>\n1 4\n2 5\n%s<precedence relations>\n1,2\n<end>\n";
    JsonNode sided =
        read(alb.formatted("<task directions>\n1 L\n2 E\n"), "two-sided-albp", Map.of());
    assertThat(sided.has("cycleTime")).isFalse();
    assertThat(sided.findValuesAsText("side")).containsExactly("left", "either");
    assertThat(
            read(alb.formatted("<setup times backward>\n2,1:3\n"), "setup-albp", Map.of())
                .findValues("backwardSetups"))
        .hasToString("[{\"1\":3}]");
    assertThat(read(alb.formatted(""), "mixed-model-albp", Map.of("modelCount", "3")).get("models"))
        .hasSize(3);
    assertThat(read("2\r\nInf 4\r\n5 6\r\n1 2\r\n", "worker-albp", Map.of()).get("tasks"))
        .hasToString(
            "[{\"id\":\"1\",\"cannot\":[\"1\"],\"workerTimes\":{\"2\":4}},{\"id\":\"2\",\"workerTimes\":{\"1\":5,\"2\":6},\"after\":[\"1\"]}]");
  }

  @Test
  void jsonWithoutAProblemIsAGeneralLineOnlyByAFieldOfItsOwn() {
    String json =
        "{\"cycleTime\": 9, \"models\": [{\"id\": \"A\"%s}], \"tasks\": [{\"id\": 1, \"times\": {\"A\": 4}}]}";
    assertThat(Takt.parse(json.formatted("")).problem()).isEqualTo("cost-albp");
    assertThat(Takt.parse(json.formatted(", \"demand\": 2")).problem())
        .isEqualTo("mixed-model-albp");
  }

  private static JsonNode read(String text, String problem, Map<String, String> more) {
    Map<String, String> fields = new HashMap<>(more);
    fields.put("stations", "2");
    Instance instance = Takt.read(text.getBytes(StandardCharsets.UTF_8), "line", null, fields);
    assertThat(instance.problem()).isEqualTo(problem);
    return Json.parseObject(instance.toJson());
  }
}
