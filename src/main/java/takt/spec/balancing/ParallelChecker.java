package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores a line by the copies of its stations; each may hold a cycle time for each copy. */
public final class ParallelChecker {
  private ParallelChecker() {}

  public static Verdict check(ParallelInstance instance, LineBalance line) {
    Tasks tasks = instance.tasks();
    List<String> violations = new ArrayList<>(LineChecker.violations(tasks, line));
    long[] loads = LineChecker.loads(tasks, line);
    long[] copies = copies(instance, line);
    for (int station = 0; station < loads.length; station++) {
      if (loads[station] > copies[station] * instance.line().cycleTime()) {
        violations.add(
            "station %d has a load of %s, above the cycle time of %s times its %d %s."
                .formatted(
                    station + 1,
                    tasks.units().format(loads[station]),
                    tasks.units().format(instance.line().cycleTime()),
                    copies[station],
                    copies[station] == 1 ? "copy" : "copies"));
      }
    }
    return new Verdict(Score.of(Arrays.stream(copies).sum()), violations);
  }

  /** The copies of each station. */
  public static long[] copies(ParallelInstance instance, LineBalance line) {
    Tasks tasks = instance.tasks();
    return line.stations().stream()
        .mapToInt(
            ids ->
                Arrays.stream(tasks.numbers(ids)).map(task -> tasks.times()[task]).max().orElse(0))
        .mapToLong(instance::copies)
        .toArray();
  }
}
