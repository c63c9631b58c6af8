package takt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import takt.format.Json;

/** Instances and plans in Java, without JSON. */
class BuildersTest {
  private static Result solve(Instance instance) {
    Result result = Takt.solve(instance, TestBench.settings("auto"));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result;
  }

  private static Line.Builder plain() {
    return Line.builder().task("a", 4).task("b", 5).after("a").task("c", 3);
  }

  @Test
  void whatIsSetChoosesALinesProblem() {
    assertThat(plain().stations(2).build().problem()).isEqualTo("salbp-2");
    assertThat(plain().cycleTime(7).build().problem()).isEqualTo("salbp-1");
    assertThat(
            solve(plain().area(3).cycleTime(20).stationArea(3).build()).objective().orElseThrow())
        .hasToString("1");
    assertThat(
            solve(plain().deviation(2).stations(1).protectionLevel(1).build())
                .objective()
                .orElseThrow())
        .hasToString("14");
    assertThat(solve(plain().stations(2).problem("lb-albp").build()).objective().orElseThrow())
        .hasToString("7 5");
    assertThat(
            solve(plain().uncertain().stations(2).cycleTime(9).problem("stability-radius").build())
                .objective()
                .orElseThrow())
        .hasToString("6");
    Instance costed =
        plain()
            .timeOn("van", 9)
            .needs("press")
            .resource("press", 7)
            .stationCost(10)
            .cycleTime(9)
            .build();
    assertThat(solve(costed).objective().orElseThrow()).hasToString("27");
  }

  @Test
  void aLineKeepsItsRulesAndItsPlanIsTyped() {
    Instance line =
        Line.builder()
            .name("door")
            .task("harness", 0.42)
            .currentStation(1)
            .task("lifter", 0.48)
            .after("harness")
            .currentStation(1)
            .task("glass", 0.21)
            .after("lifter")
            .description("side glass")
            .allowedStations(3)
            .task("lock", 0.1)
            .together("lock", "glass")
            .apart("harness", "lifter")
            .maxMoves(1)
            .stations(3)
            .build();
    LinePlan plan = solve(line).plan().orElseThrow().asLine();
    assertThat(line.name()).isEqualTo("door");
    assertThat(plan.stationOf("lifter")).hasValue(2);
    assertThat(plan.stations().get(2)).containsExactlyInAnyOrder("glass", "lock");
    assertThat(Takt.check(line, plan.toPlan()).objective()).hasToString("0.48");
    LinePlan own =
        new LinePlan(List.of(List.of("harness", "lifter"), List.of(), List.of("glass", "lock")));
    assertThat(Takt.check(line, own.toPlan()).violations())
        .singleElement()
        .asString()
        .contains("harness");
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> Line.builder().after("a").task("b", 1).stations(1).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("call task() first");
    assertThatThrownBy(() -> plain().cycleTime(Double.NaN).build()).hasMessageContaining("finite");
    assertThatThrownBy(() -> plain().after("bb").stations(1).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"bb\"");
    assertThatThrownBy(() -> new SequencePlan(List.of("a")).toPlan().asLine())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no plan of a line");
  }

  @Test
  void aDayOfCars() {
    CarDay.Builder day =
        CarDay.builder()
            .option("roof", 1, 2)
            .weight(3)
            .model("city", 1)
            .model("estate", 3)
            .with("roof");
    Result result = solve(day.frozen("city").build());
    assertThat(result.objective().orElseThrow()).hasToString("6");
    assertThat(result.plan().orElseThrow().asSequence().sequence())
        .containsExactly("city", "estate", "estate", "estate");
    Instance painted =
        CarDay.builder()
            .option("roof", 1, 2)
            .lowPriority()
            .model("a", 2)
            .color("red")
            .model("b", 1)
            .color("blue")
            .batchLimit(1)
            .build();
    assertThat(painted.problem()).isEqualTo("csp-roadef");
    assertThat(solve(painted).plan().orElseThrow().asSequence())
        .isEqualTo(new SequencePlan(List.of("a", "b", "a")));
  }

  @Test
  void aMixedModelLine() {
    MixedModelLine.Builder line =
        MixedModelLine.builder()
            .station("block")
            .station("head")
            .model("a", 1, 1, 3)
            .model("b", 1, 2, 1);
    assertThat(solve(line.build()).objective().orElseThrow()).hasToString("5");
    Instance paced =
        MixedModelLine.builder()
            .station("block", 5)
            .processors(2)
            .model("a", 2, 5)
            .cycleTime(4)
            .window(9)
            .preserveMix(true)
            .frozen("a")
            .build();
    assertThat(solve(paced).objective().orElseThrow()).hasToString("2");
  }

  @Test
  void aPaintShopWithGivenCarriers() {
    Instance shop =
        PaintShop.builder()
            .colors("white", "red")
            .carrierType("rack")
            .round("rack", "rack")
            .historyColor("white")
            .demand("rack", "red", 2, 1)
            .build();
    PaintPlan plan = solve(shop).plan().orElseThrow().asPaint();
    assertThat(plan).isEqualTo(new PaintPlan(List.of(List.of("red", "red")), List.of()));
    assertThat(Takt.check(shop, plan.toPlan()).objective()).hasToString("1");
  }

  @Test
  void aPaintShopThatChoosesItsCarriers() {
    PaintShop.Builder shop =
        PaintShop.builder()
            .name("bumpers")
            .rounds(5, 6, 8)
            .colors("white", "silver", "red", "black")
            .materials("front", "rear", "mirror")
            .carrierType("rack")
            .available(6, 6, 7, 6, 6)
            .blocks(2, 40)
            .carrierType("spindle")
            .available(4)
            .blocks(2, 4)
            .configuration("fronts", "rack")
            .load("front", 2)
            .configuration("mirrors", "spindle")
            .load("mirror", 12)
            .history("rack", "white")
            .history("rack", "white")
            .colorChangeCost(2)
            .colorCost("black", "white", 3)
            .forbidCarriers("spindle", "rack")
            .forbidColors("red", "white", 2)
            .demand("front", "red", 5, 1);
    Instance instance = shop.build();
    assertThat(instance.toJson())
        .contains(
            "\"available\":[6,6,7,6,6]",
            "\"maxBlock\":4",
            "{\"from\":\"spindle\",\"to\":\"rack\"}",
            "\"gap\":2",
            "\"cost\":3");
    Result result = Takt.solve(instance, TestBench.settings("auto"));
    PaintPlan plan = result.plan().orElseThrow().asPaint();
    assertThat(plan.configurations().get(0)).contains("fronts");
    assertThat(Takt.check(instance, plan.toPlan()).objective())
        .isEqualTo(result.objective().orElseThrow());
  }

  @Test
  void everyProblemHasItsSchemaAndSaysWhetherItPlansASequence() {
    for (ProblemInfo problem : Takt.problems()) {
      assertThat(Path.of("models", problem.id() + ".schema.json"))
          .content()
          .isEqualTo(problem.schema());
    }
    for (Specimen specimen : TestBench.SPECIMENS) {
      for (int seed = 0; seed < 3; seed++) {
        Takt.solve(
                TestBench.instance(specimen.tiny(TestBench.random(seed))),
                TestBench.settings("heuristic"))
            .plan()
            .ifPresent(
                plan ->
                    assertThat(Json.parseObject(plan.toJson()).has("sequence"))
                        .as(specimen.problem())
                        .isEqualTo(Takt.problem(specimen.problem()).plansSequence()));
      }
    }
  }
}
