package takt.solver.resequencing.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.ColoredSequence;
import takt.spec.resequencing.RfapInstance;

/** A solution in numbers: the car and the colour at each position. */
public final class RfapState {
  public final int[] cars;
  public final int[] colors;

  public RfapState(int[] cars, int[] colors) {
    this.cars = cars;
    this.colors = colors;
  }

  /** A valid solution in numbers. */
  public static RfapState of(RfapInstance instance, ColoredSequence solution) {
    IntUnaryOperator colorOf =
        car -> instance.colors().find(solution.colors().getOrDefault(instance.cars().id(car), ""));
    int[] cars = Cars.order(instance.cars(), solution.sequence().cars());
    return new RfapState(cars, Arrays.stream(cars).map(colorOf).toArray());
  }

  /** The plant's rule: keep the order, and the colour while it is allowed. */
  public static RfapState byPlantRule(RfapInstance instance) {
    int[] colors = new int[instance.cars().size()];
    Arrays.setAll(
        colors,
        car ->
            car > 0 && instance.allows(car, colors[car - 1])
                ? colors[car - 1]
                : cheapest(instance, car, -1));
    return new RfapState(IntStream.range(0, colors.length).toArray(), colors);
  }

  /** A car's cheapest colour among those that are the bits of a word. */
  public static int cheapest(RfapInstance instance, int car, long among) {
    return Arrays.stream(instance.colorsOf(car))
        .filter(color -> (among >>> color & 1) != 0)
        .boxed()
        .min(Comparator.comparingInt(instance.costs()::get))
        .orElseThrow();
  }

  /** What its runs of colour cost. */
  public long cost(RfapInstance instance) {
    return IntStream.range(0, colors.length)
        .filter(at -> at == 0 || colors[at] != colors[at - 1])
        .mapToLong(at -> instance.costs().get(colors[at]))
        .sum();
  }

  public ColoredSequence solution(RfapInstance instance) {
    Map<String, String> named = new LinkedHashMap<>();
    IntStream.range(0, cars.length)
        .forEach(at -> named.put(instance.cars().id(cars[at]), instance.colors().id(colors[at])));
    return new ColoredSequence(Cars.sequence(instance.cars(), cars), named);
  }
}
