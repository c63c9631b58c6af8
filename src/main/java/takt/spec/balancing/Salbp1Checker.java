package takt.spec.balancing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import takt.spec.Score;
import takt.spec.Units;
import takt.spec.Verdict;

/** Scores a line by the stations it lists; none may hold more than the cycle time. */
public final class Salbp1Checker {
  private Salbp1Checker() {}

  public static Verdict check(Salbp1Instance instance, LineBalance line) {
    Units units = instance.tasks().units();
    List<String> violations = new ArrayList<>(LineChecker.violations(instance.tasks(), line));
    long[] loads = LineChecker.loads(instance.tasks(), line);
    violations.addAll(
        LineChecker.above(loads, instance.cycleTime(), units, "a load", "the cycle time"));
    return new Verdict(Score.of(loads.length), violations);
  }

  /** A station per task is a valid line unless some task fits no station at all. */
  public static Optional<String> evidentInfeasibility(Salbp1Instance instance) {
    Tasks tasks = instance.tasks();
    return LineChecker.tooLarge(
        tasks, tasks.times(), instance.cycleTime(), tasks.units(), "a time", "the cycle time");
  }
}
