package takt.solver.carsequencing.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.TestBench;
import takt.search.Draws;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.CspLevelChecker;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.carsequencing.Orders;

/** The distances of the searches against those of the checker. */
class IdealPositionsTest {
  /** The last demands have so large a common multiple that the ideal positions are rounded. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "3 0 5 2", "7 7 12 1 30", "97 101 103 107 109 113"})
  void bothScoreAnyOrderAlike(String demands) {
    List<CarModel> models = new ArrayList<>();
    for (String demand : demands.split(" ", -1)) {
      models.add(new CarModel("m" + models.size(), Integer.parseInt(demand), List.of()));
    }
    CspLevelInstance instance = CspLevelInstance.of(new Orders(List.of(), models));
    IdealPositions ideal = new IdealPositions(instance);
    int[] level = ideal.dueDateOrder();
    assertThat(CspLevelChecker.totalDistance(instance, level)).isEqualTo(ideal.dueDateBound());
    Random random = TestBench.random(1);
    for (int trial = 0; trial < 50; trial++) {
      int[] order =
          Arrays.stream(Draws.permutation(level.length, random)).map(car -> level[car]).toArray();
      assertThat(CspLevelChecker.check(instance, instance.mix().sequence(order)).score().value())
          .isEqualTo(ideal.score(order))
          .isGreaterThanOrEqualTo(ideal.dueDateBound());
    }
  }
}
