package takt.generator;

import java.util.Arrays;
import java.util.Random;
import takt.core.Choices;
import takt.core.Parameter;
import takt.search.Draws;
import takt.spec.Catalogue;
import takt.spec.Units;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Times;

/** Random demands and times, for the problems whose papers have no generator of their own. */
final class MixGenerator {
  public static final Parameter<Integer> MODELS =
      Parameter.integer("models", 4, 1, Mix.MAX_MODELS, "the number of models");
  public static final Parameter<Integer> UNITS =
      Parameter.integer("units", 16, 1, Mix.MAX_UNITS, "the total demand");

  private MixGenerator() {}

  /** Every way to split the units is as likely, with one of each model if there are enough. */
  public static Mix mix(Choices choices, boolean preserved, Random random) {
    int[] demand = new int[choices.get(MODELS)];
    int units = choices.get(UNITS);
    int[] cuts =
        Arrays.stream(Draws.permutation(units - 1, random))
            .limit(demand.length - 1L)
            .sorted()
            .toArray();
    int previous = 0;
    for (int model = 0; model <= cuts.length; model++) {
      demand[model] = (model < cuts.length ? cuts[model] + 1 : units) - previous;
      previous += demand[model];
    }
    return new Mix(Catalogue.numbered("model", "M", demand.length), demand, preserved);
  }

  /** Uniform times, both limits included. */
  public static Times times(Mix mix, int stations, int least, int most, Random random) {
    int[][] table = new int[mix.models()][];
    Arrays.setAll(table, model -> random.ints(stations, least, most + 1).toArray());
    return new Times(mix, Catalogue.numbered("station", "", stations), Units.WHOLE, table);
  }
}
