package takt.solver.carsequencing.data;

import takt.spec.carsequencing.Counting;

/**
 * The question behind every method: is there a sequence of {@code length} of the cars whose
 * weighted violations are within the budget?
 */
public record Goal(CarTypes carTypes, int length, Counting counting, long budget) {
  /** A sequence that breaks no rule, even if it is shorter than a window. */
  public static Goal flawless(CarTypes carTypes, int length) {
    return new Goal(carTypes, length, Counting.EXCESS_SIDES, 0);
  }

  /** Whether no violation at all is allowed. */
  public boolean hard() {
    return budget == 0;
  }

  /** The fewest cars with the option that the sequence must hold, since the others run out. */
  public int fewestWith(int option) {
    return Math.max(0, length - (carTypes.cars() - carTypes.carsWith(option)));
  }
}
