package takt.solver.balancing.bound;

/**
 * A bound on what the moves of some open tasks cost in the stations that are left: their prices at
 * the next station, less the most that each of those stations can gain. {@link MoveRelaxation} says
 * why it is valid. All numbers are costs times {@link #SCALE}. Immutable.
 *
 * @param price by station and task
 * @param gainBefore by station, the gain of all stations before it; one entry more than stations
 */
public record MovePrices(long[][] price, long[] gainBefore) {
  public static final long SCALE = 1 << 12;

  /** The gain of the stations from {@code from} to {@code to}. */
  public long gain(int from, int to) {
    return gainBefore[to + 1] - gainBefore[from];
  }

  /** No line's moves cost less. It is not scaled. */
  public long bound() {
    long total = -gain(0, price.length - 1);
    for (long own : price[0]) {
      total += own;
    }
    return Math.max(0, -Math.floorDiv(-total, SCALE));
  }
}
