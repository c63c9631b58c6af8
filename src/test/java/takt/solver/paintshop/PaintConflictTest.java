package takt.solver.paintshop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import takt.Result;
import takt.Takt;
import takt.TestBench;
import takt.engine.Conflict;
import takt.format.Fields;
import takt.format.Json;
import takt.spec.paintshop.PsspInstance;

/** What an infeasible plant says. */
class PaintConflictTest {
  private static final String PLANT =
      """
      {"problem": "pssp", "rounds": 2, "minCarriers": 2, "maxCarriers": 3,
       "colors": [{"id": "red"}, {"id": "white"}, {"id": "blue"}], "materials": [{"id": "lid"}, {"id": "cap"}],
       "carrierTypes": [{"id": "rack", "minBlock": 2}, {"id": "spindle", "available": [2, 1], "maxBlock": 3}],
       "configurations": [{"id": "lids", "carrierType": "rack", "load": {"lid": 2}},
                          {"id": "caps", "carrierType": "spindle", "load": {"cap": 5}}],
       "history": [{"carrierType": "spindle", "color": "red"}],
       "forbiddenColorSequences": [{"from": "red", "to": "white", "gap": 2}, {"from": "blue", "to": "red", "gap": 1}],
       "demands": [{"material": "lid", "color": "white", "quantity": %d, "dueRound": 1},
                   {"material": "lid", "color": "blue", "quantity": 1, "dueRound": %d}]}
      """;

  @Test
  void theOrdersAndRulesThatClashAreNamedAndNoOthers() {
    Result result = Takt.solve(Takt.parse(PLANT.formatted(3, 2)), TestBench.settings("auto"));
    assertThat(
            Json.parseObject(result.toJson())
                .at("/details/conflict")
                .valueStream()
                .map(rule -> rule.asText()))
        .containsExactly(
            "a round holds at most 3 carriers",
            "3 of material \"lid\" in color \"white\" are due by round 1",
            "color \"white\" needs 2 carriers between it and \"red\" before it");
  }

  @Test
  void ordersThatTakeTooManyCarriersAreListed() {
    assertThat(Takt.solve(Takt.parse(PLANT.formatted(6, 1)), TestBench.settings("auto")).toJson())
        .contains(
            "take 4 carriers", "6 of material \\\"lid\\\" in color \\\"white", "1 of material");
  }

  @Test
  void theModelOfAllRulesIsInfeasibleExactlyWhenEnumerationFindsNoSchedule() {
    PaintSpecimen specimen = new PaintSpecimen("pssp");
    Pssp problem = new Pssp();
    for (int seed = 0; seed < 40; seed++) {
      ObjectNode json = specimen.tiny(TestBench.random(seed));
      PsspInstance instance = problem.format().readInstance(new Fields(json));
      if (problem.evidentInfeasibility(instance).isEmpty()) {
        assertThat(Conflict.isEvident(problem.conflictModel(instance).orElseThrow()))
            .as("seed %d", seed)
            .isEqualTo(specimen.optimum(json).isEmpty());
      }
    }
  }
}
