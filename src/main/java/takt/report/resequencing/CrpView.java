package takt.report.resequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.resequencing.Cars;
import takt.spec.resequencing.Changeovers;
import takt.spec.resequencing.CrpInstance;
import takt.spec.sequence.Sequence;

/** The order in which a buffer is emptied, for people and for {@code details}. */
public final class CrpView {
  private CrpView() {}

  public static ObjectNode details(CrpInstance instance, Sequence sequence) {
    return Json.object()
        .put("changes", changes(instance, sequence))
        .set("steps", steps(instance, sequence).json());
  }

  public static PlanView view(CrpInstance instance, Sequence sequence) {
    return new PlanView(
        List.of(new Fact("colour changes", Long.toString(changes(instance, sequence)))),
        steps(instance, sequence).chart(),
        () -> {
          LaneMaps maps = new LaneMaps(instance.cars()::id, instance.colors());
          int[] order = Cars.order(instance.cars(), sequence.cars());
          return List.of(
              maps.lanes(
                  "lane",
                  IntStream.range(0, instance.cars().size()).toArray(),
                  instance.lanes()::get,
                  order),
              maps.order("Painting order", order, "from lane", instance.lanes()::get));
        });
  }

  private static long changes(CrpInstance instance, Sequence sequence) {
    int[] order = Cars.order(instance.cars(), sequence.cars());
    return IntStream.range(1, order.length)
        .filter(at -> instance.colorOf(order[at]) != instance.colorOf(order[at - 1]))
        .count();
  }

  private static Steps steps(CrpInstance instance, Sequence sequence) {
    Steps steps = new Steps("lane", "car", "color", "cost");
    int last = Changeovers.NONE;
    for (int car : Cars.order(instance.cars(), sequence.cars())) {
      steps.add(
          instance.lanes().get(car),
          instance.cars().id(car),
          instance.colors().get(car),
          instance.changeovers().cost(last, instance.colorOf(car)));
      last = instance.colorOf(car);
    }
    return steps;
  }
}
