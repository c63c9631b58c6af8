package takt.solver.carsequencing.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.TestBench;
import takt.format.Fields;
import takt.format.Json;
import takt.format.carsequencing.RobustFormat;
import takt.solver.carsequencing.data.Scenarios;
import takt.spec.carsequencing.RobustChecker;

/** The cost of all plans under local search against the checker's recount. */
class RobustStateTest {
  private static final int MODELS = 10;
  private static final int SPECIAL = 4;
  private static final int DEMAND = 4;

  /** More plans than fit one word. */
  private static final int PLANS = 14;

  private static Scenarios day(String counting, int longestWindow, Random random) {
    ObjectNode json = Json.object().put("problem", "robust-csp").put("counting", counting);
    int[] windows = {2, 3, 5, longestWindow};
    for (int window : windows) {
      json.withArray("options")
          .addObject()
          .put("id", "w" + window)
          .put("max", window / 2)
          .put("window", window)
          .put("weight", 1 + random.nextInt(3));
    }
    for (int model = 0; model < MODELS; model++) {
      ObjectNode entry = json.withArray("models").addObject().put("id", "m" + model);
      entry.put("demand", DEMAND).put("special", model < SPECIAL).putArray("options");
      for (int window : windows) {
        if (random.nextInt(5) < 2) {
          entry.withArray("options").add("w" + window);
        }
      }
    }
    for (int plan = 0; plan < PLANS; plan++) {
      ObjectNode entry = json.withArray("plans").addObject().put("id", "p" + plan);
      ObjectNode demand = entry.put("weight", random.nextInt(3)).putObject("demand");
      random
          .ints(SPECIAL * DEMAND, 0, SPECIAL)
          .forEach(model -> demand.put("m" + model, demand.path("m" + model).asInt() + 1));
    }
    return new Scenarios(new RobustFormat().readInstance(new Fields(json)));
  }

  @ParameterizedTest
  @CsvSource({
    "excess-sides, 6",
    "excess-start, 7",
    "excess, 6",
    "windows, 8",
    "windows-sides, 6",
    "leading-excess, 6",
    "leading-excess, 12",
    "excess, 50",
    "excess-sides, 50"
  })
  void movesChangeTheCostAsPriced(String counting, int longestWindow) {
    Scenarios day = day(counting, longestWindow, TestBench.random(longestWindow));
    SplittableRandom random = new SplittableRandom(1);
    RobustState state = new RobustState(day, day.variants(day.mixes[0].levelOrder(), random));
    RobustWalk walk = new RobustWalk(day, state, 1, random);
    long start = state.cost();
    for (double temperature = 100; temperature > 0.1; temperature *= 0.9) {
      for (int move = 0; move < 300; move++) {
        walk.step(temperature, temperature);
      }
      assertThat(state.cost())
          .isEqualTo(
              RobustChecker.check(day.instance, day.solution(state.orders())).score().value());
    }
    assertThat(state.cost()).isLessThan(start);
  }
}
