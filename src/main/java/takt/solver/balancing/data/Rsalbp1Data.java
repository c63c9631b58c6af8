package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Rsalbp1Checker;
import takt.spec.balancing.Tasks;

/**
 * Tasks of which any {@code protection} in a station may overrun by their deviations. It fixes the
 * cycle time and minimises the stations, or the reverse.
 */
public final class Rsalbp1Data implements ProbedLine {
  private final Tasks tasks;
  private final int[] deviations;
  private final int protection;
  private final boolean minimisesCycle;
  private final int given;

  /** The limit at the given cycle time, or at one that holds all the tasks. */
  private final RobustLimit widest;

  /**
   * {@code given} is the station count if the cycle time is minimised, and otherwise the cycle
   * time.
   */
  public Rsalbp1Data(
      Tasks tasks, int[] deviations, int protection, boolean minimisesCycle, int given) {
    this.tasks = tasks;
    this.deviations = deviations;
    this.protection = protection;
    this.minimisesCycle = minimisesCycle;
    this.given = given;
    long all =
        Math.max(1, Rsalbp1Checker.worstLoad(this, IntStream.range(0, tasks.count()).toArray()));
    widest = limit(minimisesCycle ? all : Math.min(given, all));
  }

  /**
   * The deviation that the paper's recipe draws for a time; it draws nothing for a deviation of 0.
   */
  public static int recipe(int time, int percent, boolean drawn, Random random) {
    int most = (int) Math.min(Tasks.MAX_TIME, ((long) time * percent + 99) / 100);
    return drawn && most > 0 ? 1 + random.nextInt(most) : most;
  }

  public int[] deviations() {
    return deviations;
  }

  public int protection() {
    return protection;
  }

  public boolean minimisesCycle() {
    return minimisesCycle;
  }

  public int given() {
    return given;
  }

  /** The worst load of each task by itself. */
  public int[] alone() {
    return IntStream.range(0, deviations.length)
        .map(task -> tasks.times()[task] + (protection > 0 ? deviations[task] : 0))
        .toArray();
  }

  @Override
  public Tasks tasks() {
    return tasks;
  }

  @Override
  public Target target(long value) {
    RobustLimit limit = minimisesCycle ? limit(Math.max(1, value)) : widest;
    return new Target(
        tasks.graph(),
        tasks.times(),
        limit.cycle(),
        (int) Math.min(minimisesCycle ? given : value, tasks.usefulStations()),
        limit,
        tasks.rules());
  }

  @Override
  public long least() {
    return minimisesCycle ? Arrays.stream(alone()).max().orElseThrow() : 1;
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
    return Arrays.stream(alone()).asLongStream().sum();
  }

  private RobustLimit limit(long cycle) {
    return new RobustLimit(
        tasks.times(), deviations, Math.min(protection, tasks.count()), (int) cycle);
  }
}
