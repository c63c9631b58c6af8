package takt.report.resequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.report.Drawing;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.resequencing.PbsChecker;
import takt.spec.resequencing.PbsInstance;
import takt.spec.resequencing.StoragePlan;

/** The way of the cars through the storage, for people and for {@code details}. */
public final class PbsView {
  private PbsView() {}

  public static ObjectNode details(PbsInstance instance, StoragePlan plan) {
    PbsChecker checker = new PbsChecker(instance, plan);
    ObjectNode json =
        Json.object()
            .put("bodyChanges", checker.bodyChanges())
            .put("colorChanges", checker.colorChanges())
            .put("deviation", instance.toUser(checker.deviation()));
    checker.assemblySequence().forEach(json.putArray("assemblySequence")::add);
    return json.set("steps", steps(plan, checker).json());
  }

  public static PlanView view(PbsInstance instance, StoragePlan plan) {
    PbsChecker checker = new PbsChecker(instance, plan);
    return new PlanView(
        List.of(
            new Fact("body changes", Long.toString(checker.bodyChanges())),
            new Fact("colour changes", Long.toString(checker.colorChanges())),
            new Fact("deviation", instance.toUser(checker.deviation()).toPlainString())),
        steps(plan, checker).chart(),
        () -> drawings(plan, checker));
  }

  private static Steps steps(StoragePlan plan, PbsChecker checker) {
    List<Integer> assembled = checker.assembled();
    int cars = checker.colors().size();
    Steps steps = new Steps("enters", "entryLane", "leaves", "exitLane");
    for (int tick = 0, next = 0; next < assembled.size(); tick++) {
      boolean enters = tick < cars;
      boolean leaves = checker.ticks().get(next) == tick;
      steps.add(
          enters ? plan.sequence().cars().get(tick) : null,
          enters ? plan.entryLanes().get(tick) : null,
          leaves ? plan.sequence().cars().get(assembled.get(next)) : null,
          leaves ? plan.exitLanes().get(next) : null);
      next += leaves ? 1 : 0;
    }
    return steps;
  }

  /** Nothing for a plan that does not get its cars through the storage. */
  private static List<Drawing> drawings(StoragePlan plan, PbsChecker checker) {
    LaneMaps maps = new LaneMaps(plan.sequence().cars()::get, checker.colors());
    int[] entering = IntStream.range(0, checker.colors().size()).toArray();
    int[] leaving = checker.assembled().stream().mapToInt(Integer::intValue).toArray();
    IntFunction<String> lane = car -> plan.entryLanes().get(car).toString();
    return leaving.length == 0
        ? List.of()
        : List.of(
            maps.order("Body and paint shops", entering, "to lane", lane),
            maps.lanes("lane", entering, lane, leaving),
            maps.order("Assembly", leaving, "from lane", lane));
  }
}
