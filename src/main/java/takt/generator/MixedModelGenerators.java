package takt.generator;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.mixedmodel.OrvFormat;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.mixedmodel.Measure;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Times;

/** Random instances of the three problems of mixed-model lines. */
public final class MixedModelGenerators {
  private static final Parameter<Integer> COMPONENTS =
      Parameter.integer("components", 4, 1, OrvFormat.MAX_COMPONENTS, "the number of components");
  private static final Parameter<Integer> USAGE =
      Parameter.integer("usage", 5, 1, 1000, "the most of a component in one unit");
  private static final Parameter<Integer> STATIONS =
      Parameter.integer("stations", 4, 1, Times.MAX_STATIONS, "the number of stations");
  private static final Parameter<Integer> WINDOW =
      Parameter.integer(
          "window", 115, 100, 1000, "the window; the cycle is 100, and times 80 to 120");

  private MixedModelGenerators() {}

  public static Generator<MmspwInstance> mmspw() {
    return new Generator<>(
        List.of(MixGenerator.MODELS, MixGenerator.UNITS, STATIONS, WINDOW),
        (choices, random) -> {
          Mix mix = MixGenerator.mix(choices, false, random);
          int stations = choices.get(STATIONS);
          return new MmspwInstance(
              mix,
              MixGenerator.times(mix, stations, 80, 120, random),
              100,
              Collections.nCopies(stations, new MmspwInstance.Station(choices.get(WINDOW), 1)));
        });
  }

  public static Generator<LevelInstance> orv() {
    return new Generator<>(
        List.of(MixGenerator.MODELS, MixGenerator.UNITS, COMPONENTS, USAGE),
        (choices, random) -> {
          Mix mix = MixGenerator.mix(choices, false, random);
          int[][] usage = new int[mix.models()][];
          Arrays.setAll(
              usage,
              model -> random.ints(choices.get(COMPONENTS), 0, choices.get(USAGE) + 1).toArray());
          return new LevelInstance(
              mix,
              IntStream.rangeClosed(1, choices.get(COMPONENTS)).mapToObj(j -> "C" + j).toList(),
              usage,
              Measure.SQUARED);
        });
  }

  public static Generator<LevelInstance> prv() {
    return new Generator<>(
        List.of(MixGenerator.MODELS, MixGenerator.UNITS),
        (choices, random) ->
            LevelInstance.ofOutput(MixGenerator.mix(choices, false, random), Measure.SQUARED));
  }
}
