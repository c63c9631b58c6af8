package takt.resequencing.rfap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.resequencing.Cars;

/** A solution in numbers: the car and the colour at each position. */
final class PaintJob {
  final int[] cars;
  final int[] colors;

  PaintJob(int[] cars, int[] colors) {
    this.cars = cars;
    this.colors = colors;
  }

  /** A valid solution in numbers. */
  static PaintJob of(RfapInstance instance, ColoredSequence solution) {
    IntUnaryOperator colorOf =
        car -> instance.colors().find(solution.colors().getOrDefault(instance.cars().id(car), ""));
    int[] cars = Cars.order(instance.cars(), solution.sequence().cars());
    return new PaintJob(cars, Arrays.stream(cars).map(colorOf).toArray());
  }

  /** The plant's rule: keep the order, and the colour while it is allowed. */
  static PaintJob byPlantRule(RfapInstance instance) {
    int[] colors = new int[instance.cars().size()];
    Arrays.setAll(
        colors,
        car ->
            car > 0 && instance.allows(car, colors[car - 1])
                ? colors[car - 1]
                : cheapest(instance, car, -1));
    return new PaintJob(IntStream.range(0, colors.length).toArray(), colors);
  }

  /** A car's cheapest colour among those that are the bits of a word. */
  static int cheapest(RfapInstance instance, int car, long among) {
    return Arrays.stream(instance.colorsOf(car))
        .filter(color -> (among >>> color & 1) != 0)
        .boxed()
        .min(Comparator.comparingInt(instance.costs()::get))
        .orElseThrow();
  }

  /** What its runs of colour cost. */
  long cost(RfapInstance instance) {
    return IntStream.range(0, colors.length)
        .filter(at -> at == 0 || colors[at] != colors[at - 1])
        .mapToLong(at -> instance.costs().get(colors[at]))
        .sum();
  }

  ColoredSequence solution(RfapInstance instance) {
    Map<String, String> named = new LinkedHashMap<>();
    IntStream.range(0, cars.length)
        .forEach(at -> named.put(instance.cars().id(cars[at]), instance.colors().id(colors[at])));
    return new ColoredSequence(Cars.sequence(instance.cars(), cars), named);
  }
}
