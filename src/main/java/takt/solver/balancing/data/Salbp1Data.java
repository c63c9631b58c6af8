package takt.solver.balancing.data;

import takt.spec.BadInputException;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/** Tasks to be shared among stations that each have {@code cycleTime}, in solver units. */
public record Salbp1Data(Tasks tasks, int cycleTime) implements ProbedLine {
  public Salbp1Data {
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
  public LineBalance line(int[] stationOf) {
    return LineBalance.of(tasks, stationOf, 0);
  }
}
