package takt.solver.balancing.data;

import java.util.OptionalInt;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp2Checker;
import takt.spec.balancing.Salbp2Instance;
import takt.spec.balancing.Tasks;

/** SALBP-2 for the solvers: the value that is probed is the cycle time. */
public record Salbp2Data(Tasks tasks, PrecedenceGraph graph, int stations) implements ProbedLine {
  public Salbp2Data(Salbp2Instance instance) {
    this(instance.tasks(), PrecedenceGraph.of(instance.tasks()), instance.stations());
  }

  /**
   * A cycle of 0 is asked only when every time is 0, and then a cycle of 1 admits the same lines.
   */
  @Override
  public Target target(long cycleTime) {
    return new Target(
            graph,
            tasks.times(),
            (int) Math.max(1, cycleTime),
            Math.min(stations, tasks.usefulStations()))
        .under(tasks.rules());
  }

  @Override
  public OptionalInt givenStations() {
    return OptionalInt.of(stations);
  }

  @Override
  public long least() {
    return tasks.longestTime();
  }

  @Override
  public long floor() {
    return Math.max(least(), meanLoad());
  }

  /** With this cycle, a station is closed only once it holds more than the mean load. */
  @Override
  public long ceiling() {
    if (tasks.hasRules()) {
      return tasks.totalTime();
    }
    return stations >= tasks.count() ? least() : Math.min(tasks.totalTime(), meanLoad() + least());
  }

  @Override
  public long loosest() {
    return tasks.totalTime();
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return LineBalance.of(tasks, stationOf, stations);
  }

  private long meanLoad() {
    return (tasks.totalTime() + stations - 1L) / stations;
  }

  /** Checks a line as one of {@code salbp-2}, for a run that is nested in another problem's. */
  public Verdict check(LineBalance line) {
    return Salbp2Checker.check(new Salbp2Instance(tasks(), stations()), line);
  }
}
