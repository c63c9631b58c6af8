package takt.balancing.salbp1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import takt.balancing.Line;
import takt.balancing.LineChecker;
import takt.balancing.Task;
import takt.core.Score;
import takt.core.Verdict;
import takt.io.Units;

/** Scores a line by the stations it lists; none may hold more than the cycle time. */
final class Salbp1Checker {
  private Salbp1Checker() {}

  static Verdict check(Salbp1Instance instance, Line line) {
    Units units = instance.tasks().units();
    List<String> violations = new ArrayList<>(LineChecker.violations(instance.tasks(), line));
    long[] loads = LineChecker.loads(instance.tasks(), line);
    for (int station = 0; station < loads.length; station++) {
      if (loads[station] > instance.cycleTime()) {
        violations.add(
            "station %d has a load of %s, above the cycle time of %s."
                .formatted(
                    station + 1, units.format(loads[station]), units.format(instance.cycleTime())));
      }
    }
    return new Verdict(Score.of(loads.length), violations);
  }

  /** A station per task is a valid line unless some task fits no station at all. */
  static Optional<String> obstacle(Salbp1Instance instance) {
    Units units = instance.tasks().units();
    List<Task> tooLong =
        instance.tasks().list().stream()
            .filter(task -> task.time() > instance.cycleTime())
            .toList();
    return tooLong.stream()
        .max(Comparator.comparingInt(Task::time))
        .map(
            task ->
                "task \"%s\" takes %s, longer than the cycle time of %s%s."
                    .formatted(
                        task.id(),
                        units.format(task.time()),
                        units.format(instance.cycleTime()),
                        tooLong.size() == 1
                            ? ""
                            : ", and is the longest of %d such tasks".formatted(tooLong.size())));
  }
}
