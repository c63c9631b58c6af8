package takt.solver.balancing.data;

import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/** The lines of the cost problem by their number of stations, whatever they cost. */
public record CostStations(CostAlbpData instance) implements ProbedLine {
  @Override
  public Tasks tasks() {
    return instance.tasks();
  }

  @Override
  public PrecedenceGraph graph() {
    return instance.graph();
  }

  @Override
  public Target target(long stations) {
    return instance.target((int) stations);
  }

  @Override
  public long least() {
    return 1;
  }

  @Override
  public long floor() {
    return 1;
  }

  @Override
  public long ceiling() {
    return tasks().usefulStations();
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return instance.line(stationOf);
  }
}
