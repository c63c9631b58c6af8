package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Radius;
import takt.spec.balancing.StabilityInstance;
import takt.spec.balancing.Tasks;

/**
 * The stability problem for the solvers: the value that is probed is the rank of a radius, the
 * largest first. A line has radius a/b or more exactly when it fits after every time is multiplied
 * by b and each exposed task gains a.
 */
public final class StabilityData implements ProbedLine {

  private final StabilityInstance stated;
  private final Tasks tasks;
  private final PrecedenceGraph graph;
  private final int cycleTime;
  private final int stations;
  private final BitSet uncertainStations;
  private final int mostExposed;
  private final Radii radii;

  public StabilityData(StabilityInstance instance) {
    stated = instance;
    tasks = instance.tasks();
    graph = PrecedenceGraph.of(tasks);
    cycleTime = instance.cycleTime();
    stations = instance.stations();

    uncertainStations = instance.uncertainStations();
    mostExposed = instance.mostExposed();
    radii = new Radii(cycleTime, mostExposed);
  }

  @Override
  public PrecedenceGraph graph() {
    return graph;
  }

  /** The instance as the user stated it. */
  public StabilityInstance stated() {
    return stated;
  }

  public int cycleTime() {
    return cycleTime;
  }

  public int stations() {
    return stations;
  }

  /** The most exposed tasks in one station. */
  public int mostExposed() {
    return mostExposed;
  }

  public Radius radius(long step) {
    return radii.radius(step);
  }

  @Override
  public Tasks tasks() {
    return tasks;
  }

  @Override
  public Target target(long step) {
    Radius radius = radius(step);
    int cycle = cycleTime * radius.denominator();
    int[] time = times(radius, this::alwaysExposed);
    StationLimit limit =
        hasBothKinds() && radius.numerator() > 0
            ? new ExposureLimit(time, times(radius, task -> true), cycle, uncertainStations)
            : new TimeLimit(time, cycle, LoadCondition.NONE, rounding(radius, time));
    return new Target(
        graph,
        time,
        cycle,
        hasBothKinds() ? stations : Math.min(stations, tasks.usefulStations()),
        limit,
        tasks.rules());
  }

  @Override
  public OptionalInt givenStations() {
    return OptionalInt.of(stations);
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
                ? new Radius(alone, 1).score()
                : new Radius(idle, exposed.length).score());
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
    Radius most = radius(floor());
    return mostExposed
        * Math.max(
            cycleTime,
            tasks.totalTime() + tasks.count() * (1 + most.numerator() / most.denominator()));
  }

  @Override
  public boolean stationsAlike() {
    return !hasBothKinds();
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return hasBothKinds()
        ? LineBalance.inPlace(tasks, stationOf, stations)
        : LineBalance.of(tasks, stationOf, stations);
  }

  @Override
  public int[] stationOf(LineBalance line) {
    return hasBothKinds() ? line.placeOf(tasks) : line.stationOf(tasks);
  }

  /** Whether there are stations of both kinds. */
  boolean hasBothKinds() {
    return !uncertainStations.isEmpty() && uncertainStations.cardinality() < stations;
  }

  /**
   * The instance with no uncertain station. No task is exposed there that is not here, so its
   * radius is a bound.
   */
  public StabilityData withCertainStations() {
    return new StabilityData(
        new StabilityInstance(tasks, cycleTime, stations, stated.uncertainTasks(), new BitSet()));
  }

  private Optional<Rounding> rounding(Radius radius, int[] time) {
    if (radius.denominator() == 1) {
      return Optional.empty();
    }
    long[] exposed = new long[Bits.words(time.length)];
    IntStream.range(0, time.length).forEach(task -> Bits.put(exposed, task, alwaysExposed(task)));
    return Optional.of(new Rounding(time, exposed, radius.denominator(), radius.numerator()));
  }

  private boolean alwaysExposed(int task) {
    return stated.uncertainTask(task) || uncertainStations.cardinality() == stations;
  }

  private int[] times(Radius radius, IntPredicate exposed) {
    return IntStream.range(0, tasks.count())
        .map(
            task ->
                (int)
                    ((long) tasks.times()[task] * radius.denominator()
                        + (exposed.test(task) ? radius.numerator() : 0)))
        .toArray();
  }
}
