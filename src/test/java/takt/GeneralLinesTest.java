package takt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import takt.cp.Cp;
import takt.format.Json;
import takt.solver.balancing.GeneralEnumeration;
import takt.solver.balancing.GeneralSpecimen;
import takt.solver.balancing.LineSpecimen;
import takt.spec.balancing.LineKind;

/**
 * General lines beyond the shared test bench: open models, parallel stations, larger lines and
 * their messages.
 */
class GeneralLinesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 4);
  private static final Settings AUTO = TestBench.settings("auto");

  static Stream<Specimen> specimens() {
    return TestBench.SPECIMENS.stream().filter(GeneralSpecimen.class::isInstance);
  }

  /**
   * One task is kept off a station, and off a side or a worker, and one station's load is limited.
   */
  @ParameterizedTest
  @MethodSource("specimens")
  void anOpenModelGivesTheOptimumUnderFurtherConstraints(Specimen specimen) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(seed);
      ObjectNode json =
          seed % 3 == 0 ? RuledInstances.draw(specimen, random) : specimen.tiny(random);
      int tasks = json.get("tasks").size();
      int task = random.nextInt(tasks);
      int most = json.get("tasks").get(0).get("time").asInt() + 1;
      List<String> sides =
          Stream.of(LineKind.values())
              .filter(kind -> kind.id().equals(specimen.problem()))
              .findFirst()
              .orElseThrow()
              .sides();
      GeneralEnumeration times = new GeneralEnumeration(json, station -> true);
      Predicate<GeneralEnumeration.Station> kept =
          station ->
              (!station.has(task)
                      || (station.number() != 2
                          && (station.opposite() >> task & 1) == 0
                          && station.worker() != 0))
                  && (station.number() != 1
                      || IntStream.range(0, Math.max(1, json.path("models").size()))
                          .allMatch(
                              model ->
                                  IntStream.range(0, tasks)
                                          .filter(station::has)
                                          .mapToLong(
                                              own -> times.time(own, model, station.worker()))
                                          .sum()
                                      <= most));
      Optional<List<BigDecimal>> optimum = new GeneralEnumeration(json, kept).optimum();
      Result result =
          Cp.balance(
              TestBench.instance(json),
              TestBench.settings(seed % 2 == 0 ? "auto" : "choco"),
              model -> {
                String id = "t" + task;
                model.choco().arithm(model.stationOf(id), "!=", 2).post();
                model.choco().arithm(model.load(1), "<=", most).post();
                model
                    .tasks()
                    .forEach(
                        each ->
                            model.choco().arithm(model.stationOf(each), "<=", tasks + 3).post());
                sides.stream()
                    .limit(1)
                    .forEach(side -> model.choco().arithm(model.isOn(id, side), "=", 1).post());
                json.path("workers")
                    .valueStream()
                    .limit(1)
                    .forEach(
                        worker ->
                            model
                                .choco()
                                .arithm(model.isDoneBy(id, worker.get("id").asText()), "=", 0)
                                .post());
              });
      assertIs(result, optimum, json);
    }
  }

  @Test
  void aUserCanFixTheWorkingOrder() {
    Instance line =
        Line.builder()
            .task("1", 3)
            .forwardSetup("2", 4)
            .task("2", 2)
            .forwardSetup("1", 1)
            .backwardSetup("1", 1)
            .stations(1)
            .build();
    assertThat(Takt.solve(line, AUTO).plan().orElseThrow().asLine().stations())
        .containsExactly(List.of("2", "1"));
    assertThat(
            TestBench.objective(
                Cp.balance(
                    line, AUTO, model -> model.choco().arithm(model.placeOf("1"), "=", 1).post())))
        .isEqualTo(10);
    assertThatThrownBy(() -> Cp.balance(line, AUTO, model -> model.isOn("1", "left")))
        .hasMessageContaining("has no sides");
  }

  @Test
  void parallelStationsMatchEnumeration() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Random random = TestBench.random(seed);
      ObjectNode json =
          RuledInstances.drawLine(
              new LineSpecimen("salbp-1"),
              seed % 2 * (1 + random.nextInt(RuledInstances.ALL_KINDS)),
              6,
              random);
      json.put("parallelStations", true)
          .put("cycleTime", 1 + json.get("cycleTime").asInt() / (2 + random.nextInt(3)));
      Optional<List<BigDecimal>> optimum = new GeneralEnumeration(json, station -> true).optimum();
      Instance instance = Takt.parse(TestBench.instance(json).toJson());
      assertThat(TestBenchTest.schema("salbp-1").validate(Json.parseObject(instance.toJson())))
          .isEmpty();
      for (String method : List.of("auto", "bbr", "choco", "cpsat", "mip")) {
        assertIs(
            Takt.solve(
                instance,
                seed % 4 < 2
                    ? TestBench.settings(method).withColdStart()
                    : TestBench.settings(method)),
            optimum,
            json);
      }
      assertIs(Cp.balance(instance, TestBench.settings("choco"), model -> {}), optimum, json);
      if (optimum.isPresent()) {
        assertThat(Takt.bound(instance, AUTO).entries())
            .allSatisfy(
                bound ->
                    assertThat(bound.value().number()).isLessThanOrEqualTo(optimum.get().get(0)));
        Result improved =
            Takt.solve(instance, TestBench.settings("lns").withParameter("steps", "3"));
        assertThat(improved.faults()).isEmpty();
        assertThat(improved.objective().orElseThrow().number())
            .isGreaterThanOrEqualTo(optimum.get().get(0));
      }
    }
  }

  @Test
  void aLongTaskGetsCopiesOfItsStation() {
    Line.Builder line =
        Line.builder().task("1", 3).task("2", 7).after("1").task("3", 4).after("2").cycleTime(5);
    assertThat(Takt.solve(line.build(), AUTO).toText()).contains("infeasible", "parallelStations");
    Instance parallel = line.parallelStations().build();
    Result result = Takt.solve(parallel, AUTO);
    assertThat(result.toJson())
        .contains("\"objective\":3,", "\"stations\":[[\"1\",\"2\"],[\"3\"]]", "\"copies\":[2,1]");
    assertThat(result.toHtml()).contains("per copy");
    assertThat(
            Takt.check(parallel, Plan.parse("{\"stations\": [[\"1\", \"2\", \"3\"]]}"))
                .violations())
        .singleElement()
        .asString()
        .contains("its 2 copies");
    assertThatThrownBy(() -> Takt.solve(parallel, TestBench.settings("hoffmann")))
        .hasMessageContaining("parallel stations");
  }

  /**
   * Lines that are too large to enumerate, where the pruning rules have more to do. CP-SAT shares
   * none of them.
   */
  @ParameterizedTest
  @CsvSource({
    "worker-albp, tasks=14 workerCount=5",
    "u-line, tasks=12 stations=5 times=middle",
    "u-line, tasks=11 stations=3 workerCount=4",
    "setup-albp, tasks=9 stations=3 times=middle",
    "setup-albp, tasks=8 stations=1 orderStrength=0.3 setupPercent=300",
    "two-sided-albp, tasks=11 times=middle",
    "two-sided-albp, tasks=10 stations=2"
  })
  void theStationSearchAgreesWithCpSat(String problem, String parameters) {
    Map<String, String> fields =
        Stream.of((parameters + " cycleTime=60").split(" "))
            .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Instance instance = Takt.generate(problem, fields, seed);
      assertIs(
          Takt.solve(instance, TestBench.settings("bbr").withColdStart()),
          Takt.solve(instance, TestBench.settings("cpsat").withColdStart())
              .objective()
              .map(Value::entries),
          instance.toJson());
    }
  }

  /** Putting k beside x, where it fits, would cost a station. */
  @Test
  void aLoadNeedNotBeMaximalWithoutTheTriangleInequality() {
    Instance line =
        Line.builder()
            .task("x", 7)
            .task("b", 4)
            .after("x")
            .forwardSetup("d", 9)
            .task("d", 4)
            .after("x")
            .forwardSetup("b", 9)
            .task("k", 1)
            .cycleTime(10)
            .build();
    assertIs(
        Takt.solve(line, TestBench.settings("bbr").withColdStart()),
        Optional.of(List.of(BigDecimal.valueOf(2))),
        line.toJson());
  }

  @Test
  void theNeedOfSeveralModelsIsAnExactFraction() {
    Line.Builder line =
        Line.builder()
            .model("A", 3)
            .model("B", 1)
            .tolerancePercent(25)
            .stations(2)
            .task("1", 6)
            .timeOn("B", 2)
            .task("2", 3)
            .after("1")
            .task("3", 2)
            .timeOn("B", 9)
            .after("2");
    assertThat(
            Stream.of("both", "each-model", "average")
                .map(
                    rule ->
                        Takt.solve(line.loadRule(rule).build(), AUTO)
                            .objective()
                            .orElseThrow()
                            .toString()))
        .containsExactly("8", "7.2", "6.75");
  }

  @Test
  void onlyASearchShowsThatTheWorkersHaveNoLine() {
    Instance line =
        Line.builder()
            .worker("ana")
            .worker("bo")
            .task("1", 1)
            .cannot("bo")
            .task("2", 1)
            .after("1")
            .cannot("ana")
            .task("3", 1)
            .after("2")
            .cannot("bo")
            .build();
    assertThat(Takt.solve(line, AUTO).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(violations(line, "{'stations': [['1', '2', '3'], []], 'workers': ['ana']}"))
        .contains("cannot do task \"2\"", "2 stations and 1 workers");
  }

  @Test
  void aPlanMayNameOnlyTheWorkersOfItsInstance() {
    String plan = "{'stations': [{'front': ['a']}], 'workers': ['%s']}";
    String line =
        "{\"problem\": \"u-line\", \"stations\": 1, %s\"tasks\": [{\"id\": \"a\", \"time\": 1}]}";
    Instance staffed = Takt.parse(line.formatted("\"workers\": [{\"id\": \"ana\"}], "));
    assertThat(violations(staffed, plan.formatted("ana"))).isEmpty();
    assertThat(violations(staffed, plan.formatted("bo"))).isEqualTo("\"bo\" is not a worker.");
    assertThat(violations(Takt.parse(line.formatted("")), plan.formatted("ana")))
        .isEqualTo("the plan names workers, but the instance has none.");
  }

  @Test
  void theCheckerKnowsSidesAndWaiting() {
    Line.Builder line =
        Line.builder()
            .task("a", 0)
            .side("left")
            .task("b", 3)
            .after("a")
            .task("c", 0)
            .task("d", 3)
            .after("c")
            .cycleTime(5);
    assertThat(
            violations(line.build(), "{'stations': [{'left': ['d', 'a'], 'right': ['b', 'c']}]}"))
        .contains("the working order does not allow");
    assertThat(
            violations(line.build(), "{'stations': [{'left': ['c', 'd', 'a'], 'right': ['b']}]}"))
        .contains("a load of 6");
    assertThat(
            violations(line.build(), "{'stations': [{'left': ['c', 'd'], 'right': ['a', 'b']}]}"))
        .contains("must be on the left");
    Instance waits = line.cycleTime(6).build();
    assertThat(
            Takt.report(
                waits,
                Plan.parse(
                    "{\"stations\": [{\"left\": [\"c\", \"d\", \"a\"], \"right\": [\"b\"]}]}")))
        .contains("waiting: 0 to 3");
  }

  @Test
  void aUnitMeetsTheBackLegsInReverse() {
    Instance line =
        Line.builder()
            .problem("u-line")
            .task("1", 3)
            .task("2", 6)
            .after("1")
            .task("3", 3)
            .after("2")
            .stations(2)
            .build();
    assertThat(Takt.solve(line, AUTO).toHtml()).contains("The U");
    assertThat(violations(line, "{'stations': [{'front': ['1'], 'back': ['3']}, {'back': ['2']}]}"))
        .isEmpty();
    assertThat(violations(line, "{'stations': [{'front': ['1'], 'back': ['2']}, {'back': ['3']}]}"))
        .contains("at the back of station 2, but must come after");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "mixed-model-albp | 'stations': 2, 'workers': [{'id': 'w'}] | 'time': 1 | use worker-albp",
        "u-line | 'stations': 2 | 'time': 1, 'side': 'left' | use two-sided-albp",
        "u-line | 'stations': 2, 'workers': [{'id': 'w'}], 'models': [{'id': 'A'}] | 'time': 1 | no problem combines them",
        "u-line | 'stations': 2, 'cycleTime': 2 | 'time': 1 | the cycle time is given too",
        "setup-albp | 'workers': [{'id': 'w'}] | 'time': 1 | add --cycle-time",
        "setup-albp | 'stations': 1 | 'time': 1, 'forwardSetups': {'b': 1} | there is no task \"b\"",
        "worker-albp | 'workers': [{'id': 'w'}] | 'after': [] | has no time",
        "worker-albp | 'workers': [{'id': 'w'}] | 'cannot': ['w'], 'workerTimes': {'w': 1} | has a time too",
        "mixed-model-albp | 'stations': 1, 'models': [{'id': 'A'}] | 'times': {'B': 1} | there is no model \"B\"",
        "mixed-model-albp | 'cycleTime': 100000000, 'tolerancePercent': 9999, 'models': [{'id': 'A', 'demand': 1000000}, {'id': 'B', 'demand': 999999}] | 'time': 1 | the demands are too large"
      })
  void badInputNamesItsCause(String problem, String fields, String task, String cause) {
    String json =
        "{'problem': '%s', %s, 'tasks': [{'id': 'a', %s}]}".formatted(problem, fields, task);
    assertThatThrownBy(() -> Takt.parse(json.replace('\'', '"')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static String violations(Instance instance, String plan) {
    return String.join(" ", Takt.check(instance, Plan.parse(plan.replace('\'', '"'))).violations());
  }

  private static void assertIs(Result result, Optional<List<BigDecimal>> optimum, Object instance) {
    assertThat(result.faults()).as("%s", instance).isEmpty();
    assertThat(result.status())
        .as("%s", instance)
        .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    optimum.ifPresent(
        entries ->
            assertThat(TestBench.compare(result.objective().orElseThrow().entries(), entries))
                .as("%s for %s in %s", result.objective(), entries, instance)
                .isZero());
  }
}
