package takt.solver.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import takt.InputException;
import takt.Instance;
import takt.Result;
import takt.Status;
import takt.Takt;
import takt.TestBench;
import takt.Value;
import takt.format.Json;

/** The searches on instances too large to enumerate, against each other and the papers' figures. */
class MixMethodsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);

  static Stream<Arguments> pairs() {
    return IntStream.range(0, SEEDS)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                    Arguments.of("mmsp-w", 9, "dp", "cpsat", seed),
                    Arguments.of("mmsp-w", 18, "dp", "choco", seed),
                    Arguments.of("orv", 30, "auto", "dp", seed),
                    Arguments.of("prv", 70, "assignment", "bdp", seed),
                    Arguments.of("blocking-flowshop", 9, "dp", "choco", seed),
                    Arguments.of("heijunka-flowshop", 15, "bdp", "cpsat", seed)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void exactMethodsAgree(String problem, int units, String one, String other, int seed) {
    Instance instance =
        TestBench.instance(new MixSpecimen(problem).draw(TestBench.random(seed), units));
    Result first = Takt.solve(instance, TestBench.settings(one).withColdStart());
    Result second = Takt.solve(instance, TestBench.settings(other).withColdStart());
    assertThat(List.of(first.status(), second.status())).containsOnly(Status.OPTIMAL);
    assertThat(first.objective()).isEqualTo(second.objective());
  }

  /** Many stations give a prefix too many states to list, and fine times too many carries. */
  @ParameterizedTest
  @CsvSource({"20, 120", "3, 115.001"})
  void chocoAgreesWithTheLinearModelWhereItFallsBackOnTheFlow(String stations, BigDecimal window) {
    ObjectNode json =
        Json.parseObject(
            Takt.generate("mmsp-w", Map.of("units", "5", "stations", stations), 1).toJson());
    json.withArray("stations").forEach(station -> ((ObjectNode) station).put("window", window));
    Instance instance = TestBench.instance(json);
    Result choco = Takt.solve(instance, TestBench.settings("choco").withColdStart());
    Result linear = Takt.solve(instance, TestBench.settings("mip"));
    assertThat(List.of(choco.status(), linear.status())).containsOnly(Status.OPTIMAL);
    assertThat(choco.objective()).isEqualTo(linear.objective());
  }

  @Test
  void euclideanMeasureIsSolvedByTheSearchesAndDeclinedByTheEngines() {
    for (int seed = 0; seed < SEEDS; seed++) {
      ObjectNode json =
          new MixSpecimen("orv").tiny(TestBench.random(seed)).put("measure", "euclidean");
      Result result = Takt.solve(TestBench.instance(json), TestBench.settings("auto"));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow().number())
          .isCloseTo(
              MixEnumeration.optimum(json).orElseThrow(),
              org.assertj.core.api.Assertions.within(new BigDecimal("1e-6")));
      assertThatThrownBy(() -> Takt.solve(TestBench.instance(json), TestBench.settings("cpsat")))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("use --method auto");
    }
  }

  @ParameterizedTest
  @CsvSource({"goal-chasing, 218.875", "two-step, 153.041666667", "bdp, 120.875"})
  void orvHeuristicsGiveThePapersValues(String method, String value) {
    Result result =
        Takt.solve(
            Takt.read(Path.of("instances/orv/five-models.json")), TestBench.settings(method));
    assertThat(result.objective().orElseThrow()).hasToString(value);
  }

  /**
   * Table 1 of Bautista, Companys and Corominas: optima found on all splits of 45 units in four.
   */
  @Test
  void prvHeuristicsFindThePapersNumberOfOptima() {
    Map<String, Integer> found = new TreeMap<>();
    BigDecimal total = BigDecimal.ZERO;
    for (int split = 0; split < 45 * 45 * 45; split++) {
      int[] demand = {split % 45, split / 45 % 45, split / 45 / 45, 0};
      demand[3] = 45 - demand[0] - demand[1] - demand[2];
      if (demand[0] >= demand[1]
          && demand[1] >= demand[2]
          && demand[2] >= demand[3]
          && demand[3] > 0) {
        ObjectNode json = Json.object().put("problem", "prv");
        IntStream.range(0, 4)
            .forEach(
                model ->
                    json.withArray("models")
                        .addObject()
                        .put("id", model)
                        .put("demand", demand[model]));
        Instance instance = TestBench.instance(json);
        Value best = Takt.solve(instance, TestBench.settings("auto")).objective().orElseThrow();
        total = total.add(best.number());
        for (String method :
            List.of("goal-chasing", "two-step", "ding-cheng", "three-step", "bdp")) {
          found.merge(
              method,
              Takt.solve(instance, TestBench.settings(method))
                      .objective()
                      .orElseThrow()
                      .equals(best)
                  ? 1
                  : 0,
              Integer::sum);
        }
      }
    }
    assertThat(total.setScale(4, RoundingMode.HALF_UP)).hasToString("11958.7111");
    assertThat(found)
        .isEqualTo(
            Map.of(
                "goal-chasing",
                422,
                "two-step",
                595,
                "ding-cheng",
                485,
                "three-step",
                645,
                "bdp",
                672));
  }

  @Test
  void heijunkaClosesAnOpenNissanPlanAndPricesTheSaving() {
    Instance plan = Takt.read(Path.of("instances/heijunka-flowshop/nissan-13.json"));
    Result result = Takt.solve(plan, TestBench.settings("bdp"));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(TestBench.objective(result)).isEqualTo(50_129);
    assertThat(result.toJson())
        .contains("\"pacedMakespan\":50770,\"saving\":1465.14,\"extraUnits\":3.66");
  }

  @Test
  void taillardsGeneratorRebuildsHisFirstInstance() {
    JsonNode models =
        Json.parseObject(
                Takt.generate("blocking-flowshop", Map.of("timeSeed", "873654221"), 1).toJson())
            .get("models");
    assertThat(Json.line(models.get(0).get("times"))).isEqualTo("[54,79,16,66,58]");
  }

  @Test
  void taillardFilesAreReadByIndexAndFaultsAreNamed(@TempDir Path folder) throws IOException {
    String one = "number of jobs :\n 2 2 1 9 9\nprocessing times :\n 1 2\n 3 %s\n";
    Path file =
        Files.writeString(folder.resolve("shop.txt"), one.formatted("4") + one.formatted("40"));
    Instance second = Takt.read(file, "blocking-flowshop", Map.of("index", "2"));
    assertThat(second.name()).isEqualTo("shop-2");
    assertThat(TestBench.objective(Takt.solve(second, TestBench.settings("auto")))).isEqualTo(44);
    assertThatThrownBy(() -> Takt.read(file, "blocking-flowshop", Map.of("index", "3")))
        .hasMessageContaining("index: found 3; give a whole number from 1 to 2");
    Files.writeString(file, one.formatted(""));
    assertThatThrownBy(() -> Takt.read(file, "blocking-flowshop", Map.of()))
        .hasMessageContaining("line 5: machine 2 has 1 times");
  }

  @Test
  void decimalTimesComeBackInTheUsersUnits() {
    Instance line =
        Takt.parse(
            """
            {"problem": "mmsp-w", "cycleTime": 1, "window": 1.25, "stations": [{"id": "a"}],
             "models": [{"id": "A", "demand": 2, "times": [1.2]}]}""");
    assertThat(Takt.solve(line, TestBench.settings("auto")).objective().orElseThrow())
        .hasToString("0.15");
  }
}
