package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.spec.balancing.LineRule;

/**
 * The question behind every method: do these tasks fit this many stations of this cycle time,
 * within the limit on each station and the plant's rules? No transformation here drops a rule; a
 * caller that wants the relaxation asks for {@link #withoutRules}.
 */
public record Target(
    PrecedenceGraph graph,
    int[] time,
    int cycle,
    int stations,
    StationLimit limit,
    List<LineRule> rules) {
  /** Time is the only limit, and there are no plant rules. */
  public Target(PrecedenceGraph graph, int[] time, int cycle, int stations) {
    this(graph, time, cycle, stations, new TimeLimit(time, cycle), List.of());
  }

  public Target withLimit(StationLimit other) {
    return new Target(graph, time, cycle, stations, other, rules);
  }

  public Target withStations(int count) {
    return new Target(graph, time, cycle, count, limit, rules);
  }

  public Target under(List<LineRule> others) {
    return new Target(graph, time, cycle, stations, limit, others);
  }

  /** A relaxation: what refutes it refutes this target too. */
  public Target withoutRules() {
    return under(List.of());
  }

  public boolean hasRules() {
    return !rules.isEmpty();
  }

  /** The same tasks, rules and stations, any of which can hold them all. */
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

  /** The sums that a station limits: time, and then the limit's own dimensions. */
  public List<Weighting> sums() {
    return Stream.concat(Stream.of(Weighting.work(this)), limit.dimensions().stream()).toList();
  }

  /** What a line that fits leaves idle of one of the {@link #sums}. */
  public long spare(int dimension) {
    Weighting sizes = sums().get(dimension);
    return sizes.holds(0, stations) - Arrays.stream(sizes.weight()).asLongStream().sum();
  }

  /**
   * The same question with every arc turned round. Rules and limits count stations from the front,
   * so the target must have no rules, and the limit holds only as far as stations are alike.
   */
  public Target reversed() {
    if (hasRules()) {
      throw new IllegalStateException("a target with plant rules cannot be reversed");
    }
    return new Target(graph.reversed(), time, cycle, stations, limit, rules);
  }

  /** The same question with lifted times. */
  public Target withTimes(int[] lifted) {
    return new Target(graph, lifted, cycle, stations, limit.withTimes(lifted), rules);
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

  /**
   * The stations that the tasks fill in precedence order, if there are enough. It does not heed the
   * plant rules.
   */
  public Optional<int[]> fillInOrder() {
    StationLimit.OpenStation openStation = limit.openStation();
    int[] stationOf = new int[tasks()];
    int station = 0;
    openStation.open(0);
    for (int task : graph.order()) {
      while (!openStation.fits(task)) {
        if (++station == stations) {
          return Optional.empty();
        }
        openStation.open(station);
      }
      openStation.add(task);
      stationOf[task] = station;
    }
    return Optional.of(stationOf);
  }
}
