package takt.solver.paintshop.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.spec.paintshop.Configuration;
import takt.spec.paintshop.Lots;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;

/**
 * How the searches evaluate a whole painting, and exchange it with the run. The checker has its own
 * code for the cost and the demands.
 */
public final class Paintings {
  private Paintings() {}

  /** The best solution of a run. */
  public static <S> Optional<Painting> best(Run<? extends PaintInstance<S>, S> run) {
    return run.bestSolution().map(run.instance()::painting);
  }

  public static <S> void offer(Run<? extends PaintInstance<S>, S> run, Painting painting) {
    run.offer(run.instance().solution(painting));
  }

  /** The values of all rounds as one line. */
  public static int[] flat(int[][] rounds) {
    return Arrays.stream(rounds).flatMapToInt(Arrays::stream).toArray();
  }

  /** The types of a round; round -1 is the history. */
  public static int[] types(PlantData plant, Painting painting, int round) {
    return round < 0
        ? plant.conveyor().history()
        : plant.configurations().typesOf(painting.configurations()[round]);
  }

  public static int[][] types(PlantData plant, Painting painting) {
    return IntStream.range(0, painting.rounds())
        .mapToObj(round -> types(plant, painting, round))
        .toArray(int[][]::new);
  }

  public static long colorCost(PlantData plant, Painting painting, int round) {
    return plant.colorCosts().costOf(colorBefore(plant, painting, round), painting.colors()[round]);
  }

  public static int carrierChanges(PlantData plant, Painting painting, int round) {
    return plant.fixed()
        ? 0
        : new EditDistance(plant.types())
            .between(types(plant, painting, round - 1), types(plant, painting, round));
  }

  /** The part of the objective that falls in the rounds from {@code from} up to {@code to}. */
  public static long cost(PlantData plant, Painting painting, int from, int to) {
    long cost = 0;
    for (int round = from; round < to; round++) {
      long changes = carrierChanges(plant, painting, round);
      cost += plant.charge(colorCost(plant, painting, round)) + changes * changes;
    }
    return cost;
  }

  /** The pieces of each due's lot that are painted by its round, in the rounds that count. */
  public static long[] painted(PlantData plant, Painting painting, IntPredicate counts) {
    Lots lots = plant.lots();
    long[] painted = new long[lots.dues()];
    long[] soFar = new long[lots.size()];
    Map<Integer, List<Integer>> duesIn =
        IntStream.range(0, lots.dues()).boxed().collect(Collectors.groupingBy(lots::round));
    for (int round = 0; round < plant.rounds(); round++) {
      for (int place = 0;
          round < painting.rounds()
              && counts.test(round)
              && place < painting.colors()[round].length;
          place++) {
        Configuration load = plant.configurations().get(painting.configurations()[round][place]);
        for (int part = 0; part < load.materials().length; part++) {
          int lot = lots.of(load.materials()[part], painting.colors()[round][place]);
          if (lot != Lots.UNWANTED) {
            soFar[lot] += load.pieces()[part];
          }
        }
      }
      duesIn
          .getOrDefault(round, List.of())
          .forEach(due -> painted[due] = soFar[lots.of(lots.material(due), lots.color(due))]);
    }
    return painted;
  }

  private static int colorBefore(PlantData plant, Painting painting, int round) {
    for (int earlier = round - 1; earlier >= 0; earlier--) {
      if (painting.colors()[earlier].length > 0) {
        return painting.colors()[earlier][painting.colors()[earlier].length - 1];
      }
    }
    return plant.lastHistoryColor();
  }
}
