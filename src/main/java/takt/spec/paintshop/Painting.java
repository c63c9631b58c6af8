package takt.spec.paintshop;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.solver.paintshop.data.EditDistance;

/** A schedule in numbers: by round, each carrier's configuration and colour. Never changed. */
public record Painting(int[][] configurations, int[][] colors) {
  public int rounds() {
    return colors.length;
  }

  /** The types of a round; round -1 is the history. */
  public int[] types(Plant plant, int round) {
    return round < 0
        ? plant.conveyor().history()
        : plant.configurations().typesOf(configurations[round]);
  }

  public int[][] types(Plant plant) {
    return IntStream.range(0, rounds())
        .mapToObj(round -> types(plant, round))
        .toArray(int[][]::new);
  }

  public long colorCost(Plant plant, int round) {
    return plant.colorRules().costOf(colorBefore(plant, round), colors[round]);
  }

  public int carrierChanges(Plant plant, int round) {
    return plant.fixed()
        ? 0
        : new EditDistance(plant.types()).between(types(plant, round - 1), types(plant, round));
  }

  /** The part of the objective that falls in the rounds from {@code from} up to {@code to}. */
  public long cost(Plant plant, int from, int to) {
    long cost = 0;
    for (int round = from; round < to; round++) {
      long changes = carrierChanges(plant, round);
      cost += plant.charge(colorCost(plant, round)) + changes * changes;
    }
    return cost;
  }

  /** The pieces of each due's lot that are painted by its round, in the rounds that count. */
  public long[] painted(Plant plant, IntPredicate counts) {
    Lots lots = plant.lots();
    long[] painted = new long[lots.dues()];
    long[] soFar = new long[lots.size()];
    Map<Integer, List<Integer>> duesIn =
        IntStream.range(0, lots.dues()).boxed().collect(Collectors.groupingBy(lots::round));
    for (int round = 0; round < plant.rounds(); round++) {
      for (int place = 0;
          round < rounds() && counts.test(round) && place < colors[round].length;
          place++) {
        Configuration load = plant.configurations().get(configurations[round][place]);
        for (int part = 0; part < load.materials().length; part++) {
          int lot = lots.of(load.materials()[part], colors[round][place]);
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

  private int colorBefore(Plant plant, int round) {
    for (int earlier = round - 1; earlier >= 0; earlier--) {
      if (colors[earlier].length > 0) {
        return colors[earlier][colors[earlier].length - 1];
      }
    }
    return plant.lastHistoryColor();
  }
}
