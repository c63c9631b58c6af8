package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import takt.spec.BadInputException;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/**
 * A line of fixed size with uncertain tasks and stations. A line has radius a/b or more exactly
 * when it fits after every time is multiplied by b and each exposed task gains a.
 */
public final class StabilityData implements ProbedLine {
  public static final int MAX_STATIONS = 10_000;

  private final Tasks tasks;
  private final int cycleTime;
  private final int stations;
  private final BitSet uncertainTasks;
  private final BitSet uncertainStations;
  private final int mostTasks;
  private final Radii radii;

  public StabilityData(
      Tasks tasks, int cycleTime, int stations, BitSet uncertainTasks, BitSet uncertainStations) {
    this.tasks = tasks;
    this.cycleTime = cycleTime;
    this.stations = stations;
    this.uncertainTasks = uncertainTasks;
    this.uncertainStations = uncertainStations;
    int[] shortest =
        IntStream.range(0, tasks.count())
            .filter(task -> uncertainTasks.get(task) || !uncertainStations.isEmpty())
            .map(task -> tasks.times()[task])
            .sorted()
            .toArray();
    Arrays.parallelPrefix(shortest, Integer::sum);
    mostTasks = (int) Math.max(1, Arrays.stream(shortest).filter(sum -> sum <= cycleTime).count());
    if (mostTasks > Radii.MAX_DENOMINATOR
        || (double) mostTasks * Math.min(stations, tasks.usefulStations()) * cycleTime
            > Tasks.MAX_TIME) {
      throw new BadInputException(
          "up to %d exposed tasks fit a station. That may be %d at most, and times the stations and the cycle time %s; use a coarser unit or fewer decimals."
              .formatted(mostTasks, Radii.MAX_DENOMINATOR, tasks.units().format(Tasks.MAX_TIME)));
    }
    radii = new Radii(cycleTime, mostTasks);
  }

  public int cycleTime() {
    return cycleTime;
  }

  public int stations() {
    return stations;
  }

  public boolean uncertainTask(int task) {
    return uncertainTasks.get(task);
  }

  public boolean uncertainStation(int station) {
    return uncertainStations.get(station);
  }

  public boolean exposed(int task, int station) {
    return uncertainTask(task) || uncertainStation(station);
  }

  /** The most exposed tasks in one station. */
  public int mostTasks() {
    return mostTasks;
  }

  public Radii.Fraction radius(long step) {
    return radii.radius(step);
  }

  @Override
  public Tasks tasks() {
    return tasks;
  }

  @Override
  public Target target(long step) {
    Radii.Fraction radius = radius(step);
    int cycle = cycleTime * radius.denominator();
    int[] time = times(radius, this::alwaysExposed);
    return mixed() && radius.numerator() > 0
        ? new Target(
            tasks.graph(),
            time,
            cycle,
            stations,
            new ExposureLimit(time, times(radius, task -> true), cycle, uncertainStations),
            tasks.rules())
        : new Target(
            tasks.graph(),
            time,
            cycle,
            mixed() ? stations : Math.min(stations, tasks.usefulStations()),
            LoadCondition.NONE,
            tasks.rules());
  }

  @Override
  public long least() {
    return floor();
  }

  /**
   * Each task that is always exposed needs the radius in its own station, and all of them need it
   * out of the idle time.
   */
  @Override
  public long floor() {
    int[] exposed =
        IntStream.range(0, tasks.count())
            .filter(this::alwaysExposed)
            .map(task -> tasks.times()[task])
            .toArray();
    long idle = Math.max(0, (long) stations * cycleTime - tasks.totalTime());
    long alone = Math.max(0, cycleTime - Arrays.stream(exposed).max().orElse(0));
    return exposed.length == 0
        ? 0
        : step(
            idle / exposed.length >= alone
                ? new Radii.Fraction(alone, 1).score()
                : new Radii.Fraction(idle, exposed.length).score());
  }

  /** Radius 0, which may be out of reach too. */
  @Override
  public long ceiling() {
    return radii.last();
  }

  @Override
  public long score(long step) {
    return radii.score(step);
  }

  @Override
  public long step(long score) {
    return radii.step(score);
  }

  @Override
  public long capacityRank(long step) {
    return step;
  }

  @Override
  public long largestTotal() {
    Radii.Fraction most = radius(floor());
    return mostTasks
        * Math.max(
            cycleTime,
            tasks.totalTime() + tasks.count() * (1 + most.numerator() / most.denominator()));
  }

  @Override
  public boolean stationsAlike() {
    return !mixed();
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return mixed()
        ? LineBalance.inPlace(tasks, stationOf, stations)
        : LineBalance.of(tasks, stationOf, stations);
  }

  @Override
  public int[] stationOf(LineBalance line) {
    return mixed() ? line.placeOf(tasks) : line.stationOf(tasks);
  }

  /** Whether there are stations of both kinds. */
  boolean mixed() {
    return !uncertainStations.isEmpty() && uncertainStations.cardinality() < stations;
  }

  private boolean alwaysExposed(int task) {
    return uncertainTask(task) || uncertainStations.cardinality() == stations;
  }

  private int[] times(Radii.Fraction radius, IntPredicate exposed) {
    return IntStream.range(0, tasks.count())
        .map(
            task ->
                (int)
                    ((long) tasks.times()[task] * radius.denominator()
                        + (exposed.test(task) ? radius.numerator() : 0)))
        .toArray();
  }
}
