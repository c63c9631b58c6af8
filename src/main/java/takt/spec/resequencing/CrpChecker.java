package takt.spec.resequencing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.sequence.Sequence;

/** Scores an order of the cars, which must keep the order within each lane. */
public final class CrpChecker {
  private CrpChecker() {}

  public static Verdict check(CrpInstance instance, Sequence sequence) {
    List<String> violations = Cars.violations(instance.cars(), sequence.cars(), "the sequence");
    int[] order = Cars.order(instance.cars(), sequence.cars());
    Map<String, Integer> lastOfLane = new HashMap<>();
    for (int car : order) {
      Integer before = lastOfLane.put(instance.lanes().get(car), car);
      if (before != null && before > car) {
        violations.add(
            "car \"%s\" leaves lane \"%s\" before car \"%s\", which is in front of it."
                .formatted(
                    instance.cars().id(before),
                    instance.lanes().get(car),
                    instance.cars().id(car)));
      }
    }
    long cost = 0;
    for (int at = 1; at < order.length; at++) {
      cost +=
          instance.changeovers().cost(instance.colorOf(order[at - 1]), instance.colorOf(order[at]));
    }
    return new Verdict(Score.of(cost), violations);
  }
}
