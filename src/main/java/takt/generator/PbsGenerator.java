package takt.generator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.resequencing.PbsFormat;
import takt.spec.Catalogue;
import takt.spec.resequencing.PbsInstance;
import takt.spec.sequence.Mix;

/** The paper's two generators: shifts like the real ones, and shifts with everything uniform. */
public final class PbsGenerator {
  private static final Parameter<Integer> CARS =
      Parameter.integer("cars", 20, 1, PbsFormat.MAX_CARS, "the number of cars");
  private static final Parameter<Boolean> UNIFORM =
      Parameter.flag(
          "uniform",
          false,
          "whether it is the extended set; otherwise it has 2 bodies, 3 colours and 3 configurations");
  private static final Parameter<Integer> BODIES =
      Parameter.integer("bodies", 2, 1, 10, "the bodies of the extended set");
  private static final Parameter<Integer> COLORS =
      Parameter.integer("colors", 3, 2, 10, "its colours");
  private static final Parameter<Integer> CONFIGURATIONS =
      Parameter.integer("configurations", 3, 1, 10, "its configurations");

  private static final List<String> REAL_OPTIONS =
      List.of("1011111011", "0111001111", "0001011011");
  private static final int OPTIONS = 10;

  private PbsGenerator() {}

  public static Generator<PbsInstance> generator(Predicate<PbsInstance> feasible) {
    return new Generator<>(
        List.of(CARS, UNIFORM, BODIES, COLORS, CONFIGURATIONS),
        (choices, random) ->
            Stream.generate(() -> draw(choices, random))
                .filter(feasible)
                .findFirst()
                .orElseThrow());
  }

  private static PbsInstance draw(Choices choices, Random random) {
    int cars = choices.get(CARS);
    boolean uniform = choices.get(UNIFORM);
    List<String> options =
        uniform
            ? Stream.generate(
                    () ->
                        random
                            .ints(OPTIONS, 0, 2)
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining()))
                .limit(choices.get(CONFIGURATIONS))
                .toList()
            : REAL_OPTIONS;
    Stream<List<Integer>> pairs =
        uniform
            ? Stream.generate(
                    () ->
                        List.of(
                            1 + random.nextInt(choices.get(BODIES)),
                            1 + random.nextInt(choices.get(COLORS))))
                .limit(cars)
            : realPairs(cars, random);
    Map<String, PbsInstance.Variant> models = new TreeMap<>();
    Map<String, Integer> demands = new TreeMap<>();
    pairs.forEach(
        pair -> {
          int configuration = random.nextInt(options.size());
          String id = "%d-%d-%d".formatted(pair.get(0), pair.get(1), configuration + 1);
          models.put(
              id,
              new PbsInstance.Variant(
                  pair.get(0).toString(), pair.get(1).toString(), configuration));
          demands.merge(id, 1, Integer::sum);
        });
    int side = uniform || cars <= 30 ? 3 : cars <= 60 ? 5 : 6;
    return new PbsInstance(
        side,
        side,
        side == 3 ? 5 : 10,
        new PbsInstance.Costs(1, 10_000, 100),
        IntStream.range(0, options.size())
            .mapToObj(number -> configuration(number, options.get(number)))
            .toList(),
        new Mix(
            new Catalogue("model", List.copyOf(demands.keySet())),
            demands.values().stream().mapToInt(Integer::intValue).toArray(),
            false),
        List.copyOf(models.values()));
  }

  private static Stream<List<Integer>> realPairs(int cars, Random random) {
    int first = share(cars, 0.5, 0.7, random);
    return Stream.concat(
        colored(1, first, share(first, 0.2, 0.5, random), random),
        colored(2, cars - first, share(cars - first, 0.3, 0.7, random), random));
  }

  private static Stream<List<Integer>> colored(
      int body, int cars, int ofFirstColor, Random random) {
    int ofTwo = ofFirstColor + random.nextInt(cars - ofFirstColor + 1);
    return IntStream.range(0, cars)
        .mapToObj(car -> List.of(body, car < ofFirstColor ? 1 : car < ofTwo ? 2 : 3));
  }

  private static int share(int cars, double least, double most, Random random) {
    return (int) Math.round(cars * random.nextDouble(least, most));
  }

  private static PbsInstance.Configuration configuration(int number, String bits) {
    Map<String, Integer> options = new LinkedHashMap<>();
    IntStream.range(0, OPTIONS)
        .forEach(option -> options.put(Integer.toString(option + 1), bits.charAt(option) - '0'));
    return new PbsInstance.Configuration(Integer.toString(number + 1), options);
  }
}
