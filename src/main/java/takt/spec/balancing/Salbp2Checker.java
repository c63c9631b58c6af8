package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores a line by its largest load; it may list no more stations than there are. */
public final class Salbp2Checker {
  private Salbp2Checker() {}

  public static Verdict check(Salbp2Instance instance, LineBalance line) {
    List<String> violations = new ArrayList<>(LineChecker.violations(instance.tasks(), line));
    violations.addAll(LineChecker.tooManyStations(line, instance.stations()));
    return new Verdict(Score.of(cycleTime(instance, line)), violations);
  }

  public static long cycleTime(Salbp2Instance instance, LineBalance line) {
    return Arrays.stream(LineChecker.loads(instance.tasks(), line)).max().orElse(0);
  }
}
