package takt.balancing.tsalbp1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import takt.balancing.Line;
import takt.balancing.LineChecker;
import takt.balancing.salbp1.Salbp1Checker;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores a line by the stations it lists; none may hold more than the cycle time or its area. */
final class Tsalbp1Checker {
  private Tsalbp1Checker() {}

  static Verdict check(Tsalbp1Instance instance, Line line) {
    List<String> violations =
        new ArrayList<>(Salbp1Checker.check(instance.inTime(), line).violations());
    long[] areas = LineChecker.sums(instance.tasks(), line, instance.areas());
    violations.addAll(
        LineChecker.above(
            areas, instance.stationArea(), instance.areaUnits(), "an area", "the station area"));
    return new Verdict(Score.of(areas.length), violations);
  }

  static Optional<String> obstacle(Tsalbp1Instance instance) {
    return Salbp1Checker.obstacle(instance.inTime())
        .or(
            () ->
                LineChecker.tooLarge(
                    instance.tasks(),
                    instance.areas(),
                    instance.stationArea(),
                    instance.areaUnits(),
                    "an area",
                    "the station area"));
  }
}
