package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores a line by its radius; it must fit its stations and the cycle time. */
public final class StabilityChecker {
  private StabilityChecker() {}

  public static Verdict check(StabilityInstance instance, LineBalance line) {
    List<String> violations = new ArrayList<>(LineChecker.violations(instance.tasks(), line));
    violations.addAll(LineChecker.tooManyStations(line, instance.stations()));
    violations.addAll(
        LineChecker.above(
            LineChecker.loads(instance.tasks(), line),
            instance.cycleTime(),
            instance.tasks().units(),
            "a load",
            "the cycle time"));
    return new Verdict(Score.of(radius(instance, line).score()), violations);
  }

  public static Optional<String> evidentInfeasibility(StabilityInstance instance) {
    return LineChecker.tooMuchWork(instance.tasks(), instance.stations(), instance.cycleTime());
  }

  /** The least radius of any station; the cycle time if no task is exposed. */
  public static Radius radius(StabilityInstance instance, LineBalance line) {
    return radii(instance, line).stream()
        .flatMap(Optional::stream)
        .min(Comparator.comparingLong(Radius::score))
        .orElse(new Radius(instance.cycleTime(), 1));
  }

  /** Each station's idle time over its exposed tasks, where it has any. */
  public static List<Optional<Radius>> radii(StabilityInstance instance, LineBalance line) {
    long[] loads = LineChecker.loads(instance.tasks(), line);
    return IntStream.range(0, loads.length)
        .mapToObj(
            station -> {
              int exposed =
                  (int)
                      Arrays.stream(instance.tasks().numbers(line.stations().get(station)))
                          .filter(task -> instance.exposed(task, station))
                          .count();
              return exposed == 0
                  ? Optional.<Radius>empty()
                  : Optional.of(new Radius(instance.cycleTime() - loads[station], exposed));
            })
        .toList();
  }
}
