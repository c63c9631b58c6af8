package takt.solver.balancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import takt.Check;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Status;
import takt.Takt;
import takt.TestBench;
import takt.format.Json;

/**
 * The problems that build on SALBP, on generated lines that are too large to enumerate, and their
 * recipes.
 */
class VariantMethodsTest {
  /** Jackson's eleven tasks (1956). */
  private static final String JACKSON =
      "11\n6\n2\n5\n7\n1\n2\n3\n6\n5\n5\n4\n1,2\n1,3\n1,4\n1,5\n2,6\n3,7\n4,7\n5,7\n6,8\n7,9\n8,10\n9,11\n10,11\n-1,-1\n";

  @TempDir private Path folder;

  private static Instance line(String problem, int tasks, long seed) {
    Map<String, String> parameters =
        new HashMap<>(
            Map.of(
                "tasks",
                "" + tasks,
                "cycleTime",
                "60",
                "orderStrength",
                seed % 2 == 0 ? "0.3" : "0.6"));
    parameters.putAll(
        switch (problem) {
          case "lb-albp" -> Map.of("stations", "5");
          case "stability-radius" -> Map.of("uncertainStationPercent", seed % 3 == 0 ? "0" : "50");
          case "cost-albp" -> Map.of("resourceCount", "3", "resourceCost", "75");
          case "rsalbp-1" -> Map.of("deviationPercent", "60", "deviationMode", "random");
          default -> Map.<String, String>of();
        });
    return Takt.generate(problem, parameters, seed);
  }

  private JsonNode read(String text, String problem, String... fields) throws IOException {
    Map<String, String> given =
        Arrays.stream(fields)
            .map(field -> field.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return Json.parseObject(
        Takt.read(Files.writeString(folder.resolve("line"), text), problem, given).toJson());
  }

  private static String column(JsonNode instance, String pointer) {
    return instance
        .get("tasks")
        .valueStream()
        .map(task -> task.at(pointer).asText())
        .collect(Collectors.joining(" "));
  }

  static Stream<Arguments> lines() {
    return Stream.of("rsalbp-1", "tsalbp-1", "lb-albp", "stability-radius", "cost-albp")
        .flatMap(
            problem ->
                IntStream.range(0, Integer.getInteger("seeds", 4))
                    .mapToObj(seed -> Arguments.of(problem, seed)));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void theSearchAndTheBoundsAgreeWithCpSat(String problem, int seed) {
    Instance line = line(problem, 14, seed);
    Result reference = Takt.solve(line, TestBench.settings("cpsat").withThreads(2).withColdStart());
    Result result = Takt.solve(line, TestBench.settings("auto").withColdStart());
    assertThat(List.of(reference.status(), result.status())).containsOnly(Status.OPTIMAL);
    assertThat(result.objective()).isEqualTo(reference.objective());
    int side = problem.equals("stability-radius") ? -1 : 1;
    assertThat(Takt.bound(line, TestBench.settings("auto")).entries())
        .allSatisfy(
            bound ->
                assertThat(
                        side
                            * TestBench.compare(
                                bound.value().entries(),
                                reference.objective().orElseThrow().entries()))
                    .as(bound.name())
                    .isNotPositive());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rsalbp-1", "tsalbp-1", "lb-albp", "stability-radius", "cost-albp"})
  void lnsImprovesAPoorLineOnEachEngine(String problem) {
    ObjectNode json = Json.parseObject(line(problem, 16, 1).toJson());
    if (json.has("stations")) {
      json.put("stations", problem.equals("lb-albp") ? 5 : 16);
    }
    ObjectNode plan = Json.object();
    ArrayNode stations = plan.putArray("stations");
    json.get("tasks")
        .forEach(
            task ->
                (problem.equals("lb-albp") && !stations.isEmpty()
                        ? (ArrayNode) stations.get(0)
                        : stations.addArray())
                    .add(task.get("id")));
    Instance line =
        TestBench.instance(problem.equals("stability-radius") ? withOneExposedStation(json) : json);
    for (String engine : List.of("choco", "cpsat", "mip")) {
      assertThat(
              Takt.solve(
                      line,
                      TestBench.settings("lns")
                          .withStart(Plan.parse(Json.line(plan)))
                          .withParameter("engine", engine)
                          .withParameter("steps", "6"))
                  .foundBy())
          .as(engine)
          .contains("lns");
    }
  }

  private static ObjectNode withOneExposedStation(ObjectNode json) {
    json.get("tasks").forEach(task -> ((ObjectNode) task).put("uncertain", false));
    json.putArray("uncertainStations").add(8);
    return json;
  }

  @Test
  void deviationsFollowTheRecipe() throws IOException {
    assertThat(
            column(
                read(
                    JACKSON,
                    "rsalbp-1",
                    "cycleTime=14",
                    "deviationPercent=50",
                    "deviationMode=random",
                    "deviationSeed=7"),
                "/deviation"))
        .isEqualTo("2 1 1 1 1 1 2 3 1 1 1");
  }

  @Test
  void areasAreTheTimesInReverse() throws IOException {
    JsonNode json = read(JACKSON, "tsalbp-1", "cycleTime=14");
    assertThat(column(json, "/area")).isEqualTo("4 5 5 6 3 2 1 7 5 2 6");
    assertThat(json.get("stationArea").asInt()).isEqualTo(14);
  }

  @Test
  void uncertaintyFollowsTheRecipeOrTheAuthorsOrders() throws IOException {
    JsonNode json =
        read(
            JACKSON,
            "stability-radius",
            "cycleTime=14",
            "stations=4",
            "uncertainTaskPercent=50",
            "uncertainStationPercent=50",
            "uncertaintySeed=7");
    assertThat(column(json, "/uncertain"))
        .isEqualTo("false true false true false false false true true true true");
    assertThat(json.get("uncertainStations")).hasToString("[3,4]");
    JsonNode authors =
        read(
            "3\n2\n2\n2\n1,2\n1,3\n-1,-1\n3 1 2\n10 2\n2 1\n",
            "stability-radius",
            "uncertainTaskPercent=30",
            "uncertainStationPercent=50");
    assertThat(
            column(authors, "/uncertain")
                + authors.get("uncertainStations")
                + authors.get("cycleTime"))
        .isEqualTo("false false true[2]10");
  }

  @Test
  void modelsAndResourcesFollowTheRecipe() throws IOException {
    JsonNode json =
        read(
            JACKSON,
            "cost-albp",
            "cycleTime=14",
            "modelCount=2",
            "resourceCount=2",
            "resourcePercent=25",
            "generatorSeed=7");
    assertThat(column(json, "/times/2")).isEqualTo("5 4 4 5 3 1 2 6 4 4 1");
    assertThat(
            json.get("tasks")
                .valueStream()
                .filter(task -> task.path("needs").toString().contains("2"))
                .map(task -> task.get("id").asText()))
        .containsExactly("3", "4", "6", "8", "9");
  }

  @ParameterizedTest
  @CsvSource({
    "rsalbp-1,cycleTime=",
    "tsalbp-1,cycleTime=",
    "lb-albp,stations=",
    "stability-radius,cycleTime=",
    "cost-albp,cycleTime="
  })
  void aMissingParameterShowsWhatToSet(String problem, String field) {
    assertThatThrownBy(() -> read(JACKSON, problem))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--set " + field);
  }

  /**
   * The printed rules give 2 for the first line, and 3 for the next two; the last has twin solitary
   * tasks.
   */
  @ParameterizedTest
  @CsvSource({
    "3 9 3,1 1 1,1,true,3",
    "9 2 2 2,1 1 1 1,1,false,2",
    "1 1 1 1 5 5,3 3 3 3 0 0,2,false,2",
    "9 9 4 4,1 1 1 1,1,false,3"
  })
  void thePapersInvalidRulesAreNotUsed(
      String times, String deviations, int protection, boolean chain, int optimum) {
    ObjectNode json =
        Json.object()
            .put("problem", "rsalbp-1")
            .put("cycleTime", 10)
            .put("protectionLevel", protection);
    ArrayNode tasks = json.putArray("tasks");
    for (int task = 0; task < times.split(" ").length; task++) {
      ArrayNode after =
          tasks
              .addObject()
              .put("id", task)
              .put("time", Integer.parseInt(times.split(" ")[task]))
              .put("deviation", Integer.parseInt(deviations.split(" ")[task]))
              .putArray("after");
      if (chain && task > 0) {
        after.add(task - 1);
      }
    }
    Instance line = TestBench.instance(json);
    assertThat(TestBench.objective(Takt.solve(line, TestBench.settings("bbr").withColdStart())))
        .isEqualTo(optimum);
    assertThat(Takt.bound(line, TestBench.settings("auto")).entries())
        .allSatisfy(
            bound ->
                assertThat(bound.value().number().intValueExact())
                    .as(bound.name())
                    .isLessThanOrEqualTo(optimum));
  }

  @Test
  void deltaIsThePapers() {
    Instance line =
        Takt.parse(
            """
        {"problem": "lb-albp", "stations": 5, "tasks": [{"id": 1, "time": 10}, {"id": 2, "time": 5}, {"id": 3, "time": 5}, {"id": 4, "time": 4},
         {"id": 5, "time": 5}, {"id": 6, "time": 6}, {"id": 7, "time": 5}]}""");
    Check check = Takt.check(line, Plan.parse("{\"stations\": [[1], [2, 3], [4, 5], [6], [7]]}"));
    assertThat(Json.parseObject(check.toJson()).at("/details/delta").asDouble())
        .isBetween(0.2009, 0.2011);
  }
}
