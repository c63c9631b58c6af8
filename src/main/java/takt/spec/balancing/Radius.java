package takt.spec.balancing;

/** A stability radius: a station's idle time over its exposed tasks. */
public record Radius(long numerator, int denominator) {
  /** Two radii whose denominators are at most this have different scores. */
  public static final int MAX_DENOMINATOR = 1000;

  /** The score of radius 1. */
  public static final long UNIT = 1_000_000_000;

  static final int DECIMALS = 9;

  /** The radius in billionths, rounded down. */
  public long score() {
    return Math.floorDiv(numerator, denominator) * UNIT
        + Math.floorMod(numerator, denominator) * UNIT / denominator;
  }
}
