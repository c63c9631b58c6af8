package takt.solver.carsequencing.data;

import java.util.stream.IntStream;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * The question that the methods of csp, max-csp and slow-csp ask: is there a sequence of {@code
 * length} of these cars, with the frozen ones first, whose weighted violations are within the
 * budget?
 */
public record Goal(CarTypes carTypes, int length, Counting counting, long budget) {
  /** A sequence that breaks no rule, even if it is shorter than a window. */
  public static Goal flawless(CarTypes carTypes, int length) {
    return new Goal(carTypes, length, Counting.EXCESS_SIDES, 0);
  }

  /** The same question about the same cars under other types. */
  public Goal with(CarTypes otherTypes) {
    return new Goal(otherTypes, length, counting, budget);
  }

  /** Whether no violation at all is allowed. */
  public boolean hard() {
    return budget == 0;
  }

  /** Whether the counting looks at any window of a rule, which it may not in a short sequence. */
  public boolean hasWindows(RatioRule rule) {
    return Windows.firstStart(counting, rule.window())
        <= Windows.lastStart(counting, rule.window(), length);
  }

  /** The fewest cars with the option that the sequence must hold, since the others run out. */
  public int fewestWith(int option) {
    return Math.max(0, length - (carTypes.cars() - carTypes.carsWith(option)));
  }

  /** The positions of the sequence that are frozen. */
  public int frozenCount() {
    return Math.min(length, carTypes.frozenCount());
  }

  /** By frozen position: 1 if its car has the option, and otherwise 0. */
  public int[] frozenBits(int option) {
    return IntStream.range(0, frozenCount())
        .map(at -> carTypes.has(carTypes.frozenType(at), option) ? 1 : 0)
        .toArray();
  }

  /** An option's violations if no car after the frozen ones has it, which are the fewest. */
  public long frozenViolations(int option) {
    int[] bits = frozenBits(option);
    return bits.length == 0
        ? 0
        : Windows.violations(
            counting,
            carTypes.rules().get(option),
            length,
            at -> at >= 0 && at < bits.length ? bits[at] : 0);
  }

  /** The weighted violations of a sequence of types. */
  public long cost(int[] types) {
    long cost = 0;
    for (int each = 0; each < carTypes.rules().size(); each++) {
      int option = each;
      RatioRule rule = carTypes.rules().get(option);
      cost +=
          rule.weight()
              * Windows.violations(
                  counting,
                  rule,
                  types.length,
                  position ->
                      position >= 0
                              && position < types.length
                              && carTypes.has(types[position], option)
                          ? 1
                          : 0);
    }
    return cost;
  }
}
