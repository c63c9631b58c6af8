package takt.generator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;

/**
 * Random orders under CSPLib's five rules, at a chosen utilisation. The procedure is Takt's own.
 */
public final class CarOrdersGenerator {
  private static final Parameter<Integer> CARS =
      Parameter.integer("cars", 100, 1, Orders.MAX_CARS, "the number of cars");
  private static final Parameter<Integer> OPTIONS =
      Parameter.integer(
          "options",
          5,
          0,
          Orders.MAX_OPTIONS,
          "the number of options; their rules are 1/2 2/3 1/3 2/5 1/5 in turn");
  private static final Parameter<Integer> MODELS =
      Parameter.integer("models", 22, 1, 1000, "the number of models");
  private static final Parameter<Double> UTILISATION =
      Parameter.number("utilisation", 0.9, 0, 2, "the share of each option's capacity to aim at");
  private static final int[][] RULES = {{1, 2}, {2, 3}, {1, 3}, {2, 5}, {1, 5}};
  private static final int TRIES = 200;

  private CarOrdersGenerator() {}

  public static <I> Generator<I> of(Function<Orders, I> instance) {
    return new Generator<>(
        List.of(CARS, OPTIONS, MODELS, UTILISATION),
        (choices, random) -> instance.apply(draw(choices, random)));
  }

  private static Orders draw(Choices choices, Random random) {
    int[] demand = new int[choices.get(MODELS)];
    for (int car = 0; car < choices.get(CARS); car++) {
      // The smaller of two draws makes some models common and others rare.
      demand[Math.min(random.nextInt(demand.length), random.nextInt(demand.length))]++;
    }
    List<RatioRule> rules =
        IntStream.range(0, choices.get(OPTIONS))
            .mapToObj(
                option ->
                    new RatioRule(
                        Integer.toString(option + 1),
                        RULES[option % RULES.length][0],
                        RULES[option % RULES.length][1],
                        1))
            .toList();
    List<BitSet> carriers =
        rules.stream()
            .map(
                rule ->
                    carriers(
                        demand,
                        Math.min(1, choices.get(UTILISATION) * rule.max() / rule.window()),
                        random))
            .toList();
    return new Orders(
        rules,
        IntStream.range(0, demand.length)
            .mapToObj(
                model ->
                    new CarModel(
                        Integer.toString(model),
                        demand[model],
                        IntStream.range(0, rules.size())
                            .filter(option -> carriers.get(option).get(model))
                            .mapToObj(option -> rules.get(option).option())
                            .toList()))
            .toList());
  }

  /** Of many random sets of models, the one whose cars come closest to the share. */
  private static BitSet carriers(int[] demand, double share, Random random) {
    double wanted = share * Arrays.stream(demand).sum();
    return Stream.generate(
            () ->
                IntStream.range(0, demand.length)
                    .filter(model -> random.nextDouble() < share)
                    .collect(BitSet::new, BitSet::set, BitSet::or))
        .limit(TRIES)
        .min(
            Comparator.comparingDouble(
                set -> Math.abs(set.stream().map(model -> demand[model]).sum() - wanted)))
        .orElseThrow();
  }
}
