package takt.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Mix;

/** The test bed of Drexl and Kimms, rebuilt: car t has the option H:N if t mod N is below H. */
public final class CspLevelGenerator {
  private static final Parameter<Integer> CARS =
      Parameter.integer("cars", 20, 1, Mix.MAX_UNITS, "the number of cars");
  private static final Parameter<Integer> OPTIONS =
      Parameter.integer("options", 3, 0, 7, "the number of options");
  private static final Parameter<Boolean> HARD =
      Parameter.flag("hard", false, "whether the rules are the hard ones");

  private static final int[][] EASY_RULES = {
    {1, 2}, {4, 5}, {7, 8}, {3, 4}, {6, 7}, {2, 3}, {5, 6}
  };
  private static final int[][] HARD_RULES = {
    {1, 8}, {1, 7}, {2, 8}, {1, 6}, {2, 7}, {1, 5}, {3, 8}
  };

  private CspLevelGenerator() {}

  public static Generator<CspLevelInstance> generator() {
    return new Generator<>(List.of(CARS, OPTIONS, HARD), (choices, random) -> build(choices));
  }

  private static CspLevelInstance build(Choices choices) {
    int[][] ratios = choices.get(HARD) ? HARD_RULES : EASY_RULES;
    List<RatioRule> rules =
        IntStream.range(0, choices.get(OPTIONS))
            .mapToObj(i -> new RatioRule(Integer.toString(i + 1), ratios[i][0], ratios[i][1], 1))
            .toList();
    Map<List<String>, Integer> demands = new LinkedHashMap<>();
    IntStream.rangeClosed(1, choices.get(CARS))
        .forEach(
            car ->
                demands.merge(
                    rules.stream()
                        .filter(rule -> car % rule.window() < rule.max())
                        .map(RatioRule::option)
                        .toList(),
                    1,
                    Integer::sum));
    List<CarModel> models = new ArrayList<>();
    demands.forEach(
        (options, demand) -> models.add(new CarModel("M" + (models.size() + 1), demand, options)));
    return CspLevelInstance.of(new Orders(rules, models));
  }
}
