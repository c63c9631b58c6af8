package takt.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.resequencing.CrpFormat;
import takt.search.Draws;
import takt.spec.Catalogue;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.CrpInstance;

/** Full lanes of cars in random colours. */
public final class CrpGenerator {
  private static final Parameter<Integer> LANES =
      Parameter.integer("lanes", 5, 1, CrpFormat.MAX_LANES, "the number of lanes");
  private static final Parameter<Integer> DEPTH =
      Parameter.integer("carsPerLane", 6, 1, 100, "the cars in each lane");
  private static final Parameter<Integer> COLORS =
      Parameter.integer("colors", 10, 1, Changeovers.MAX_COLORS, "the number of colours");
  private static final Parameter<Double> SKEW =
      Parameter.number(
          "skew", 1, 0.01, 1, "how much rarer each colour is than the one before; 1 is uniform");
  private static final Parameter<Boolean> GENERAL =
      Parameter.flag("generalCosts", false, "whether a change costs 10 to 20, and not 1");

  private CrpGenerator() {}

  public static Generator<CrpInstance> generator() {
    return new Generator<>(List.of(LANES, DEPTH, COLORS, SKEW, GENERAL), CrpGenerator::draw);
  }

  private static CrpInstance draw(Choices choices, Random random) {
    double[] weights =
        IntStream.range(0, choices.get(COLORS))
            .mapToDouble(color -> Math.pow(choices.get(SKEW), color))
            .toArray();
    int count = choices.get(LANES) * choices.get(DEPTH);
    List<String> colors =
        Stream.generate(() -> Integer.toString(1 + Draws.weighted(weights, random)))
            .limit(count)
            .toList();
    Catalogue used = new Catalogue("color", colors.stream().distinct().toList());
    int[][] cost = new int[used.size()][used.size()];
    IntStream.range(0, cost.length)
        .forEach(
            from ->
                Arrays.setAll(
                    cost[from],
                    to -> from == to ? 0 : choices.get(GENERAL) ? random.nextInt(10, 21) : 1));
    return new CrpInstance(
        Catalogue.numbered("car", "", count),
        colors,
        IntStream.range(0, count)
            .mapToObj(car -> Integer.toString(1 + car / choices.get(DEPTH)))
            .toList(),
        new Changeovers(used, cost, used.size()));
  }
}
