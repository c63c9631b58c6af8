package takt.report.resequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.report.Drawing;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.Catalogue;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.ColoredSequence;
import takt.spec.resequencing.RfapChecker;
import takt.spec.resequencing.RfapInstance;

/** The use of the pull-off tables, for people and for {@code details}. */
public final class RfapView {
  private RfapView() {}

  public static ObjectNode details(
      RfapInstance instance, ColoredSequence solution, long plantRuleCost) {
    return Json.object()
        .put("plantRuleCost", plantRuleCost)
        .set("steps", steps(instance, solution).json());
  }

  public static PlanView view(RfapInstance instance, ColoredSequence solution, long plantRuleCost) {
    return new PlanView(
        List.of(new Fact("by the plant's rule", Long.toString(plantRuleCost))),
        steps(instance, solution).chart(),
        () -> drawings(instance, solution));
  }

  private static List<Drawing> drawings(RfapInstance instance, ColoredSequence solution) {
    Catalogue cars = instance.cars();
    Map<String, String> tableOf = new HashMap<>();
    steps(instance, solution)
        .json()
        .forEach(step -> tableOf.put(step.get("car").asText(), step.get("table").asText("")));
    LaneMaps maps =
        new LaneMaps(
            cars::id,
            IntStream.range(0, cars.size())
                .mapToObj(car -> solution.colors().getOrDefault(cars.id(car), ""))
                .toList());
    IntFunction<String> table = car -> tableOf.getOrDefault(cars.id(car), "");
    return List.of(
        maps.order(
            "Order of arrival", IntStream.range(0, cars.size()).toArray(), "to table", table),
        maps.order(
            "Painting order", Cars.order(cars, solution.sequence().cars()), "from table", table));
  }

  /** A car is pulled to the first free table when a later one is to be painted before it. */
  private static Steps steps(RfapInstance instance, ColoredSequence solution) {
    Steps steps = new Steps("action", "car", "table", "color");
    int[] cars = RfapChecker.coloredCars(instance, solution);
    BitSet taken = new BitSet();
    Map<Integer, Integer> tableOf = new HashMap<>();
    for (int at = 0, arrived = 0; at < cars.length; at++) {
      int car = cars[at];
      for (; arrived < car; arrived++) {
        int table = taken.nextClearBit(1);
        taken.set(table);
        tableOf.put(arrived, table);
        steps.add("pull", instance.cars().id(arrived), table, null);
      }
      arrived = Math.max(arrived, car + 1);
      taken.clear(tableOf.getOrDefault(car, 0));
      steps.add(
          "paint",
          instance.cars().id(car),
          tableOf.get(car),
          solution.colors().get(instance.cars().id(car)));
    }
    return steps;
  }
}
