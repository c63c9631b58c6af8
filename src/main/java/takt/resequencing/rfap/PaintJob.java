package takt.resequencing.rfap;

import java.util.Arrays;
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

  /** Leaves out the cars that are unknown or have no known colour. */
  static PaintJob of(RfapInstance instance, ColoredSequence solution) {
    IntUnaryOperator colorOf =
        car -> instance.colors().find(solution.colors().getOrDefault(instance.cars().id(car), ""));
    int[] cars =
        Arrays.stream(Cars.order(instance.cars(), solution.sequence().cars()))
            .filter(car -> colorOf.applyAsInt(car) >= 0)
            .toArray();
    return new PaintJob(cars, Arrays.stream(cars).map(colorOf).toArray());
  }

  ColoredSequence solution(RfapInstance instance) {
    Map<String, String> named = new LinkedHashMap<>();
    IntStream.range(0, cars.length)
        .forEach(at -> named.put(instance.cars().id(cars[at]), instance.colors().id(colors[at])));
    return new ColoredSequence(Cars.sequence(instance.cars(), cars), named);
  }
}
