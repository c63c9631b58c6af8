package takt.report.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import takt.format.Json;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Multiples;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;

/** The fourteen instance features of Sun et al., by which Pontes tells hard instances from easy. */
final class Features {
  private Features() {}

  /** An option that allows no car has no finite utilisation, and is left out of those figures. */
  static ObjectNode of(Orders orders) {
    int cars = orders.cars();
    ObjectNode json =
        Json.object()
            .put("cars", cars)
            .put("options", orders.rules().size())
            .put("models", orders.models().size());
    json.set(
        "utilisation",
        spread(
            orders.rules().stream()
                .filter(rule -> rule.max() > 0)
                .mapToDouble(rule -> rule.utilisation(orders.carsWith(rule), cars))));
    json.set(
        "ratio",
        spread(orders.rules().stream().mapToDouble(rule -> (double) rule.max() / rule.window())));
    json.put(
        "optionsPerCar",
        rounded(orders.rules().stream().mapToDouble(orders::carsWith).sum() / Math.max(1, cars)));
    json.put(
        "demandDeviation",
        deviation(orders.models().stream().mapToDouble(CarModel::demand).toArray()));
    return json.put(
        "windowLcm", Multiples.lcm(orders.rules().stream().mapToInt(RatioRule::window)));
  }

  private static ObjectNode spread(DoubleStream stream) {
    double[] values = stream.toArray();
    return Json.object()
        .put("min", rounded(Arrays.stream(values).min().orElse(0)))
        .put("mean", rounded(Arrays.stream(values).average().orElse(0)))
        .put("max", rounded(Arrays.stream(values).max().orElse(0)))
        .put("deviation", deviation(values));
  }

  private static double deviation(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return rounded(
        Math.sqrt(
            Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0)));
  }

  private static double rounded(double value) {
    return Math.round(value * 1e4) / 1e4;
  }
}
