package takt.solver.balancing.data;

import java.util.Arrays;
import takt.spec.balancing.LineRules;

/** The question behind every method: do these tasks fit this many stations of this cycle time? */
public record Target(
    PrecedenceGraph graph,
    int[] time,
    int cycle,
    int stations,
    LoadCondition test,
    LineRules rules) {
  /** Without plant rules, which only the engines' models and the search within the rules read. */
  public Target(PrecedenceGraph graph, int[] time, int cycle, int stations, LoadCondition test) {
    this(graph, time, cycle, stations, test, LineRules.NONE);
  }

  /** Time is the only limit. */
  public Target(PrecedenceGraph graph, int[] time, int cycle, int stations) {
    this(graph, time, cycle, stations, LoadCondition.NONE);
  }

  public Target withTest(LoadCondition other) {
    return new Target(graph, time, cycle, stations, other, rules);
  }

  public Target under(LineRules others) {
    return new Target(graph, time, cycle, stations, test, others);
  }

  /** The same tasks and stations, any of which can hold them all. */
  public Target unlimited() {
    return new Target(graph, time, Math.max(cycle, Arrays.stream(time).sum()), stations)
        .under(rules);
  }

  public int tasks() {
    return time.length;
  }

  /** The idle time of a line that fits; negative if the work is too much. */
  public long idleTime() {
    return (long) cycle * stations - Arrays.stream(time).asLongStream().sum();
  }

  /**
   * The same question for the line walked from its end; its test still counts stations from the
   * front.
   */
  public Target reversed() {
    return new Target(graph.reversed(), time, cycle, stations, test);
  }

  public Target withTimes(int[] otherTimes) {
    return new Target(graph, otherTimes, cycle, stations, test);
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
