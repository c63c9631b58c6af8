package takt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.core.LinearModel;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.run.ProblemInstance;

/** The engines' work and memory on a tiny instance must not grow with the size of its numbers. */
class LargeNumbersTest {
  private static final int SEEDS = 12;

  private static final String PACED_LINE =
      """
      {"problem": "mmsp-w", "cycleTime": 3000001, "window": 4200002,
       "stations": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
       "models": [{"id": "p", "demand": 2, "times": [3600002, 2400000, 4200001]},
                  {"id": "q", "demand": 2, "times": [1800000, 4800003, 3000002]},
                  {"id": "r", "times": [2400001, 4800000, 4200000]},
                  {"id": "s", "times": [2400003, 2400001, 4800002]}]}
      """;

  /** No two of these tasks fit one station, but only because of their deviations. */
  private static final String ROBUST_LINE =
      """
      {"problem": "rsalbp-1", "cycleTime": 50000000, "protectionLevel": 2,
       "tasks": [{"id": "a", "time": 20000001, "deviation": 5000000},
                 {"id": "b", "time": 20000000, "deviation": 5000002},
                 {"id": "c", "time": 19000002, "deviation": 6000001},
                 {"id": "d", "time": 21000000, "deviation": 4000000},
                 {"id": "e", "time": 18000003, "deviation": 7000000},
                 {"id": "f", "time": 25000000, "deviation": 2}]}
      """;

  /** An instance of each problem whose Choco model has a table of costs. */
  private static final List<String> DEAR_CHANGES =
      List.of(
          """
          {"problem": "crp",
           "colors": [{"id": "red", "costTo": {"blue": 7}}, {"id": "blue", "costTo": {"red": 90000000}}],
           "cars": [{"id": "1", "color": "blue", "lane": "A"}, {"id": "2", "color": "red", "lane": "B"}]}
          """,
          """
          {"problem": "rfap", "tables": 1,
           "colors": [{"id": "red", "cost": 7}, {"id": "blue", "cost": 90000000}],
           "cars": [{"id": "1", "colors": ["red"]}, {"id": "2", "colors": ["blue"]}, {"id": "3", "colors": ["red"]}]}
          """,
          """
          {"problem": "paint-emission", "lanes": 2,
           "colors": [{"id": "red", "emissionTo": {"blue": 7}}, {"id": "blue", "emissionTo": {"red": 90000000}}],
           "cars": [{"id": "1", "color": "blue", "due": 2, "weight": 1}, {"id": "2", "color": "red", "due": 2, "weight": 1}]}
          """,
          """
          {"problem": "pssp", "rounds": 1, "minCarriers": 1, "maxCarriers": 3,
           "colors": [{"id": "red"}, {"id": "blue"}], "colorChangeCost": 7,
           "colorCosts": [{"from": "blue", "to": "red", "cost": 400000}],
           "carrierTypes": [{"id": "rack"}], "materials": [{"id": "cap"}],
           "configurations": [{"id": "one", "carrierType": "rack", "load": {"cap": 1}}],
           "history": [{"carrierType": "rack", "color": "red"}],
           "demands": [{"material": "cap", "color": "blue", "quantity": 1, "dueRound": 1}]}
          """);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void cpSatProvesWithLittleWork(int threads) {
    Budget budget = new Budget(Stop.NEVER, 120, threads, 1, 25_000, 0);
    for (String json : List.of(PACED_LINE, ROBUST_LINE)) {
      Instance instance = Takt.parse(json);
      LinearModel model = linearModel(instance.named().problemInstance());
      List<Long> bounds = new CopyOnWriteArrayList<>();
      assertThat(
              LinearEngine.CPSAT.solve(
                  new Formulation<>(model, values -> values), budget, values -> {}, bounds::add))
          .isEqualTo(SearchStatus.SOLVED);
      assertThat(bounds)
          .endsWith(TestBench.objective(Takt.solve(instance, TestBench.settings("auto"))));
    }
  }

  @Test
  void aLevelModelHasRowsOnlyForTheUsesThatCanOccur() {
    Instance instance =
        Takt.parse(
            """
            {"problem": "orv", "components": [{"id": "wire"}],
             "models": [{"id": "p", "demand": 3, "usage": {"wire": 41}},
                        {"id": "q", "demand": 2, "usage": {"wire": 9013}},
                        {"id": "r", "usage": {"wire": 5200}}]}
            """);
    assertThat(linearModel(instance.named().problemInstance()).rows()).hasSizeLessThan(100);
    for (String method : List.of("cpsat", "choco")) {
      assertThat(Takt.solve(instance, TestBench.settings(method).withColdStart()).bound())
          .isEqualTo(Takt.solve(instance, TestBench.settings("dp")).objective());
    }
  }

  /** These problems have a model or a domain of their own for large numbers. */
  @ParameterizedTest
  @ValueSource(strings = {"lb-albp", "rsalbp-1", "pssp"})
  void cpSatMatchesEnumeration(String problem) {
    Specimen specimen = specimen(problem);
    int compared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      ObjectNode json = Extremes.HUGE.draw(specimen, TestBench.random(seed));
      Result result;
      try {
        result = Takt.solve(TestBench.instance(json), TestBench.settings("cpsat").withColdStart());
      } catch (InputException pastALimit) {
        continue;
      }
      compared++;
      Optional<List<BigDecimal>> optimum = specimen.optimum(json);
      assertThat(result.status())
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      optimum.ifPresent(
          entries ->
              assertThat(TestBench.compare(result.objective().orElseThrow().entries(), entries))
                  .as("%s", json)
                  .isZero());
    }
    assertThat(compared).isGreaterThan(SEEDS / 3);
  }

  @Test
  void chocoPricesLargeCostsInASmallHeap() throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-Xmx64m",
                "takt.cli.Main",
                "solve",
                "--method=choco",
                "--cold",
                "--json",
                "--quiet"));
    for (String json : DEAR_CHANGES) {
      arguments.add(Files.writeString(folder.resolve(arguments.size() + ".json"), json).toString());
    }
    assertThat(OwnJvm.run(Map.of(), arguments).lines())
        .zipSatisfy(
            List.of("7", "90000007", "[7,0]", "49"),
            (line, optimum) ->
                assertThat(line).contains("\"status\":\"optimal\",\"objective\":" + optimum + ","));
  }

  private static Specimen specimen(String problem) {
    return TestBench.SPECIMENS.stream()
        .filter(each -> each.problem().equals(problem))
        .findFirst()
        .orElseThrow();
  }

  private static <I> LinearModel linearModel(ProblemInstance<I, ?> problemInstance) {
    return problemInstance.problem().linearModel(problemInstance.instance());
  }
}
