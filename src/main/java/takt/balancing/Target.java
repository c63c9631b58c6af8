package takt.balancing;

import java.util.Arrays;

/** The question behind every method: do these tasks fit this many stations of this cycle time? */
public record Target(PrecedenceGraph graph, int[] time, int cycle, int stations) {
  public int tasks() {
    return time.length;
  }

  /** The idle time of a line that fits; negative if the work is too much. */
  public long idleTime() {
    return (long) cycle * stations - Arrays.stream(time).asLongStream().sum();
  }

  /** The same question for the line walked from its end. */
  public Target reversed() {
    return new Target(graph.reversed(), time, cycle, stations);
  }

  public Target withTimes(int[] otherTimes) {
    return new Target(graph, otherTimes, cycle, stations);
  }

  /** The tasks by falling time. */
  public int[] longestFirst() {
    long[] keys = new long[time.length];
    Arrays.setAll(keys, task -> (long) -time[task] << 32 | task);
    Arrays.sort(keys);
    int[] tasks = new int[time.length];
    Arrays.setAll(tasks, i -> (int) keys[i]);
    return tasks;
  }
}
