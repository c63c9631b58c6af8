package takt.solver.paintshop.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.TestBench;
import takt.core.Stop;
import takt.solver.paintshop.data.PlantData;
import takt.spec.Catalogue;
import takt.spec.paintshop.Demand;
import takt.spec.paintshop.Plant;

/** The priced runs against every colouring, and against every run where runs have to be merged. */
class RunBoundTest {
  private static final int COLORS = 3;
  private static final int ROUNDS = 3;
  private static final int CARRIERS = 3;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void holdsAfterEveryStart(int seed) {
    Random random = TestBench.random(seed);
    int[][] types =
        Stream.generate(() -> random.ints(CARRIERS, 0, 2).toArray())
            .limit(ROUNDS)
            .toArray(int[][]::new);
    List<Demand> demands =
        IntStream.range(0, ROUNDS * CARRIERS)
            .filter(position -> random.nextInt(6) > 0)
            .mapToObj(
                position ->
                    new Demand(
                        types[position / CARRIERS][position % CARRIERS],
                        random.nextInt(COLORS),
                        1,
                        position / CARRIERS + random.nextInt(2)))
            .toList();
    PlantData plant =
        new PlantData(
            Plant.fixed(
                Catalogue.numbered("color", "c", COLORS),
                Catalogue.numbered("type", "t", 2),
                types,
                random.nextInt(COLORS + 1) - 1,
                demands));
    RunBound bound = new RunBound(plant).raise(1 + random.nextInt(20_000), Stop.NEVER);
    assertThat(bound.value())
        .isLessThanOrEqualTo(fewestChanges(plant, bound, new int[ROUNDS * CARRIERS], 0));
  }

  @Test
  void mergedRunsEarnNoLess() {
    PlantData plant =
        new PlantData(
            Plant.fixed(
                Catalogue.numbered("color", "c", 1),
                Catalogue.numbered("type", "t", 1),
                new int[][] {{0}},
                0,
                List.of()));
    Random random = new Random(1);
    double[] price =
        random.doubles(120, 0.5, 1).map(each -> -each).sorted().map(each -> -each).toArray();
    double[] before =
        IntStream.range(0, 300)
            .mapToDouble(start -> 0.3 * start * random.nextDouble(0.99, 1))
            .toArray();
    OpenRuns runs = new OpenRuns(plant);
    for (int position = 0; position < before.length; position++) {
      runs.begin(position, before[position]);
      runs.extend(0, price, 0, price.length);
      for (int start = 0; start <= position; start++) {
        assertThat(runs.bestEarnings() + 1e-9)
            .isGreaterThan(before[start] + Arrays.stream(price).limit(position - start + 1L).sum());
      }
    }
  }

  /** The best completion, at which the bound is tested for this start and every longer one. */
  private static long fewestChanges(PlantData plant, RunBound bound, int[] colors, int length) {
    long fewest = Long.MAX_VALUE;
    if (length == colors.length && meetsDemands(plant, colors)) {
      fewest = plant.colorCosts().costOf(plant.lastHistoryColor(), colors);
    }
    for (int color = 0; color < COLORS && length < colors.length; color++) {
      colors[length] = color;
      fewest = Math.min(fewest, fewestChanges(plant, bound, colors, length + 1));
    }
    if (fewest < Long.MAX_VALUE) {
      assertThat(bound.after(colors, length)).isLessThanOrEqualTo(fewest);
    }
    return fewest;
  }

  private static boolean meetsDemands(PlantData plant, int[] colors) {
    int[][] balance = new int[plant.types()][COLORS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int place = 0; place < CARRIERS; place++) {
        balance[plant.conveyor().given()[round][place]][colors[round * CARRIERS + place]]++;
      }
      for (Demand demand : plant.stated().demands()) {
        if (demand.round() == round && --balance[demand.material()][demand.color()] < 0) {
          return false;
        }
      }
    }
    return true;
  }
}
