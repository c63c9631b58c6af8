package takt.balancing.salbp1;

import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.balancing.Target;
import takt.balancing.Tasks;
import takt.spec.BadInputException;

/** Tasks to be shared among stations that each have {@code cycleTime}, in solver units. */
public record Salbp1Instance(Tasks tasks, int cycleTime) implements SimpleLine {
  public Salbp1Instance {
    if (cycleTime < 1) {
      throw new BadInputException("cycleTime: found 0; give a time above zero.");
    }
  }

  /** A cycle longer than all the work together is as good as one that equals it. */
  @Override
  public Target target(long stations) {
    int cycle = Math.min(cycleTime, Math.max(1, tasks.totalTime()));
    return new Target(
            tasks.graph(), tasks.times(), cycle, (int) Math.min(stations, tasks.usefulStations()))
        .under(tasks.rules());
  }

  @Override
  public long least() {
    return 1;
  }

  @Override
  public long floor() {
    return Math.max(1, (tasks.totalTime() + cycleTime - 1L) / cycleTime);
  }

  /** When stations are filled in turn, any two neighbours hold more than one cycle of work. */
  @Override
  public long ceiling() {
    return tasks.rules().bind() ? tasks.usefulStations() : Math.min(tasks.count(), 2 * floor() - 1);
  }

  @Override
  public Line line(int[] stationOf) {
    return Line.of(tasks, stationOf, 0);
  }
}
