package takt.spec.resequencing;

import java.util.Arrays;
import java.util.List;
import takt.spec.Catalogue;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores an order and its colours. No car may gain more places than there are tables. */
public final class RfapChecker {
  private RfapChecker() {}

  public static Verdict check(RfapInstance instance, ColoredSequence solution) {
    Catalogue cars = instance.cars();
    List<String> violations = Cars.violations(cars, solution.sequence().cars(), "the sequence");
    int[] order = Cars.order(cars, solution.sequence().cars());
    for (int position = 0; position < order.length; position++) {
      String id = cars.id(order[position]);
      if (order[position] - position > instance.tables()) {
        violations.add(
            "car \"%s\" gains %d places, but there are %d tables."
                .formatted(id, order[position] - position, instance.tables()));
      }
      int color = instance.colors().find(solution.colors().getOrDefault(id, ""));
      if (color < 0 || !instance.allows(order[position], color)) {
        violations.add("car \"%s\" has no colour from its list.".formatted(id));
      }
    }
    solution.colors().keySet().stream()
        .filter(id -> cars.find(id) < 0)
        .forEach(
            id ->
                violations.add("there is a colour for \"%s\", which is not a car.".formatted(id)));
    long cost = 0;
    String last = null;
    for (int car : coloredCars(instance, solution)) {
      String color = solution.colors().getOrDefault(cars.id(car), "");
      cost += color.equals(last) ? 0 : instance.costs().get(instance.colors().find(color));
      last = color;
    }
    return new Verdict(Score.of(cost), violations);
  }

  /** The cars in painting order, without those that are unknown or have no known colour. */
  public static int[] coloredCars(RfapInstance instance, ColoredSequence solution) {
    Catalogue cars = instance.cars();
    return Arrays.stream(Cars.order(cars, solution.sequence().cars()))
        .filter(
            car -> instance.colors().find(solution.colors().getOrDefault(cars.id(car), "")) >= 0)
        .toArray();
  }
}
