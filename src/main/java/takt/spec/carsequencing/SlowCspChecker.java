package takt.spec.carsequencing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.sequence.Sequence;

/** Scores a sequence by the slowdown that its fullest window needs; it must hold every car. */
public final class SlowCspChecker {
  private SlowCspChecker() {}

  public static Verdict check(SlowCspInstance instance, Sequence sequence) {
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    List<String> violations = new ArrayList<>(checker.demandViolations(true));
    evidentInfeasibility(instance).ifPresent(violations::add);
    long slowdown =
        instance.orders().rules().stream()
            .mapToLong(rule -> slowdown(instance, rule, checker.fullestWindow(rule)))
            .max()
            .orElse(0);
    return new Verdict(Score.of(slowdown), violations);
  }

  /**
   * Why there is no solution. A limit of zero stays zero however slow the line is, while any other
   * limit grows until it fills its window.
   */
  public static Optional<String> evidentInfeasibility(SlowCspInstance instance) {
    return instance.orders().rules().stream()
        .filter(rule -> rule.max() == 0 && instance.orders().carsWith(rule) > 0)
        .findFirst()
        .map(
            rule ->
                "%d cars need the option %s, which no slowdown allows."
                    .formatted(instance.orders().carsWith(rule), rule));
  }

  /** The s at which max (1 + s) reaches this many cars, in the unit of the score. */
  private static long slowdown(SlowCspInstance instance, RatioRule rule, int cars) {
    return rule.max() == 0
        ? 0
        : instance.denominator() * Math.max(0, cars - rule.max()) / rule.max();
  }
}
