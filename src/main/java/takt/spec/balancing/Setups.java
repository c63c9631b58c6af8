package takt.spec.balancing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The setup times of a line, each by the earlier task and then the later one.
 *
 * @param forward between two tasks that are done in a row on one unit
 * @param backward from a station's last task to its first task on the next unit
 */
public record Setups(int[][] forward, int[][] backward) {
  /** The tables take memory in the square of this. */
  public static final int MAX_TASKS = 2000;

  public static final Setups NONE = new Setups(new int[0][], new int[0][]);

  /** The longest setup that can follow a task. */
  public int longestAfter(int task) {
    return forward.length == 0
        ? 0
        : IntStream.concat(Arrays.stream(forward[task]), Arrays.stream(backward[task]))
            .max()
            .orElse(0);
  }
}
