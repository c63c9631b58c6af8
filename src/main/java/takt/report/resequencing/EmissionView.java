package takt.report.resequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.report.Drawing;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.EmissionInstance;
import takt.spec.resequencing.EmissionPlan;

/** The two orders and the lanes between them, for people and for {@code details}. */
public final class EmissionView {
  private EmissionView() {}

  public static ObjectNode details(EmissionInstance instance, EmissionPlan plan) {
    return Json.object().set("steps", steps(instance, plan).json());
  }

  public static PlanView view(EmissionInstance instance, EmissionPlan plan) {
    return new PlanView(
        List.of(
            new Fact(
                "lanes used",
                Long.toString(plan.lanes().stream().filter(lane -> !lane.isEmpty()).count()))),
        steps(instance, plan).chart(),
        () -> drawings(instance, plan));
  }

  private static List<Drawing> drawings(EmissionInstance instance, EmissionPlan plan) {
    Map<String, Integer> laneOf = laneOf(plan);
    LaneMaps maps =
        new LaneMaps(
            instance.ids()::id, instance.cars().stream().map(EmissionInstance.Car::color).toList());
    IntFunction<String> lane = car -> laneOf.getOrDefault(instance.ids().id(car), 0).toString();
    int[] paint = Cars.order(instance.ids(), plan.sequence().cars());
    int[] assembly = Cars.order(instance.ids(), plan.assemblySequence().cars());
    return List.of(
        maps.order("Paint shop", paint, "to lane", lane),
        maps.lanes("lane", paint, lane, assembly),
        maps.order("Assembly", assembly, "from lane", lane));
  }

  /**
   * Side by side: the car that is painted and its lane, and the car that is assembled and its lane.
   */
  private static Steps steps(EmissionInstance instance, EmissionPlan plan) {
    Map<String, Integer> laneOf = laneOf(plan);
    int[] paint = Cars.order(instance.ids(), plan.sequence().cars());
    int[] assembly = Cars.order(instance.ids(), plan.assemblySequence().cars());
    Steps steps = new Steps("paint", "color", "entryLane", "assemble", "exitLane", "late");
    for (int at = 0; at < Math.min(paint.length, assembly.length); at++) {
      String painted = instance.ids().id(paint[at]);
      String assembled = instance.ids().id(assembly[at]);
      steps.add(
          painted,
          instance.cars().get(paint[at]).color(),
          laneOf.get(painted),
          assembled,
          laneOf.get(assembled),
          Math.max(0, at + 1 - instance.cars().get(assembly[at]).due()));
    }
    return steps;
  }

  private static Map<String, Integer> laneOf(EmissionPlan plan) {
    Map<String, Integer> laneOf = new HashMap<>();
    IntStream.range(0, plan.lanes().size())
        .forEach(lane -> plan.lanes().get(lane).forEach(id -> laneOf.put(id, lane + 1)));
    return laneOf;
  }
}
