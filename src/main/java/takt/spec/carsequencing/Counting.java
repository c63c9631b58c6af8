package takt.spec.carsequencing;

/**
 * The ways to count violations. Positions are numbered from 0, and those outside the sequence hold
 * no option.
 */
public enum Counting {
  /** The cars too many in every window, also those that hang over either end. */
  EXCESS_SIDES,
  /** The same, without the windows that hang over the end. */
  EXCESS_START,
  /** The same, in the windows that lie wholly inside. */
  EXCESS,
  /** One for each window inside that has too many. */
  WINDOWS,
  /** The same, also for those that hang over either end. */
  WINDOWS_SIDES,
  /** The cars too many in each window that starts with a car that has the option. */
  LEADING_EXCESS
}
