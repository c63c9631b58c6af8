package takt.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.resequencing.RfapFormat;
import takt.search.Draws;
import takt.spec.Catalogue;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.RfapInstance;

/** Cars with random sets of allowed colours. */
public final class RfapGenerator {
  private static final Parameter<Integer> CARS =
      Parameter.integer("cars", 15, 1, Changeovers.MAX_CARS, "the number of cars");
  private static final Parameter<Integer> COLORS =
      Parameter.integer("colors", 10, 1, RfapFormat.MAX_COLORS, "the number of colours");
  private static final Parameter<Integer> TABLES =
      Parameter.integer("tables", 1, 0, Changeovers.MAX_CARS, "the number of tables");
  private static final Parameter<Double> DENSITY =
      Parameter.number(
          "density", 0.3, 0, 1, "the share of the pairs of car and colour that are allowed");

  private RfapGenerator() {}

  public static Generator<RfapInstance> generator() {
    return new Generator<>(List.of(CARS, COLORS, TABLES, DENSITY), RfapGenerator::draw);
  }

  /** One colour per car, and then further pairs until the density is reached. */
  private static RfapInstance draw(Choices choices, Random random) {
    int colors = choices.get(COLORS);
    long[] allowed =
        random.ints(choices.get(CARS), 0, colors).mapToLong(color -> 1L << color).toArray();
    long missing = Math.round(choices.get(DENSITY) * allowed.length * colors) - allowed.length;
    for (int pair : Draws.permutation(allowed.length * colors, random)) {
      if ((allowed[pair / colors] >>> pair % colors & 1) == 0 && missing-- > 0) {
        allowed[pair / colors] |= 1L << pair % colors;
      }
    }
    return new RfapInstance(
        choices.get(TABLES),
        Catalogue.numbered("color", "C", colors),
        random.ints(colors, 27, 123).boxed().toList(),
        Catalogue.numbered("car", "", allowed.length),
        Arrays.stream(allowed).boxed().toList());
  }
}
