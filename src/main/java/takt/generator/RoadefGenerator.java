package takt.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Criterion;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Mix;

/** Random days for {@code csp-roadef}: random orders whose cars get random colours. */
public final class RoadefGenerator {
  private static final Parameter<Integer> COLORS =
      Parameter.integer("colors", 6, 2, 100, "the number of colours");

  private static final Parameter<Integer> LIMIT =
      Parameter.integer("batchLimit", 10, 1, Mix.MAX_UNITS, "the longest run of one colour");

  private RoadefGenerator() {}

  public static Generator<RoadefInstance> generator() {
    Generator<Orders> orders = CarOrdersGenerator.of(drawn -> drawn);
    return new Generator<>(
        Stream.concat(orders.parameters().stream(), Stream.of(COLORS, LIMIT)).toList(),
        (choices, random) -> painted(orders.draw().apply(choices, random), choices, random));
  }

  /**
   * Each car gets its own id and a random colour; the later half of the options have low priority.
   */
  private static RoadefInstance painted(Orders orders, Choices choices, Random random) {
    List<CarModel> cars = new ArrayList<>();
    orders
        .models()
        .forEach(
            model ->
                IntStream.range(0, model.demand())
                    .forEach(
                        copy ->
                            cars.add(new CarModel("car" + (cars.size() + 1), 1, model.options()))));
    return new RoadefInstance(
        new Orders(orders.rules(), cars),
        orders.rules().stream()
            .skip((orders.rules().size() + 1) / 2)
            .map(RatioRule::option)
            .collect(Collectors.toSet()),
        random.ints(cars.size(), 1, choices.get(COLORS) + 1).mapToObj(Integer::toString).toList(),
        List.of(),
        List.of(Criterion.HIGH, Criterion.COLOR, Criterion.LOW),
        choices.get(LIMIT),
        false);
  }
}
