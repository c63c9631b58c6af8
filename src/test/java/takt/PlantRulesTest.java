package takt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.core.Method;
import takt.format.Json;
import takt.search.UnderRules;

/** The test bench for plant rules, and the reasons given where they cannot be kept. */
class PlantRulesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);
  private static final List<String> HONOURING =
      List.of("auto", "choco", "cpsat", "mip", "heuristic", "lns");

  /** Enumerated once for all tests. */
  private static final List<TestBenchTest.Case> CASES =
      TestBenchTest.specimens()
          .filter(specimen -> RuledInstances.takesRules(specimen.problem()))
          .flatMap(specimen -> IntStream.range(0, SEEDS).mapToObj(seed -> draw(specimen, seed)))
          .toList();

  static List<TestBenchTest.Case> cases() {
    return CASES;
  }

  private static TestBenchTest.Case draw(Specimen specimen, int seed) {
    return TestBenchTest.Case.of(
        specimen, seed, RuledInstances.draw(specimen, TestBench.random(seed)));
  }

  /** The engines, and under a frozen start the problem's own exact methods that keep it. */
  private static List<String> exactMethods(TestBenchTest.Case test) {
    return test.instance().toJson().contains("\"frozen\"")
        ? test.problem().methods().stream()
            .filter(method -> method.keepsPlantRules() && method.kind() == Method.Kind.EXACT)
            .map(Method::name)
            .toList()
        : HONOURING.subList(0, 4);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void exactMethodsMatchEnumeration(TestBenchTest.Case test) {
    for (String method : exactMethods(test)) {
      TestBenchTest.assertProved(test, test.instance(), TestBench.settings(method).withColdStart());
      TestBenchTest.assertProved(test, test.instance(), TestBench.settings(method).withThreads(2));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void noPruningRuleChangesTheOptimum(TestBenchTest.Case test) {
    test.specimen()
        .pruningRules()
        .forEach(
            (method, rules) -> {
              for (String rule :
                  test.problem().method(method).keepsPlantRules() ? rules : List.<String>of()) {
                TestBenchTest.assertProved(
                    test,
                    test.instance(),
                    TestBench.settings(method).withColdStart().withParameter("off", rule));
              }
            });
  }

  @ParameterizedTest
  @MethodSource("cases")
  void noBoundExcludesTheOptimum(TestBenchTest.Case test) {
    Bounds bounds = Takt.bound(test.instance(), TestBench.settings("auto"));
    if (test.optimum().isPresent()) {
      assertThat(bounds.entries())
          .isNotEmpty()
          .allSatisfy(
              bound -> assertThat(test.excess(bound.value())).as(bound.name()).isNotPositive());
    }
  }

  @Test
  void boundsCountWhatTheFrozenCarsLeave() {
    // Without the frozen start, the two models alternate at no cost.
    Instance day =
        Takt.parse(
            """
        {"problem": "csp", "frozen": ["plain", "plain"], "options": [{"id": "roof", "max": 1, "window": 2}],
         "models": [{"id": "plain", "demand": 3}, {"id": "open", "demand": 3, "options": ["roof"]}]}
        """);
    assertThat(Takt.bound(day, TestBench.settings("auto")).entries())
        .isNotEmpty()
        .allSatisfy(
            bound -> assertThat(bound.value().number()).as(bound.name()).isEqualByComparingTo("1"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void heuristicAndLnsKeepTheRules(TestBenchTest.Case test) {
    for (Settings settings :
        Stream.of("heuristic", "lns")
            .flatMap(method -> TestBenchTest.briefSettings(test, method).stream())
            .toList()) {
      Result result = Takt.solve(test.instance(), settings);
      assertThat(result.plan().isPresent())
          .as("%s on %s", settings, test.json())
          .isEqualTo(test.optimum().isPresent());
      result
          .objective()
          .ifPresent(
              value -> {
                assertThat(test.excess(value)).isNotNegative();
                assertThat(test.excess(result.bound().orElseThrow())).isNotPositive();
              });
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void rulesSurviveJsonAndOtherMethodsDecline(TestBenchTest.Case test) {
    ObjectNode written = Json.parseObject(test.instance().toJson());
    assertThat(TestBenchTest.schema(test.specimen().problem()).validate(written)).isEmpty();
    TestBenchTest.assertProved(test, TestBench.instance(written), TestBench.settings("auto"));
    if (test.optimum().isPresent()
        && test.instance().named().problemInstance().problem() instanceof UnderRules) {
      Takt.problem(test.specimen().problem()).methods().stream()
          .filter(
              method ->
                  !HONOURING.contains(method) && !test.problem().method(method).keepsPlantRules())
          .forEach(
              method ->
                  assertThatThrownBy(() -> Takt.solve(test.instance(), TestBench.settings(method)))
                      .hasMessageContaining("does not honour plant rules"));
    }
  }

  @Test
  void conflictHoldsOnlyTheRulesThatClash() {
    Result result =
        Takt.solve(
            Takt.parse(
                """
        {"problem": "salbp-2", "stations": 3, "together": [["a", "c"], ["d", "e"]], "apart": [["a", "b"]],
         "tasks": [{"id": "a", "time": 1}, {"id": "b", "time": 1, "after": ["a"]}, {"id": "c", "time": 1, "after": ["b"]},
                   {"id": "d", "time": 1, "after": ["a"], "allowedStations": [3]}, {"id": "e", "time": 1}]}
        """),
            TestBench.settings("auto"));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.details().get("conflict"))
        .isEqualTo(
            List.of(
                "tasks \"a\", \"c\" must share a station",
                "tasks \"a\", \"b\" must be in different stations",
                "task \"b\" comes after \"a\"",
                "task \"c\" comes after \"b\""));
  }

  @Test
  void conflictOnALongLineIsAsShort() {
    ObjectNode json = Json.object().put("problem", "salbp-2").put("stations", 3).put("maxMoves", 0);
    for (int task = 0; task < 300; task++) {
      ObjectNode entry =
          json.withArrayProperty("tasks").addObject().put("id", "t" + task).put("time", 1);
      if (task == 1) {
        entry.put("currentStation", 2);
      } else if (task == 3) {
        entry.putArray("after").add("t2");
        entry.putArray("allowedStations").add(1).add(2);
      } else if (task == 2) {
        entry.putArray("after").add("t1");
      }
    }
    json.putArray("apart").addArray().add("t2").add("t3");
    json.putArray("together").addArray().add("t8").add("t9");
    Result result = Takt.solve(TestBench.instance(json), TestBench.settings("auto"));
    assertThat(result.bound()).isEmpty();
    assertThat(result.details().get("conflict"))
        .asInstanceOf(InstanceOfAssertFactories.list(String.class))
        .hasSize(5)
        .noneMatch(rule -> rule.contains("t8") || rule.contains("3 stations"));
  }

  @Test
  void conflictNamesTheCycleTimeAndTheStations() {
    String tasks = "\"tasks\": [{\"id\": \"a\", \"time\": 0.6}, {\"id\": \"b\", \"time\": 0.5}]}";
    assertThat(
            Takt.solve(
                    Takt.parse(
                        "{\"problem\": \"salbp-1\", \"cycleTime\": 1, \"together\": [[\"a\", \"b\"]], "
                            + tasks),
                    TestBench.settings("auto"))
                .toText())
        .contains("must share a station", "at most 1 of time");
    assertThat(
            Takt.solve(
                    Takt.parse(
                        "{\"problem\": \"salbp-2\", \"stations\": 1, \"apart\": [[\"a\", \"b\"]], "
                            + tasks),
                    TestBench.settings("auto"))
                .toText())
        .contains("different stations", "the line has 1 stations")
        .doesNotContain("of time");
  }

  @Test
  void conflictOfASequenceNamesOptionsAndFrozenCars() {
    Result result =
        Takt.solve(
            Takt.parse(
                """
        {"problem": "csp-level", "frozen": ["plain"], "options": [{"id": "roof", "max": 1, "window": 2}, {"id": "radio", "max": 1, "window": 2}],
         "models": [{"id": "plain", "options": ["radio"]}, {"id": "open", "demand": 2, "options": ["roof"]}]}
        """),
            TestBench.settings("auto"));
    assertThat(result.details().get("conflict"))
        .isEqualTo(
            List.of(
                "at most 1 of any 2 cars have the option \"roof\"",
                "position 1 is frozen as \"plain\""));
  }

  @Test
  void checkerNamesEveryBrokenRule() {
    Instance instance =
        Takt.parse(
            """
        {"problem": "salbp-2", "stations": 2, "together": [["a", "c"]], "apart": [["a", "b"]], "maxMoves": 0,
         "tasks": [{"id": "a", "time": 1, "allowedStations": [2]}, {"id": "b", "time": 1, "currentStation": 2}, {"id": "c", "time": 1}]}
        """);
    assertThat(
            Takt.check(instance, Plan.parse("{\"stations\": [[\"a\", \"b\"], [\"c\"]]}"))
                .violations())
        .hasSize(4);
  }
}
