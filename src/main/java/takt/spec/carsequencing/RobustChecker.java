package takt.spec.carsequencing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.sequence.Sequence;

/**
 * Scores a sequence per plan; they must meet their demands and share every regular car's position.
 */
public final class RobustChecker {
  private RobustChecker() {}

  public static Verdict check(RobustInstance instance, PlanSequences solution) {
    List<String> violations = new ArrayList<>();
    long total = 0;
    for (int number = 0; number < instance.scenarios().size(); number++) {
      RobustInstance.Scenario scenario = instance.scenarios().get(number);
      String place = number == 0 ? "" : "plan \"%s\": ".formatted(scenario.id());
      Sequence sequence = solution.of(instance, number);
      if (number > 0 && !solution.plans().containsKey(scenario.id())) {
        violations.add(place + "it has no sequence.");
      } else {
        new SequenceChecker(scenario.orders(), sequence)
            .demandViolations(true)
            .forEach(violation -> violations.add(place + violation));
        firstDifference(instance, solution.reference(), sequence)
            .ifPresent(violation -> violations.add(place + violation));
      }
      total += scenario.weight() * violations(instance, solution, number);
    }
    solution.plans().keySet().stream()
        .filter(id -> instance.plans().stream().noneMatch(plan -> plan.id().equals(id)))
        .forEach(
            id ->
                violations.add(
                    "there is a sequence for \"%s\", which is not a plan.".formatted(id)));
    return new Verdict(Score.of(total), violations);
  }

  /** The violations of one scenario, without its weight. */
  public static long violations(RobustInstance instance, PlanSequences solution, int scenario) {
    return new SequenceChecker(
            instance.scenarios().get(scenario).orders(), solution.of(instance, scenario))
        .cost(instance.counting());
  }

  private static Optional<String> firstDifference(
      RobustInstance instance, Sequence reference, Sequence other) {
    return IntStream.range(0, Math.min(reference.length(), other.length()))
        .filter(at -> !reference.cars().get(at).equals(other.cars().get(at)))
        .filter(
            at ->
                !instance
                    .special()
                    .containsAll(List.of(reference.cars().get(at), other.cars().get(at))))
        .mapToObj(
            at ->
                "position %d holds \"%s\", but \"%s\" in the reference plan; only special models may differ."
                    .formatted(at + 1, other.cars().get(at), reference.cars().get(at)))
        .findFirst();
  }
}
