package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.OptionalInt;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Rsalbp1Instance;
import takt.spec.balancing.Tasks;

/**
 * Robust SALBP for the solvers: the value that is probed is the number of stations or the cycle
 * time.
 */
public final class Rsalbp1Data implements ProbedLine {
  private final Tasks tasks;
  private final PrecedenceGraph graph;
  private final int[] deviations;
  private final int[] worstTimes;
  private final int protection;
  private final boolean minimisesCycle;
  private final int given;

  /** The limit at the given cycle time, or at one that holds all the tasks. */
  private final RobustLimit widest;

  public Rsalbp1Data(Rsalbp1Instance instance) {
    tasks = instance.tasks();
    graph = PrecedenceGraph.of(tasks);
    deviations = instance.deviations();
    worstTimes = instance.worstTimes();
    protection = Math.min(instance.protection(), tasks.count());
    minimisesCycle = instance.minimisesCycle();
    given = instance.given();
    long worstOfAll =
        Math.max(
            1,
            tasks.totalTime()
                + Arrays.stream(deviations)
                    .sorted()
                    .skip(tasks.count() - protection)
                    .asLongStream()
                    .sum());
    widest = withCycle(minimisesCycle ? worstOfAll : Math.min(given, worstOfAll));
  }

  /** The limit on a station in the target of a value. */
  public RobustLimit limit(long value) {
    return minimisesCycle ? withCycle(Math.max(1, value)) : widest;
  }

  @Override
  public PrecedenceGraph graph() {
    return graph;
  }

  public boolean minimisesCycle() {
    return minimisesCycle;
  }

  @Override
  public Tasks tasks() {
    return tasks;
  }

  @Override
  public Target target(long value) {
    RobustLimit limit = limit(value);
    return new Target(
        graph,
        tasks.times(),
        limit.cycle(),
        (int) Math.min(minimisesCycle ? given : value, tasks.usefulStations()),
        limit,
        tasks.rules());
  }

  @Override
  public OptionalInt givenStations() {
    return minimisesCycle ? OptionalInt.of(given) : OptionalInt.empty();
  }

  @Override
  public long least() {
    return minimisesCycle ? Arrays.stream(worstTimes).max().orElseThrow() : 1;
  }

  @Override
  public long floor() {
    return Math.max(least(), (tasks.totalTime() + given - 1L) / given);
  }

  @Override
  public long ceiling() {
    return minimisesCycle ? (least() == 0 ? 0 : widest.cycle()) : tasks.usefulStations();
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return LineBalance.of(tasks, stationOf, minimisesCycle ? given : 0);
  }

  @Override
  public long largestTotal() {
    return Arrays.stream(worstTimes).asLongStream().sum();
  }

  private RobustLimit withCycle(long cycle) {
    return new RobustLimit(tasks.times(), deviations, protection, (int) cycle);
  }
}
