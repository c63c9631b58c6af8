package takt.solver.balancing.data;

import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp1Instance;
import takt.spec.balancing.Tasks;

/** SALBP-1 for the solvers: the value that is probed is the number of stations. */
public record Salbp1Data(Tasks tasks, PrecedenceGraph graph, int cycleTime) implements ProbedLine {
  public Salbp1Data(Salbp1Instance instance) {
    this(instance.tasks(), PrecedenceGraph.of(instance.tasks()), instance.cycleTime());
  }

  /** A cycle longer than all the work together is as good as one that equals it. */
  @Override
  public Target target(long stations) {
    int cycle = Math.min(cycleTime, Math.max(1, tasks.totalTime()));
    return new Target(graph, tasks.times(), cycle, (int) Math.min(stations, tasks.usefulStations()))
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
    return tasks.hasRules() ? tasks.usefulStations() : Math.min(tasks.count(), 2 * floor() - 1);
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return LineBalance.of(tasks, stationOf, 0);
  }
}
