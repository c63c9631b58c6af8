package takt.spec.balancing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import takt.spec.Score;
import takt.spec.Verdict;

/**
 * Scores a line by the cost of the tasks that have left their current station; it must fit its
 * stations and the cycle time.
 */
public final class RebalanceChecker {
  private RebalanceChecker() {}

  public static Verdict check(RebalanceInstance instance, LineBalance line) {
    Tasks tasks = instance.tasks();
    List<String> violations =
        new ArrayList<>(Salbp2Checker.check(instance.line(), line).violations());
    violations.addAll(
        LineChecker.above(
            LineChecker.loads(tasks, line),
            instance.cycleTime(),
            tasks.units(),
            "a load",
            "the cycle time"));
    long cost =
        tasks
            .current()
            .moved(line.placeOf(tasks))
            .mapToLong(task -> instance.moveCosts()[task])
            .sum();
    return new Verdict(Score.of(cost), violations);
  }

  public static Optional<String> evidentInfeasibility(RebalanceInstance instance) {
    return LineChecker.tooMuchWork(
        instance.tasks(), instance.line().stations(), instance.cycleTime());
  }
}
