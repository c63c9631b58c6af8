package takt.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import takt.TestBench;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Bits;
import takt.spec.Sense;

/** The adapters on knapsacks whose near-optima lie within an engine's default gap. */
class LinearEngineTest {
  private static final Budget BUDGET = new Budget(Stop.NEVER, 120, 2, 1, Budget.UNLIMITED, 0);
  private static final int ITEMS = 14;

  private static LinearModel knapsack(int[] weight, int[] value, int capacity) {
    LinearModel model = new LinearModel(true);
    Sum load = new Sum();
    Sum profit = new Sum().plusConstant(10_000_000);
    for (int item = 0; item < ITEMS; item++) {
      int taken = model.bool("take" + item, false);
      load.plus(weight[item], taken);
      profit.plus(value[item], taken);
    }
    model.atMost(load, capacity);
    model.optimise(Sense.MAX, profit);
    return model;
  }

  @ParameterizedTest
  @EnumSource(LinearEngine.class)
  void provesTheExactOptimum(LinearEngine engine) {
    for (int seed = 0; seed < 5; seed++) {
      Random random = TestBench.random(seed);
      int[] weight = random.ints(ITEMS, 50, 150).toArray();
      int[] value = Arrays.stream(weight).map(each -> each + random.nextInt(20)).toArray();
      long optimum =
          10_000_000
              + LongStream.range(0, 1 << ITEMS)
                  .mapToObj(set -> new long[] {set})
                  .filter(set -> Bits.sum(set, weight) <= 600)
                  .mapToLong(set -> Bits.sum(set, value))
                  .max()
                  .orElseThrow();
      LinearModel model = knapsack(weight, value, 600);
      List<Long> found = new CopyOnWriteArrayList<>();
      List<Long> bounds = new CopyOnWriteArrayList<>();
      assertThat(
              engine.solve(
                  new Formulation<>(model, model.objective()::valueAt),
                  BUDGET,
                  found::add,
                  bounds::add))
          .isEqualTo(SearchStatus.SOLVED);
      assertThat(Collections.max(found)).isEqualTo(optimum);
      assertThat(Collections.min(bounds)).isEqualTo(optimum);
    }
  }

  @ParameterizedTest
  @EnumSource(LinearEngine.class)
  void anInfeasibleModelGivesNoSolution(LinearEngine engine) {
    int[] ones = IntStream.generate(() -> 1).limit(ITEMS).toArray();
    List<long[]> found = new ArrayList<>();
    assertThat(
            engine.solve(
                new Formulation<>(knapsack(ones, ones, -1), values -> values),
                BUDGET,
                found::add,
                bound -> {}))
        .isEqualTo(SearchStatus.INFEASIBLE);
    assertThat(found).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(LinearEngine.class)
  void aFailingCallbackIsRethrownAndSparesTheJvm(LinearEngine engine) {
    int[] ones = IntStream.generate(() -> 1).limit(ITEMS).toArray();
    Formulation<long[]> formulation =
        new Formulation<>(
            knapsack(ones, ones, 3),
            values -> {
              throw new IllegalStateException("broken decoder");
            });
    assertThatThrownBy(() -> engine.solve(formulation, BUDGET, values -> {}, bound -> {}))
        .hasMessage("broken decoder");
  }
}
