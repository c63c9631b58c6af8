package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.spec.Score;
import takt.spec.Verdict;

/**
 * Scores a line by the cost of the stations it lists and of the resources in each; every model must
 * fit every station.
 */
public final class CostAlbpChecker {
  private CostAlbpChecker() {}

  public static Verdict check(CostAlbpInstance instance, LineBalance line) {
    Tasks tasks = instance.tasks();
    List<String> violations = new ArrayList<>(LineChecker.violations(tasks, line));
    instance
        .models()
        .forEach(
            model ->
                violations.addAll(
                    LineChecker.above(
                        LineChecker.sums(tasks, line, model.times()),
                        model.cycleTime(),
                        tasks.units(),
                        "for model \"%s\" a load".formatted(model.id()),
                        "the cycle time")));
    return new Verdict(
        Score.of(
            line.stations().stream()
                .mapToLong(
                    ids ->
                        instance.stationCost()
                            + resources(instance, ids).stream()
                                .mapToLong(CostAlbpInstance.Resource::cost)
                                .sum())
                .sum()),
        violations);
  }

  public static Optional<String> evidentInfeasibility(CostAlbpInstance instance) {
    return instance.models().stream()
        .flatMap(
            model ->
                LineChecker.tooLarge(
                    instance.tasks(),
                    model.times(),
                    model.cycleTime(),
                    instance.tasks().units(),
                    "for model \"%s\" a time".formatted(model.id()),
                    "the cycle time")
                    .stream())
        .findFirst();
  }

  public static List<CostAlbpInstance.Resource> resources(
      CostAlbpInstance instance, List<String> station) {
    int[] tasks = instance.tasks().numbers(station);
    return IntStream.range(0, instance.resources().size())
        .filter(resource -> Arrays.stream(tasks).anyMatch(task -> instance.needs(task, resource)))
        .mapToObj(instance.resources()::get)
        .toList();
  }
}
