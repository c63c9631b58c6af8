package takt.solver.carsequencing.data;

import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * The question that the methods of csp, max-csp and slow-csp ask: is there a sequence of {@code
 * length} of these cars whose weighted violations are within the budget?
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
