package takt.solver.paintshop.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.Configurations;
import takt.spec.paintshop.Lots;

/**
 * The room that the dues take on carriers. A load is one due on one type that can hold its
 * material. Its size is in carriers, and no configuration holds more than a size of 1. The loads
 * are numbered by colour, then by type, and then from the latest due to the earliest.
 */
final class WantedLoads {
  private record Load(int due, int color, int type, int round, double size) {}

  // By load.
  final int[] due;
  final int[] type;
  final int[] round;
  final double[] size;

  private final int types;

  /** By colour and type: the first load. */
  private final int[] first;

  WantedLoads(PlantData plant) {
    types = plant.types();
    List<Load> loads = list(plant);
    loads.sort(
        Comparator.comparingInt(Load::color)
            .thenComparingInt(Load::type)
            .thenComparingInt(load -> -load.round));
    due = loads.stream().mapToInt(Load::due).toArray();
    type = loads.stream().mapToInt(Load::type).toArray();
    round = loads.stream().mapToInt(Load::round).toArray();
    size = loads.stream().mapToDouble(Load::size).toArray();
    first = new int[plant.colors() * types + 1];
    loads.forEach(load -> first[load.color * types + load.type + 1]++);
    Arrays.parallelPrefix(first, Integer::sum);
  }

  int count() {
    return due.length;
  }

  int first(int color) {
    return first[color * types];
  }

  /** The loads of a colour and type end where those of the next type start. */
  int first(int color, int ofType) {
    return first[color * types + ofType];
  }

  private static List<Load> list(PlantData plant) {
    Configurations configurations = plant.configurations();
    Lots lots = plant.lots();
    double[] fill = new double[configurations.size()];
    Arrays.setAll(fill, configuration -> fill(configurations, configuration));
    List<Load> loads = new ArrayList<>();
    for (int due = 0; due < lots.dues(); due++) {
      int material = lots.material(due);
      int[] carrying = configurations.carrying(material);
      for (int type : Arrays.stream(carrying).map(configurations::typeOf).distinct().toArray()) {
        // Dividing by the fullest configuration that holds the material keeps each at 1 or less.
        double fullest =
            Arrays.stream(carrying)
                .filter(configuration -> configurations.typeOf(configuration) == type)
                .mapToDouble(configuration -> fill[configuration])
                .reduce(0, Math::max);
        double carriers = (double) lots.quantity(due) / most(configurations, type, material);
        loads.add(new Load(due, lots.color(due), type, lots.round(due), carriers / fullest));
      }
    }
    return loads;
  }

  /** The sum over a configuration's materials of its share of the most that its type holds. */
  private static double fill(Configurations configurations, int configuration) {
    int type = configurations.typeOf(configuration);
    return Arrays.stream(configurations.get(configuration).materials())
        .mapToDouble(
            material ->
                (double) configurations.get(configuration).piecesOf(material)
                    / most(configurations, type, material))
        .sum();
  }

  private static int most(Configurations configurations, int type, int material) {
    return configurations.get(configurations.fullest(type, material)).piecesOf(material);
  }
}
