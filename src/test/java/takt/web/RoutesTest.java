package takt.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import takt.Instance;
import takt.Line;
import takt.Plan;
import takt.ProblemInfo;
import takt.Takt;
import takt.cli.SolverMain;

/** The routes and the guards of a workbench with its real solver. */
@Timeout(180)
class RoutesTest {
  private static final Instance DOOR = Takt.read(Path.of("instances/salbp-2/door-line.json"));
  private static final List<Throwable> FAULTS = new CopyOnWriteArrayList<>();

  private static Workbench workbench;
  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    workbench = Workbench.start(0, SolverMain.command(), null, FAULTS::add);
    client = new Client(workbench.address());
  }

  @AfterAll
  static void close() {
    workbench.close();
    assertThat(FAULTS).isEmpty();
  }

  @Test
  void aRunEndsWithItsProof() {
    Client.Answer created = client.post("runs", Client.about(DOOR).put("timeLimit", 60));
    JsonNode run = client.awaitEnd("runs/" + created.json().get("id").asText());

    assertThat(created.status()).isEqualTo(201);
    assertThat(run.at("/result/status").asText()).isEqualTo("optimal");
    assertThat(run.at("/result/objective").asInt()).isEqualTo(83);
    assertThat(run.get("bound").asText()).isEqualTo("83");
  }

  @Test
  void aRunThatIsStoppedKeepsItsBestResult() {
    String run = client.start(Takt.generate("blocking-flowshop", Map.of("jobs", "100"), 1), 3600);
    JsonNode interim = client.await(run, json -> json.at("/result/solution").isObject());
    client.send("DELETE", run, "");
    JsonNode end = client.awaitEnd(run).get("result");

    assertThat(interim.get("state").asText()).isEqualTo("running");
    assertThat(end.get("stoppedBy").asText()).isEqualTo("interrupt");
    assertThat(end.get("objective").asLong())
        .isPositive()
        .isLessThanOrEqualTo(interim.at("/result/objective").asLong());
  }

  @Test
  void everyProblemHasAnExampleThatIsSolvedDrawnAndDownloaded(@TempDir Path folder)
      throws IOException {
    List<String> problems = new ArrayList<>();
    for (JsonNode example :
        Body.parse("{\"all\":%s}".formatted(client.get("/examples.json").text()))
            .findParents("file")) {
      String file = example.get("file").asText();
      Map<String, String> fields = new HashMap<>();
      example
          .path("fields")
          .properties()
          .forEach(field -> fields.put(field.getKey(), field.getValue().asText()));
      Upload upload = new Upload(file, client.get("/examples/" + file).bytes(), null, fields);
      Instance instance =
          Takt.parse(client.post("preview", upload.json()).json().get("instance").toString());
      problems.add(instance.problem());

      String run = client.start(instance, 60);
      client.await(run, json -> json.at("/result/solution").isObject());
      client.send("DELETE", run, "");
      ObjectNode end = client.awaitEnd(run);
      ObjectNode body =
          Client.about(instance)
              .<ObjectNode>set("plan", end.get("result"))
              .set("bound", end.get("bound"));
      JsonNode verdict = client.post("check", body).json();
      Path workbook =
          Files.write(folder.resolve("plan.xlsx"), client.post("workbook", body).bytes());

      assertThat(verdict.get("objective")).as(file).isEqualTo(end.at("/result/objective"));
      assertThat(client.post("report", body).text())
          .as(file)
          .contains("<svg")
          .doesNotContain("unverified");
      assertThat(Takt.check(instance, Plan.read(workbook)).violations()).as(file).isEmpty();
      if (instance.toJson().contains("\"tasks\"")) {
        assertThat(verdict.at("/charts/0/tasks").size())
            .as(file)
            .isEqualTo(body.at("/instance/tasks").size());
      } else if (Takt.problem(instance.problem()).schema().contains("\"frozen\"")) {
        assertThat(verdict.at("/charts/0/rows/0/tiles").size())
            .as(file)
            .isEqualTo(end.at("/result/solution/sequence").size());
      }
    }
    assertThat(problems).containsAll(Takt.problems().stream().map(ProblemInfo::id).toList());
  }

  @Test
  void aDestinationIsBlamedOnlyForWhatTheTaskBreaksThere() {
    Instance line =
        Line.builder()
            .task("a", 4)
            .task("b", 3)
            .after("a")
            .task("c", 9)
            .task("d", 9)
            .task("e", 1)
            .cycleTime(10)
            .build();
    JsonNode places = destinations(line, "[[\"e\"], [\"a\", \"b\"], [\"c\", \"d\"], []]", "b");

    assertThat(places.findValuesAsText("station")).containsExactly("1", "2", "3");
    assertThat(places.findValues("objective")).hasToString("[[3], [3], [4]]");
    assertThat(places.valueStream().map(place -> place.get("broken").toString()))
        .satisfiesExactly(
            second -> assertThat(second).isEqualTo("[]"),
            third -> assertThat(third).contains("station 3 has a load of 21"),
            fourth -> assertThat(fourth).isEqualTo("[]"));
  }

  @Test
  void whereTheOrderMattersADestinationIsBeforeTheTasksSuccessors() {
    Instance line =
        Takt.parse(
            """
            {"problem": "setup-albp", "stations": 2, "tasks": [
              {"id": "a", "time": 1}, {"id": "b", "time": 1, "after": ["a"]},
              {"id": "c", "time": 1, "after": ["b"], "forwardSetups": {"a": 1}}]}""");
    JsonNode place = destinations(line, "[[\"a\", \"c\"], [\"b\"]]", "b").get(0);

    assertThat(place.get("index").asInt()).isEqualTo(1);
    assertThat(place.get("broken")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          runs    | {"instance":                                   | not valid JSON
          runs    | []                                             | must be a JSON object
          runs    | {"instance": "instances/salbp-2/door-line.json"} | instance: give a JSON object
          runs    | {"instance": {"problem": "salbp-2"}}           | stations is missing
          runs    | {"instance": DOOR, "timeLimit": 0}             | timeLimit: give a number above 0
          runs    | {"instance": DOOR, "timeLimit": "10"}          | timeLimit: give a number above 0
          runs    | {"instance": DOOR, "timelimit": 10}            | there is no field "timelimit"
          runs    | {"instance": DOOR, "start": {"sequence": []}}  | sequence
          check   | {"instance": DOOR, "plan": {"stations": []}, "bound": "1e9"} | bound: give plain numbers
          preview | {"name": "a", "content": "?"}                  | Base64
          preview | {"name": "a", "content": "", "fields": {"stations": 5}} | stations: give a text
          destinations | {"instance": DOOR, "plan": {"stations": 3}, "task": "glass"} | stations
          """)
  void aBadRequestGetsItsCause(String route, String body, String cause) {
    Client.Answer answer = client.send("POST", route, body.replace("DOOR", DOOR.toJson()));

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.json().get("error").asText()).contains(cause);
  }

  @Test
  void aPreviewOpensNoSecondFile(@TempDir Path folder) throws IOException {
    Path arcs = Files.writeString(folder.resolve("arcs.csv"), "From,To\na,b\n");
    JsonNode preview =
        preview("Task,Time\na,1\nb,2\n", Map.of("stations", "2", "precedence", arcs.toString()));

    assertThat(preview.has("instance")).isFalse();
    assertThat(preview.get("error").asText()).contains("a second file cannot be read here");
  }

  @Test
  void aNumberThatABrowserWouldRoundIsRefused() {
    String json =
        "{\"problem\": \"salbp-2\", \"stations\": 1, \"tasks\": [{\"id\": \"a\", \"time\": 1}]}";

    assertThat(preview(json, Map.of()).has("instance")).isTrue();
    assertThat(Upload.hasLongNumber(Body.parse("{\"costs\": [1, 9007199254740993]}"))).isTrue();
    assertThat(Upload.hasLongNumber(Body.parse("{\"costs\": [1e20, 0.666666666666667]}")))
        .isFalse();
  }

  @Test
  void aBodyPastTheLimitIsRefused() {
    assertThat(client.send("POST", "runs", " ".repeat(Body.MAX_BYTES + 1)).status()).isEqualTo(413);
  }

  @Test
  void theRoutesNeedTheTokenAndThePageDoesNot() {
    String host = "Host: localhost";

    assertThat(client.raw("/api/v1/start", host)).startsWith("HTTP/1.1 401");
    assertThat(client.raw("/api/v1/start?token=" + client.token(), host))
        .startsWith("HTTP/1.1 401");
    assertThat(client.raw("/api/v1/start", host, "Authorization: Bearer 0"))
        .startsWith("HTTP/1.1 401");
    assertThat(client.raw("/api/v1/start", host, "Authorization: Bearer " + client.token()))
        .startsWith("HTTP/1.1 200");
    assertThat(client.raw("/", host))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'; script-src 'self';")
        .doesNotContain(client.token());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: plant.example",
        "Host: localhost.plant.example",
        "Host: 127.0.0.1.plant.example:80",
        "Accept: */*",
        "Host: localhost:1\r\nOrigin: http://plant.example",
        "Host: localhost:1\r\nOrigin: http://localhost:2",
        "Host: localhost:1\r\nOrigin: null"
      })
  void anotherSiteIsRefusedEvenWithTheToken(String headers) {
    for (String path : List.of("/", "/api/v1/start")) {
      assertThat(client.raw(path, headers, "Authorization: Bearer " + client.token()))
          .startsWith("HTTP/1.1 403");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../../schemas/csp.schema.json",
        "/%2e%2e/Api.class",
        "/examples/",
        "/absent.js",
        "/api/v1/runs/absent",
        "/api/v2/start"
      })
  void nothingIsServedButThePageAndTheRoutes(String path) {
    assertThat(client.raw(path, "Host: localhost", "Authorization: Bearer " + client.token()))
        .startsWith("HTTP/1.1 404");
  }

  private static JsonNode destinations(Instance line, String stations, String task) {
    ObjectNode body =
        Client.about(line)
            .put("task", task)
            .set("plan", Body.parse("{\"stations\": %s}".formatted(stations)));
    return client.post("destinations", body).json().get("destinations");
  }

  private static JsonNode preview(String text, Map<String, String> fields) {
    return client
        .post(
            "preview",
            new Upload("file", text.getBytes(StandardCharsets.UTF_8), null, fields).json())
        .json();
  }
}
