package takt.carsequencing;

/**
 * The question behind every method: is there a sequence of {@code length} of the fleet's cars whose
 * weighted violations are within the budget?
 */
public record Goal(Fleet fleet, int length, Counting counting, long budget) {
  /** A sequence that breaks no rule, even if it is shorter than a window. */
  public static Goal flawless(Fleet fleet, int length) {
    return new Goal(fleet, length, Counting.EXCESS_SIDES, 0);
  }

  /** Whether no violation at all is allowed. */
  public boolean hard() {
    return budget == 0;
  }

  /** The fewest cars with the option that the sequence must hold, since the others run out. */
  public int fewestWith(int option) {
    return Math.max(0, length - (fleet.cars() - fleet.carsWith(option)));
  }
}
