package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores a line by its stations or its largest worst load. */
public final class Rsalbp1Checker {
  private Rsalbp1Checker() {}

  public static Verdict check(Rsalbp1Instance instance, LineBalance line) {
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

  public static Optional<String> evidentInfeasibility(Rsalbp1Instance instance) {
    return instance.minimisesCycle()
        ? Optional.empty()
        : LineChecker.tooLarge(
            instance.tasks(),
            instance.worstTimes(),
            instance.given(),
            instance.tasks().units(),
            "a worst time",
            "the cycle time");
  }

  public static long[] worstLoads(Rsalbp1Instance instance, LineBalance line) {
    return line.stations().stream()
        .mapToLong(ids -> worstLoad(instance, instance.tasks().numbers(ids)))
        .toArray();
  }

  private static long worstLoad(Rsalbp1Instance instance, int[] tasks) {
    return Arrays.stream(tasks).mapToLong(task -> instance.tasks().times()[task]).sum()
        + Arrays.stream(tasks)
            .mapToLong(task -> instance.deviations()[task])
            .sorted()
            .skip(Math.max(0, tasks.length - instance.protection()))
            .sum();
  }
}
