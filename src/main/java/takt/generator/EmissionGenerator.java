package takt.generator;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.resequencing.EmissionFormat;
import takt.spec.Catalogue;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.EmissionInstance;

/** Cars with random colours, due positions and weights. */
public final class EmissionGenerator {
  private static final Parameter<Integer> CARS =
      Parameter.integer("cars", 50, 1, Changeovers.MAX_CARS, "the number of cars");
  private static final Parameter<Integer> COLORS =
      Parameter.integer("colors", 3, 1, Changeovers.MAX_COLORS, "the number of colours");
  private static final Parameter<Integer> LANES =
      Parameter.integer("lanes", 10, 1, EmissionFormat.MAX_LANES, "the number of lanes");

  private EmissionGenerator() {}

  public static Generator<EmissionInstance> generator() {
    return new Generator<>(List.of(CARS, COLORS, LANES), EmissionGenerator::draw);
  }

  /**
   * A change to a darker colour costs 100 to 200 per shade between, and the change back three
   * quarters of that.
   */
  private static EmissionInstance draw(Choices choices, Random random) {
    int count = choices.get(CARS);
    List<EmissionInstance.Car> cars =
        Stream.generate(
                () ->
                    new EmissionInstance.Car(
                        Integer.toString(1 + random.nextInt(choices.get(COLORS))),
                        1 + random.ints(count - 1L, 0, 2).sum(),
                        random.nextInt(1, 11)))
            .limit(count)
            .toList();
    List<String> colors = cars.stream().map(EmissionInstance.Car::color).distinct().toList();
    int[] shade = colors.stream().mapToInt(Integer::parseInt).toArray();
    int[][] cost = new int[shade.length][shade.length];
    for (int from = 0; from < shade.length; from++) {
      for (int to = 0; to < shade.length; to++) {
        if (shade[from] < shade[to]) {
          double amount = 100 * random.nextDouble(1, 2) * (shade[to] - shade[from]);
          cost[from][to] = (int) Math.round(amount);
          cost[to][from] = (int) Math.round(0.75 * amount);
        }
      }
    }
    return new EmissionInstance(
        choices.get(LANES),
        List.of(),
        new Changeovers(new Catalogue("color", colors), cost, shade.length),
        Catalogue.numbered("car", "", count),
        cars);
  }
}
