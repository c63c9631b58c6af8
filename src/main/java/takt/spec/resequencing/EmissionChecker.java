package takt.spec.resequencing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.spec.Catalogue;
import takt.spec.Score;
import takt.spec.Verdict;

/**
 * Scores a plan by its emission and its tardiness. A lane's cars keep their order in both shops.
 */
public final class EmissionChecker {
  private EmissionChecker() {}

  public static Verdict check(EmissionInstance instance, EmissionPlan plan) {
    Catalogue ids = instance.ids();
    List<String> violations = Cars.violations(ids, plan.sequence().cars(), "the paint sequence");
    violations.addAll(
        Cars.violations(ids, plan.assemblySequence().cars(), "the assembly sequence"));
    violations.addAll(
        Cars.violations(
            ids, plan.lanes().stream().flatMap(List::stream).toList(), "the bank of lanes"));
    int[] paint = Cars.order(ids, plan.sequence().cars());
    int[] assembly = Cars.order(ids, plan.assemblySequence().cars());
    if (plan.lanes().size() > instance.lanes()) {
      violations.add(
          "the plan has %d lanes, but there are %d."
              .formatted(plan.lanes().size(), instance.lanes()));
    }
    if (violations.isEmpty()) {
      checkLanes(instance, plan, Cars.places(paint, ids.size()), "painted", violations);
      checkLanes(instance, plan, Cars.places(assembly, ids.size()), "assembled", violations);
      IntStream.range(0, plan.lanes().size())
          .filter(lane -> plan.lanes().get(lane).size() > instance.capacity(lane))
          .forEach(
              lane ->
                  violations.add(
                      "lane %d takes %d cars, but its capacity is %d."
                          .formatted(
                              lane + 1, plan.lanes().get(lane).size(), instance.capacity(lane))));
    }
    Changeovers emissions = instance.emissions();
    long emission = 0;
    for (int at = 1; at < paint.length; at++) {
      emission +=
          emissions.cost(
              emissions.numberOf(instance.cars().get(paint[at - 1]).color()),
              emissions.numberOf(instance.cars().get(paint[at]).color()));
    }
    long tardiness =
        IntStream.range(0, assembly.length)
            .mapToLong(
                at ->
                    (long) instance.cars().get(assembly[at]).weight()
                        * Math.max(0, at + 1 - instance.cars().get(assembly[at]).due()))
            .sum();
    return new Verdict(Score.of(emission, tardiness), violations);
  }

  public static Optional<String> evidentInfeasibility(EmissionInstance instance) {
    long room = IntStream.range(0, instance.lanes()).mapToLong(instance::capacity).sum();
    return room < instance.cars().size()
        ? Optional.of(
            "the lanes take %d cars in all, but there are %d."
                .formatted(room, instance.cars().size()))
        : Optional.empty();
  }

  private static void checkLanes(
      EmissionInstance instance,
      EmissionPlan plan,
      int[] place,
      String verb,
      List<String> violations) {
    for (int lane = 0; lane < plan.lanes().size(); lane++) {
      List<String> cars = plan.lanes().get(lane);
      for (int at = 1; at < cars.size(); at++) {
        if (place[instance.ids().find(cars.get(at))]
            < place[instance.ids().find(cars.get(at - 1))]) {
          violations.add(
              "car \"%s\" is %s before car \"%s\", which is in front of it in lane %d."
                  .formatted(cars.get(at), verb, cars.get(at - 1), lane + 1));
        }
      }
    }
  }
}
