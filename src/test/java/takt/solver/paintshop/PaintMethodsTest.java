package takt.solver.paintshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Takt;
import takt.TestBench;
import takt.Value;
import takt.format.Json;
import takt.solver.paintshop.cp.PaperBranching;
import takt.spec.Names;

/** The paint shop's methods on generated plants that are too large to enumerate. */
class PaintMethodsTest {
  private static Instance plant(String problem, int size, int rounds, long seed) {
    return Takt.generate(problem, Map.of("size", "" + size, "rounds", "" + rounds), seed);
  }

  @ParameterizedTest
  @CsvSource({
    "psccp,1",
    "psccp,12",
    "psccp,14",
    "pssp,2",
    "pssp,8",
    "pssp,12",
    "pssp,13",
    "pssp,14"
  })
  void aGeneratedPlantHasItsSizeAndGetsAPlanAndABound(String problem, int size) {
    Instance plant = plant(problem, size, 0, size);
    assertThat(Json.parseObject(plant.toJson()).get("carrierTypes"))
        .hasSize(size > 12 ? 46 : size == 12 ? 4 : 2);
    Result result = Takt.solve(plant, TestBench.settings("heuristic"));
    assertThat(Takt.check(plant, result.plan().orElseThrow()).violations()).isEmpty();
    assertThat(result.bound()).isPresent();
  }

  @Test
  void aLongHorizonIsScheduledInWindows() {
    Instance plant = plant("pssp", 12, 450, 1);
    Result result = Takt.solve(plant, TestBench.settings("heuristic"));
    assertThat(Takt.check(plant, result.plan().orElseThrow()).violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20, 150})
  void theGreedyNeverPaintsItselfIntoACorner(int lookAhead) {
    for (int seed = 0; seed < 3; seed++) {
      assertThat(
              Takt.solve(
                      plant("psccp", 12, 60, seed),
                      TestBench.settings("greedy").withParameter("lookAhead", "" + lookAhead))
                  .plan())
          .isPresent();
    }
  }

  @ParameterizedTest
  @CsvSource({"psccp,choco", "psccp,cpsat", "psccp,mip", "pssp,choco", "pssp,cpsat", "pssp,mip"})
  void lnsImprovesThePapersFirstPlanOnEachEngine(String problem, String engine) {
    Instance plant = plant(problem, 12, problem.equals("psccp") ? 20 : 8, 1);
    Plan first =
        Takt.solve(
                plant,
                problem.equals("psccp")
                    ? TestBench.settings("greedy").withParameter("lookAhead", "1")
                    : TestBench.settings("ch"))
            .plan()
            .orElseThrow();
    AtomicBoolean improved = new AtomicBoolean();
    Settings untilImproved =
        TestBench.settings("lns")
            .withStart(first)
            .withParameter("engine", engine)
            .withParameter("steps", "25")
            .withListener(result -> improved.set(result.foundBy().equals(Optional.of("lns"))))
            .withCancellation(improved::get);
    assertThat(Takt.solve(plant, untilImproved).foundBy()).contains("lns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"greedy", "choco", "cpsat", "mip"})
  void recoloringGivesValidPlansWithEachSolver(String solver) {
    Instance plant = plant("pssp", 12, 5, 2);
    Settings settings =
        TestBench.settings("sa-lns")
            .withParameter("solver", solver)
            .withParameter("alpha", "0.0005")
            .withParameter("k", "4")
            .withParameter("steps", "30");
    assertThat(Takt.check(plant, Takt.solve(plant, settings).plan().orElseThrow()).violations())
        .isEmpty();
  }

  @Test
  void chocoDeclinesCostsBeyondItsIntegers() {
    Instance plant =
        Takt.parse(
            """
        {"problem": "pssp", "rounds": 1, "maxCarriers": 1, "colorChangeCost": 1000000,
         "colors": [{"id": "red"}, {"id": "blue"}], "materials": [{"id": "m"}], "carrierTypes": [{"id": "t"}],
         "configurations": [{"id": "k", "carrierType": "t", "load": {"m": 1}}],
         "history": [{"carrierType": "t", "color": "red"}],
         "demands": [{"material": "m", "color": "blue", "quantity": 1, "dueRound": 1}]}
        """);
    assertThatThrownBy(() -> Takt.solve(plant, TestBench.settings("choco").withColdStart()))
        .hasMessageContaining("Choco's integers");
  }

  @ParameterizedTest
  @EnumSource(PaperBranching.Order.class)
  void everyOrderOfThePaperFindsTheOptimum(PaperBranching.Order order) {
    PaintSpecimen specimen = new PaintSpecimen("pssp");
    for (int seed = 0; seed < 8; seed++) {
      ObjectNode json = specimen.tiny(TestBench.random(seed));
      Settings settings =
          TestBench.settings("cp-dfa")
              .withColdStart()
              .withParameter("order", Names.label(order))
              .withParameter("values", seed % 2 == 0 ? "min" : "split");
      assertThat(Takt.solve(TestBench.instance(json), settings).objective().map(Value::entries))
          .isEqualTo(specimen.optimum(json));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"choco", "cpsat", "mip", "cp-direct", "cp-dfa"})
  void aPlantSizeModelIsDeclined(String method) {
    assertThatThrownBy(() -> Takt.solve(plant("pssp", 15, 0, 1), TestBench.settings(method)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too large a model; use --method lns or auto");
  }
}
