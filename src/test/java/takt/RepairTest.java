package takt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.format.Json;
import takt.solver.balancing.VariantSpecimen;

/** Running lines: starts that are no longer valid, and what rebalancing tells the planner. */
class RepairTest {
  private static final int SEEDS = Integer.getInteger("seeds", 5);
  private static final Settings SETTINGS = TestBench.settings("auto");
  private static final byte[] SHEET =
      """
      Task,Time,Predecessors,Current station,Cost to move
      a,5,,1,
      b,4,a,1,2.5
      c,3,a,1,10
      d,4,b,2,
      e,1,d,new,
      """
          .getBytes(StandardCharsets.UTF_8);

  static Stream<Specimen> linesAndSequences() {
    return TestBenchTest.specimens()
        .filter(specimen -> RuledInstances.takesRules(specimen.problem()));
  }

  @ParameterizedTest
  @MethodSource("linesAndSequences")
  void aSpoiledPlanIsRepairedAndTheOptimumStaysTheSame(Specimen specimen) {
    int repaired = 0;
    for (int seed = 0; seed < SEEDS || repaired == 0; seed++) {
      Random random = TestBench.random(seed);
      ObjectNode json =
          seed % 2 == 0 ? specimen.tiny(random) : RuledInstances.draw(specimen, random);
      Instance instance = TestBench.instance(json);
      Result best = Takt.solve(instance, SETTINGS);
      if (best.plan().isEmpty()) {
        continue;
      }
      for (Specimen.Spoiled spoiled :
          specimen.spoil(json, Json.parseObject(best.plan().orElseThrow().toJson()))) {
        Plan start = Plan.parse(Json.line(spoiled.solution()));
        Result result = Takt.solve(instance, SETTINGS.withStart(start).withRepair());
        assertThat(result.objective()).isEqualTo(best.objective());
        if (!Takt.check(instance, start).valid()) {
          assertThat(repairOf(result).isArray()).as("%s from %s", json, start).isTrue();
          repaired++;
        }
      }
    }
  }

  /** With a cost of 1 for each move, the optimum of rebalancing is the distance to a valid line. */
  @Test
  void aLineIsRepairedByTheFewestMoves() {
    Specimen specimen = new VariantSpecimen("rebalance");
    int moved = 0;
    for (int seed = 0; seed < 20 * SEEDS; seed++) {
      ObjectNode json = specimen.tiny(TestBench.random(seed));
      List<List<String>> today = Stream.<List<String>>generate(ArrayList::new).limit(6).toList();
      for (JsonNode task : json.get("tasks")) {
        ((ObjectNode) task).remove("moveCost");
        if (task.has("currentStation")) {
          today.get(task.get("currentStation").asInt() - 1).add(task.get("id").asText());
        }
      }
      Result result =
          Takt.solve(
              TestBench.instance(json),
              SETTINGS.withStart(new LinePlan(today).toPlan()).withRepair());
      Optional<Long> fewest = specimen.optimum(json).map(all -> all.get(0).longValueExact());
      JsonNode changes = repairOf(result);
      assertThat(changes.isArray()).isEqualTo(fewest.isPresent());
      assertThat(changes.valueStream().filter(change -> change.hasNonNull("from")).count())
          .isEqualTo(fewest.orElse(0L));
      moved += changes.size();
    }
    assertThat(moved).isGreaterThan(SEEDS);
  }

  @Test
  void aNewTaskGoesWhereItDoesLeastHarmAndTheResultSaysSo() {
    Instance line =
        Line.builder().task("a", 9).task("b", 3).task("c", 8).task("new", 4).stations(3).build();
    Plan today = new LinePlan(List.of(List.of("a"), List.of("b"), List.of("c"))).toPlan();

    assertThatThrownBy(() -> Takt.solve(line, SETTINGS.withStart(today)))
        .hasMessageContaining("--repair");
    assertThat(Takt.solve(line, SETTINGS.withStart(today).withRepair()).toText())
        .contains("task \"new\" is in no station. Repaired: station of new from none to 2.");
  }

  @Test
  void aNewCarLeavesTheOthersInPlace() {
    Instance day =
        CarDay.builder().option("roof", 1, 2).model("x", 2).with("roof").model("y", 2).build();
    Plan today = new SequencePlan(List.of("x", "y", "x")).toPlan();

    assertThat(repairOf(Takt.solve(day, SETTINGS.withStart(today).withRepair())))
        .hasToString("[{\"item\":\"position 4\",\"from\":null,\"to\":\"y\"}]");
  }

  @Test
  void aPaintShopIsRefused() {
    Instance shop = Takt.generate("psccp", Map.of("size", "1"), 1);
    Plan broken = new PaintPlan(List.of(List.of("none")), List.of()).toPlan();

    assertThatThrownBy(() -> Takt.solve(shop, SETTINGS.withStart(broken).withRepair()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be repaired");
  }

  @Test
  void aSheetWithStationsAndATaktGivesTheMoves() {
    Instance line = Takt.read(SHEET, "line.csv", null, Map.of("stations", "2", "cycleTime", "9"));

    Result result = Takt.solve(line, SETTINGS);

    assertThat(line.problem()).isEqualTo("rebalance");
    assertThat(result.objective().orElseThrow().number()).isEqualByComparingTo("2.5");
    assertThat(result.toText())
        .containsPattern("b +1 +2 +2.5")
        .containsPattern("e +new +2 +0")
        .contains("9; today 12");
    assertThat(result.toHtml()).containsSubsequence("Moves", "Before", "After");
  }

  @Test
  void aTaktThatCannotBeMetGetsTheBestCycleTime() {
    Result result =
        Takt.solve(
            Takt.read(SHEET, "line.csv", null, Map.of("stations", "2", "cycleTime", "8")),
            SETTINGS);

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(new BigDecimal(result.details().get("bestCycleTime").toString()))
        .isEqualByComparingTo("9");
    assertThat(result.toText()).contains("the best cycle time is 9.");
  }

  private static JsonNode repairOf(Result result) {
    return Json.parseObject(result.toJson()).at("/repair/changes");
  }
}
