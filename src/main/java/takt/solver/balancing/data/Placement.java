package takt.solver.balancing.data;

import java.util.Arrays;

/**
 * A general line in numbers, each array by task. A feature that the line lacks is 0 throughout.
 *
 * @param side 1 on the right side or on the back leg
 * @param place the order of work within a station, both sides together, from 0
 */
public record Placement(int[] station, int[] side, int[] worker, int[] place) {
  /** Every entry is 0. */
  public static Placement blank(int tasks) {
    return new Placement(new int[tasks], new int[tasks], new int[tasks], new int[tasks]);
  }

  /** The stations up to the last that has a task. */
  public int stationsUsed() {
    return Arrays.stream(station).max().orElseThrow() + 1;
  }
}
