package takt.solver.balancing.data;

import java.util.Arrays;
import takt.spec.Units;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.ParallelInstance;
import takt.spec.balancing.Salbp1Instance;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Tsalbp1Instance;

/**
 * Parallel stations for the solvers, as a line without them. Call a task long if it exceeds the
 * cycle time. The k copies of its station leave less than a cycle beside it, so two long tasks
 * never share a station, and the station holds exactly what one copy would hold if the task were k
 * - 1 cycles shorter. So the line is one of those shorter times, with at most one long task to a
 * station, and its further copies are the same in every solution.
 */
public final class ParallelData implements ProbedLine {
  private final Tasks tasks;
  private final ProbedLine shortened;
  private final long furtherCopies;

  public ParallelData(ParallelInstance instance) {
    tasks = instance.tasks();
    int cycle = instance.line().cycleTime();
    int[] further = Arrays.stream(tasks.times()).map(time -> instance.copies(time) - 1).toArray();
    int[] isLong = Arrays.stream(further).map(Integer::signum).toArray();
    Salbp1Instance line =
        new Salbp1Instance(
            tasks.withTimes(task -> tasks.times()[task] - further[task] * cycle), cycle);
    shortened =
        Arrays.stream(isLong).sum() < 2
            ? new Salbp1Data(line)
            : new Tsalbp1Data(new Tsalbp1Instance(line, isLong, 1, Units.WHOLE));
    furtherCopies = Arrays.stream(further).asLongStream().sum();
  }

  @Override
  public Tasks tasks() {
    return tasks;
  }

  @Override
  public PrecedenceGraph graph() {
    return shortened.graph();
  }

  @Override
  public Target target(long stations) {
    return shortened.target(stations);
  }

  @Override
  public long least() {
    return 1;
  }

  @Override
  public long floor() {
    return shortened.floor();
  }

  @Override
  public long ceiling() {
    return shortened.ceiling();
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return shortened.line(stationOf);
  }

  @Override
  public long score(long stations) {
    return stations + furtherCopies;
  }

  @Override
  public long step(long score) {
    return score - furtherCopies;
  }
}
