package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.Random;

/**
 * The stations from {@code from} to {@code to}, both included, that a model decides, and where each
 * task may stand.
 */
public record StationRangeFragment(int from, int to, Windows windows) {
  /**
   * Consecutive stations that include the centre, and hold about {@code size} of a line's tasks.
   */
  public static StationRangeFragment around(
      int[] stationOf, int stations, int centre, int size, Random random) {
    int length = (int) Math.min(stations, Math.max(2, (long) size * stations / stationOf.length));
    int from = Math.max(0, Math.min(stations - length, centre - random.nextInt(length)));
    int to = from + length - 1;
    Windows windows =
        new Windows(
            Arrays.stream(stationOf)
                .map(station -> from <= station && station <= to ? from : station)
                .toArray(),
            Arrays.stream(stationOf)
                .map(station -> from <= station && station <= to ? to : station)
                .toArray());
    return new StationRangeFragment(from, to, windows);
  }

  public boolean holds(int station) {
    return from <= station && station <= to;
  }
}
