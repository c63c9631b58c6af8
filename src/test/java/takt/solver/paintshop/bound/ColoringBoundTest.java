package takt.solver.paintshop.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.TestBench;
import takt.core.Stop;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;
import takt.spec.Catalogue;
import takt.spec.paintshop.Demand;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.Plant;

/** The priced runs against every colouring, and against every run where runs have to be merged. */
class ColoringBoundTest {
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
    ColoringBound bound =
        new ColoringBound(new CarrierLine(plant, types))
            .raised(1 + random.nextInt(20_000), Stop.NEVER);
    assertThat(bound.value())
        .isLessThanOrEqualTo(fewestChanges(plant, bound, new int[ROUNDS * CARRIERS], 0));
  }

  /** Long blocks, few types and rounds make the blocks split, and many runs stay open or merge. */
  @ParameterizedTest
  @MethodSource("seeds")
  void theBestCutEarnsAtLeastWhatAnyCutDoes(int seed) {
    Random random = TestBench.random(seed);
    boolean brief = seed % 2 == 0;
    int types = 1 + random.nextInt(4);
    int[][] rounds = new int[3][];
    Arrays.setAll(
        rounds,
        round ->
            random
                .ints(4, 0, types)
                .flatMap(
                    type ->
                        IntStream.range(0, 1 + random.nextInt(brief ? 5 : 45)).map(each -> type))
                .toArray());
    List<Demand> demands =
        Stream.generate(
                () ->
                    new Demand(
                        random.nextInt(types),
                        random.nextInt(COLORS),
                        1 + random.nextInt(brief ? 6 : 60),
                        random.nextInt(rounds.length)))
            .limit(12)
            .toList();
    PlantData plant =
        new PlantData(
            Plant.fixed(
                Catalogue.numbered("color", "c", COLORS),
                Catalogue.numbered("type", "t", types),
                rounds,
                0,
                demands));
    CarrierLine line = new CarrierLine(plant, rounds);
    double[] price = new double[plant.lots().dues()];
    Arrays.setAll(
        price,
        due ->
            random.nextDouble(1, 1.4) / (brief ? 1 : 8) / Math.pow(1.4, plant.lots().round(due)));
    double[] earned = new PricedRuns(line).earningsBefore(price);
    double[] expected = bestCuts(line, price);
    for (int end = 0; end <= line.length; end++) {
      assertThat(earned[end]).isBetween(expected[end] - 1e-9, brief ? expected[end] + 1e-9 : 1e9);
    }
  }

  /** By position: the most that the carriers before it earn, by trying every last run. */
  private static double[] bestCuts(CarrierLine line, double[] price) {
    Lots lots = line.plant.lots();
    double[] best = new double[line.length + 1];
    for (int start = 0; start < line.length; start++) {
      for (int color = 0; color < COLORS; color++) {
        int[] served = new int[price.length];
        double earned = best[start] - (start == 0 && color == 0 ? 0 : 1);
        for (int at = start; at < line.length; at++) {
          int lot = lots.of(line.type[at], color);
          for (int due = lot < 0 ? 0 : lots.first(lot); lot >= 0 && due <= lots.last(lot); due++) {
            if (lots.round(due) >= line.round[at] && served[due] < lots.quantity(due)) {
              served[due]++;
              earned += price[due];
              break;
            }
          }
          best[at + 1] = Math.max(best[at + 1], earned);
        }
      }
    }
    return best;
  }

  /** The best completion, at which the bound is tested for this start and every longer one. */
  private static long fewestChanges(
      PlantData plant, ColoringBound bound, int[] colors, int length) {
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
