package takt.solver.paintshop.bound;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.Takt;
import takt.TestBench;
import takt.core.Stop;
import takt.format.Fields;
import takt.format.Json;
import takt.format.paintshop.PsspFormat;
import takt.solver.paintshop.PaintSpecimen;
import takt.solver.paintshop.data.PlantData;

/** The priced bound of chosen carriers against enumeration, and its runs against every cut. */
class ScheduleBoundTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void isAtMostTheOptimum(int seed) {
    PaintSpecimen specimen = new PaintSpecimen("pssp");
    Random random = TestBench.random(seed);
    ObjectNode json = specimen.tiny(random);
    Optional<List<BigDecimal>> optimum = specimen.optimum(json);
    while (optimum.isEmpty() || json.get("demands").isEmpty()) {
      json = specimen.tiny(random);
      optimum = specimen.optimum(json);
    }
    ScheduleBound bound = new ScheduleBound(plant(json));
    bound.raise(40 * bound.firstWork(), Stop.NEVER);
    assertThat(bound.value()).isLessThanOrEqualTo(optimum.get().get(0).longValueExact());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBestCutEarnsWhatTheBestOfAllCutsDoes(int seed) {
    Random random = TestBench.random(seed);
    PlantData plant =
        plant(
            Json.parseObject(
                Takt.generate("pssp", Map.of("size", "12", "rounds", "7"), seed).toJson()));
    SchedulePrices price = new SchedulePrices(plant);
    Arrays.setAll(price.due, due -> random.nextDouble(3));
    Arrays.setAll(price.colorCost, round -> random.nextDouble(0.5, 3));
    for (int type = 0; type < plant.types(); type++) {
      for (double[] byRound : List.of(price.kept[type], price.added[type])) {
        Arrays.setAll(byRound, round -> random.nextDouble(0.6));
        Arrays.sort(byRound);
        double[] rising = byRound.clone();
        Arrays.setAll(byRound, round -> rising[rising.length - 1 - round]);
      }
    }
    WantedLoads loads = new WantedLoads(plant);
    assertThat(new PricedRounds(plant, loads).solve(price, new SchedulePrices(plant), Stop.NEVER))
        .isCloseTo(new AllCuts(plant, loads, price).best(), Offset.offset(1e-7));
  }

  private static PlantData plant(ObjectNode json) {
    return PlantData.of(new PsspFormat().readInstance(new Fields(json)));
  }

  /** Tries every run, and prices it as a transport from its carriers to the loads. */
  private record AllCuts(PlantData plant, WantedLoads loads, SchedulePrices price) {
    double best() {
      int[] history = plant.conveyor().history();
      int[] starts =
          IntStream.rangeClosed(0, history.length)
              .filter(at -> at == 0 || at == history.length || history[at] != history[at - 1])
              .toArray();
      int blocks = starts.length - 1;
      int cells = blocks * plant.rounds();
      double[] onward = new double[cells];
      double brief = 0;
      double best = Double.NEGATIVE_INFINITY;
      for (int first = cells - 1; first >= 0; first--) {
        onward[first] = first == cells - 1 ? 0 : Double.NEGATIVE_INFINITY;
        for (int color = 0; color < plant.colors(); color++) {
          double change = price.colorCost[first / blocks] * plant.colorCosts().cheapestEntry(color);
          brief += Math.max(0, run(color, first, first, starts) - change);
          for (int last = first + 1; last < cells; last++) {
            onward[first] =
                Math.max(onward[first], run(color, first, last, starts) - change + onward[last]);
          }
        }
      }
      for (int last = 0; last < cells; last++) {
        best = Math.max(best, run(plant.lastHistoryColor(), 0, last, starts) + onward[last]);
      }
      return best + brief;
    }

    /** What a run earns, type by type. */
    private double run(int color, int first, int last, int[] starts) {
      int blocks = starts.length - 1;
      double earned = 0;
      for (int type = 0; type < plant.types(); type++) {
        double[] kept = new double[plant.rounds()];
        for (int cell = first; cell <= last; cell++) {
          if (plant.conveyor().history()[starts[cell % blocks]] == type) {
            kept[cell / blocks] += starts[cell % blocks + 1] - starts[cell % blocks];
          }
        }
        earned += transport(color, type, kept, first / blocks, last / blocks);
      }
      return earned;
    }

    /**
     * By duality, the integral over thresholds of the most carriers that go from offers priced
     * below the threshold to loads priced above it.
     */
    private double transport(int color, int type, double[] kept, int from, int to) {
      int[] mine =
          IntStream.range(loads.first(color, type), loads.first(color, type + 1)).toArray();
      double[] levels =
          Stream.of(
                  Arrays.stream(mine).mapToDouble(this::rate),
                  Arrays.stream(price.kept[type]),
                  Arrays.stream(price.added[type]))
              .flatMapToDouble(each -> each)
              .sorted()
              .toArray();
      double earned = 0;
      for (int level = 1; level < levels.length && mine.length > 0; level++) {
        double threshold = (levels[level - 1] + levels[level]) / 2;
        double room = 0;
        for (int round = from; round < plant.rounds(); round++) {
          room += round <= to && price.kept[type][round] < threshold ? kept[round] : 0;
          room += round <= to && price.added[type][round] < threshold ? 1e6 : 0;
          for (int load : mine) {
            double taken =
                loads.round[load] == round && rate(load) > threshold
                    ? Math.min(room, loads.size[load])
                    : 0;
            room -= taken;
            earned += taken * (levels[level] - levels[level - 1]);
          }
        }
      }
      return earned;
    }

    private double rate(int load) {
      return price.due[loads.due[load]] / loads.size[load];
    }
  }
}
