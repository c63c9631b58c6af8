package takt.solver.carsequencing.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Criterion;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RoadefInstance;

/**
 * The switch {@code equal-models} must keep the models apart, or the bench would turn it in vain.
 */
class EqualModelsTest {
  private static final Orders ORDERS =
      new Orders(
          List.of(new RatioRule("roof", 1, 2, 1)),
          List.of(
              new CarModel("a", 2, List.of("roof")),
              new CarModel("none", 0, List.of()),
              new CarModel("b", 3, List.of()),
              new CarModel("c", 1, List.of("roof"))));

  @Test
  void carTypesMergeUnlessToldNotTo() {
    assertThat(CarTypes.of(ORDERS).demands()).containsExactly(3, 3);
    assertThat(CarTypes.of(ORDERS).unmerged().demands()).containsExactly(2, 3, 1);
  }

  @Test
  void aRoadefDayMergesUnlessToldNotTo() {
    RoadefInstance instance =
        new RoadefInstance(
            ORDERS,
            Set.of(),
            List.of("red", "red", "blue", "red"),
            List.of(),
            List.of(Criterion.HIGH, Criterion.COLOR),
            5,
            false);
    assertThat(new RoadefDay(instance).types.demands()).containsExactly(3, 3);
    assertThat(new RoadefDay(instance, Set.of(RoadefDay.Rule.EQUAL_MODELS)).types.demands())
        .containsExactly(2, 3, 1);
  }
}
