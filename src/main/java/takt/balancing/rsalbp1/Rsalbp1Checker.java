package takt.balancing.rsalbp1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import takt.balancing.Line;
import takt.balancing.LineChecker;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores a line by its stations or its largest worst load. */
final class Rsalbp1Checker {
  private Rsalbp1Checker() {}

  static Verdict check(Rsalbp1Instance instance, Line line) {
    List<String> violations = new ArrayList<>(LineChecker.violations(instance.tasks(), line));
    long[] worst = worstLoads(instance, line);
    violations.addAll(
        instance.minimisesCycle()
            ? LineChecker.tooManyStations(line, instance.given())
            : LineChecker.above(
                worst,
                instance.given(),
                instance.tasks().units(),
                "a worst load",
                "the cycle time"));
    return new Verdict(
        Score.of(instance.minimisesCycle() ? Arrays.stream(worst).max().orElse(0) : worst.length),
        violations);
  }

  static Optional<String> obstacle(Rsalbp1Instance instance) {
    return instance.minimisesCycle()
        ? Optional.empty()
        : LineChecker.tooLarge(
            instance.tasks(),
            instance.alone(),
            instance.given(),
            instance.tasks().units(),
            "a worst time",
            "the cycle time");
  }

  static long[] worstLoads(Rsalbp1Instance instance, Line line) {
    return line.stations().stream()
        .mapToLong(ids -> worstLoad(instance, instance.tasks().numbers(ids)))
        .toArray();
  }

  static long worstLoad(Rsalbp1Instance instance, int[] tasks) {
    return Arrays.stream(tasks).mapToLong(task -> instance.tasks().times()[task]).sum()
        + Arrays.stream(tasks)
            .mapToLong(task -> instance.deviations()[task])
            .sorted()
            .skip(Math.max(0, tasks.length - instance.protection()))
            .sum();
  }
}
