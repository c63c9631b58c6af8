package takt.solver.balancing.data;

import takt.spec.BadInputException;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/** Tasks to be shared among a fixed number of stations. */
public record Salbp2Data(Tasks tasks, int stations) implements ProbedLine {

  public Salbp2Data {
    if (stations < 1 || stations > LineBalance.MAX_STATIONS) {
      throw new BadInputException(
          "stations: found %d; give from 1 to %d.".formatted(stations, LineBalance.MAX_STATIONS));
    }
  }

  /**
   * A cycle of 0 is asked only when every time is 0, and then a cycle of 1 admits the same lines.
   */
  @Override
  public Target target(long cycleTime) {
    return new Target(
            tasks.graph(),
            tasks.times(),
            (int) Math.max(1, cycleTime),
            Math.min(stations, tasks.usefulStations()))
        .under(tasks.rules());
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
    if (tasks.rules().bind()) {
      return tasks.totalTime();
    }
    return stations >= tasks.count() ? least() : Math.min(tasks.totalTime(), meanLoad() + least());
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return LineBalance.of(tasks, stationOf, stations);
  }

  private long meanLoad() {
    return (tasks.totalTime() + stations - 1L) / stations;
  }
}
