package takt.solver.carsequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import takt.Bounds;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;
import takt.TestBench;
import takt.Value;
import takt.format.Json;
import takt.spec.Names;
import takt.spec.carsequencing.Counting;

/** The methods and bounds on generated days that are too large to enumerate, against each other. */
class SequencingMethodsTest {
  private static Instance day(String problem, int cars, double utilisation, long seed) {
    return Takt.generate(
        problem, Map.of("cars", "" + cars, "models", "8", "utilisation", "" + utilisation), seed);
  }

  static Stream<Arguments> days() {
    return Stream.of("csp", "max-csp", "slow-csp")
        .flatMap(
            problem ->
                IntStream.range(0, Integer.getInteger("seeds", 6))
                    .mapToObj(seed -> Arguments.of(problem, seed)));
  }

  @ParameterizedTest
  @MethodSource("days")
  void theRelaxationsAgreeWithCpSat(String problem, int seed) {
    ObjectNode json = Json.parseObject(day(problem, 16, 1.05, seed).toJson());
    if (problem.equals("csp")) {
      json.put("counting", Names.label(Counting.values()[seed % Counting.values().length]));
    }
    Instance day = TestBench.instance(json);
    Value optimum =
        Takt.solve(day, TestBench.settings("cpsat").withThreads(2)).objective().orElseThrow();
    for (String method : List.of("dp", "auto")) {
      Result result = Takt.solve(day, TestBench.settings(method).withColdStart());
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).contains(optimum);
    }
    int side = problem.equals("max-csp") ? -1 : 1;
    assertThat(Takt.bound(day, TestBench.settings("auto")).entries())
        .allSatisfy(
            bound ->
                assertThat(side * bound.value().number().compareTo(optimum.number()))
                    .as(bound.name())
                    .isNotPositive());
  }

  @Test
  void twoOptionsTogetherAllowLessThanEachAlone() {
    // Two B need two cars between them, which would both be A: the longest sequence is A B A.
    Instance day =
        Takt.parse(
            """
        {"problem": "max-csp", "options": [{"id": "a", "max": 1, "window": 2}, {"id": "b", "max": 1, "window": 3}],
         "models": [{"id": "A", "demand": 30, "options": ["a"]}, {"id": "B", "demand": 30, "options": ["b"]}]}""");
    Map<String, Integer> bounds =
        Takt.bound(day, Settings.defaults()).entries().stream()
            .collect(
                Collectors.toMap(
                    Bounds.Entry::name, bound -> bound.value().number().intValueExact()));
    assertThat(bounds)
        .containsEntry("one-option", 46)
        .containsEntry("two-options", 3)
        .containsEntry("path-lp", 3);
  }

  @ParameterizedTest
  @CsvSource({"csp,choco", "csp,cpsat", "csp,mip", "max-csp,choco", "max-csp,cpsat", "max-csp,mip"})
  void lnsImprovesAPoorPlanOnEachEngine(String problem, String engine) {
    Instance day = day(problem, 40, 0.8, 1);
    ObjectNode plan = Json.object();
    ArrayNode cars = plan.putArray("sequence");
    for (JsonNode model :
        problem.equals("csp") ? Json.parseObject(day.toJson()).get("models") : Json.array()) {
      cars.addAll(Collections.nCopies(model.get("demand").asInt(), model.get("id")));
    }
    Settings settings =
        TestBench.settings("lns")
            .withStart(Plan.parse(Json.line(plan)))
            .withParameter("engine", engine)
            .withParameter("steps", "4");
    assertThat(Takt.solve(day, settings).foundBy()).contains("lns");
  }

  @ParameterizedTest
  @CsvSource({
    "vns,50",
    "vns-ilp,20",
    "vlns,100",
    "vfls,5000",
    "vfls-lap,5000",
    "vfls-lap-strict,5000"
  })
  void papersSearchesSatisfyAnEasyDay(String method, String steps) {
    assertThat(
            TestBench.objective(
                Takt.solve(
                    day("csp", 40, 0.7, 2),
                    TestBench.settings(method).withParameter("steps", steps))))
        .isZero();
  }

  @Test
  void penaltyDeclinesARealShift() {
    assertThatThrownBy(
            () ->
                Takt.solve(
                    day("max-csp", 100, 1.1, 1), TestBench.settings("penalty").withColdStart()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--method f1");
  }

  @Test
  void publishedSequencesScoreAsPublishedUnderEveryCounting() throws IOException {
    Path folder = TestBench.SHARED.resolve("examples/csp/solutions");
    assumeTrue(Files.isDirectory(folder));
    List<String[]> table =
        Files.readAllLines(folder.resolve("values.csv")).stream()
            .map(line -> line.split(","))
            .toList();
    assertThat(table.subList(1, table.size()))
        .hasSize(6)
        .allSatisfy(
            row -> {
              for (int column = 2; column < row.length; column++) {
                Instance day =
                    Takt.read(
                        TestBench.SHARED.resolve(row[1]),
                        "csp",
                        Map.of("counting", table.get(0)[column]));
                assertThat(Takt.check(day, Plan.read(folder.resolve(row[0]))).objective())
                    .hasToString(row[column]);
              }
            });
  }
}
