package takt.spec.balancing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The workers of a line, of whom each station has one.
 *
 * @param times by worker and task, or {@link #CANNOT}
 */
public record Workforce(List<String> ids, int[][] times) {
  public static final int CANNOT = -1;
  public static final int MAX_COUNT = 500;

  /** Anybody can work at any station, in the tasks' own times. */
  public static final Workforce NONE = new Workforce(List.of(), new int[0][]);

  public Workforce {
    ids = List.copyOf(ids);
  }

  public int count() {
    return ids.size();
  }

  public boolean can(int worker, int task) {
    return times[worker][task] != CANNOT;
  }

  /** The times of the workers who can do a task. */
  public IntStream timesOf(int task) {
    return Arrays.stream(times).mapToInt(own -> own[task]).filter(time -> time != CANNOT);
  }

  /** Each task's time with its quickest worker; 0 if nobody can do it. */
  public int[] shortest() {
    return IntStream.range(0, times[0].length).map(task -> timesOf(task).min().orElse(0)).toArray();
  }
}
