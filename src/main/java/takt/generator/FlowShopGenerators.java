package takt.generator;

import java.util.Arrays;
import java.util.List;
import takt.core.Generator;
import takt.core.Parameter;
import takt.spec.Catalogue;
import takt.spec.Units;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Times;

/** Random instances of the two flow shops. */
public final class FlowShopGenerators {
  private static final Parameter<Integer> LINE_STATIONS =
      Parameter.integer(
          "stations", 5, 1, Times.MAX_STATIONS, "the number of stations; times are 80 to 120");
  private static final Parameter<Integer> JOBS =
      Parameter.integer("jobs", 20, 1, Mix.MAX_MODELS, "the number of jobs");
  private static final Parameter<Integer> STATIONS =
      Parameter.integer("stations", 5, 1, Times.MAX_STATIONS, "the number of stations");
  private static final Parameter<Integer> TIME_SEED =
      Parameter.integer(
          "timeSeed",
          0,
          0,
          Integer.MAX_VALUE - 1,
          "Taillard's initial seed; 0 draws one from --seed");
  private static final long MULTIPLIER = 16_807;
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final int LONGEST = 99;

  private FlowShopGenerators() {}

  /** The generator of Taillard's benchmark. */
  public static Generator<FlowShopInstance> taillard() {
    return new Generator<>(
        List.of(JOBS, STATIONS, TIME_SEED),
        (choices, random) -> {
          long seed =
              choices.get(TIME_SEED) > 0
                  ? choices.get(TIME_SEED)
                  : 1 + random.nextInt(Integer.MAX_VALUE - 1);
          int[][] table = new int[choices.get(JOBS)][choices.get(STATIONS)];
          for (int station = 0; station < table[0].length; station++) {
            for (int[] job : table) {
              seed = seed * MULTIPLIER % MODULUS;
              job[station] = 1 + (int) (LONGEST * seed / MODULUS);
            }
          }
          Mix mix = Mix.of(Arrays.stream(table).mapToInt(job -> 1).toArray());
          Catalogue stations = Catalogue.numbered("station", "", table[0].length);
          return new FlowShopInstance(
              mix, new Times(mix, stations, Units.WHOLE, table), true, null);
        });
  }

  public static Generator<FlowShopInstance> heijunka() {
    return new Generator<>(
        List.of(MixGenerator.MODELS, MixGenerator.UNITS, LINE_STATIONS),
        (choices, random) -> {
          Mix mix = MixGenerator.mix(choices, true, random);
          return new FlowShopInstance(
              mix,
              MixGenerator.times(mix, choices.get(LINE_STATIONS), 80, 120, random),
              false,
              null);
        });
  }
}
