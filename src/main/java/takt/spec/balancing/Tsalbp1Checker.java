package takt.spec.balancing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores a line by the stations it lists; none may hold more than the cycle time or its area. */
public final class Tsalbp1Checker {
  private Tsalbp1Checker() {}

  public static Verdict check(Tsalbp1Instance instance, LineBalance line) {
    List<String> violations =
        new ArrayList<>(Salbp1Checker.check(instance.inTime(), line).violations());
    long[] areas = LineChecker.sums(instance.tasks(), line, instance.areas());
    violations.addAll(
        LineChecker.above(
            areas, instance.stationArea(), instance.areaUnits(), "an area", "the station area"));
    return new Verdict(Score.of(areas.length), violations);
  }

  public static Optional<String> evidentInfeasibility(Tsalbp1Instance instance) {
    return Salbp1Checker.evidentInfeasibility(instance.inTime())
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
