package takt.spec.carsequencing;

/**
 * The ways to count violations. Positions are numbered from 0, and those outside the sequence hold
 * no option.
 */
public enum Counting {
  /** The cars too many in every window, also those that hang over either end. */
  EXCESS_SIDES(true, true),
  /** The same, without the windows that hang over the end. */
  EXCESS_START(true, false),
  /** The same, in the windows that lie wholly inside. */
  EXCESS(false, false),
  /** One for each window inside that has too many. */
  WINDOWS(false, false),
  /** The same, also for those that hang over either end. */
  WINDOWS_SIDES(true, true),
  /** The cars too many in each window that starts with a car that has the option. */
  LEADING_EXCESS(true, true);

  private final boolean overStart;
  private final boolean overEnd;

  Counting(boolean overStart, boolean overEnd) {
    this.overStart = overStart;
    this.overEnd = overEnd;
  }

  public int firstStart(int window) {
    return overStart ? 1 - window : 0;
  }

  public int lastStart(int window, int length) {
    return overEnd ? length - 1 : length - window;
  }

  public boolean hangsOverEnd() {
    return overEnd;
  }

  /** Whether a violated window counts once, however many cars it has too many. */
  public boolean perWindow() {
    return this == WINDOWS || this == WINDOWS_SIDES;
  }

  /** What a window counts for; {@code led} says whether its first car has the option. */
  public int amount(int cars, int max, boolean led) {
    if (cars <= max || (this == LEADING_EXCESS && !led)) {
      return 0;
    }
    return perWindow() ? 1 : cars - max;
  }
}
