package takt.solver.balancing.data;

import java.util.Arrays;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Tsalbp1Instance;

/** TSALBP-1 for the solvers: the targets of SALBP-1, with a limit on time and area. */
public final class Tsalbp1Data implements ProbedLine {
  private final Salbp1Data inTime;
  private final int[] areas;
  private final int stationArea;
  private final VectorLimit limit;

  public Tsalbp1Data(Tsalbp1Instance instance) {
    inTime = new Salbp1Data(instance.inTime());
    areas = instance.areas();
    stationArea = instance.stationArea();
    int usefulArea =
        (int) Math.min(stationArea, Math.max(1, Arrays.stream(areas).asLongStream().sum()));
    limit =
        new VectorLimit(
            new int[][] {tasks().times(), areas}, new int[] {inTime.target(1).cycle(), usefulArea});
  }

  @Override
  public Tasks tasks() {
    return inTime.tasks();
  }

  @Override
  public PrecedenceGraph graph() {
    return inTime.graph();
  }

  @Override
  public Target target(long stations) {
    return inTime.target(stations).withLimit(limit);
  }

  @Override
  public long least() {
    return 1;
  }

  @Override
  public long floor() {
    return Math.max(inTime.floor(), stationsForArea());
  }

  /**
   * When stations are filled in turn, any two neighbours hold more than a station's time or area.
   */
  @Override
  public long ceiling() {
    return tasks().hasRules()
        ? tasks().usefulStations()
        : Math.min(tasks().count(), 2 * (inTime.floor() + stationsForArea()));
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return inTime.line(stationOf);
  }

  @Override
  public long largestTotal() {
    return Math.max(tasks().totalTime(), Arrays.stream(areas).asLongStream().sum());
  }

  private long stationsForArea() {
    return (Arrays.stream(areas).asLongStream().sum() + stationArea - 1) / stationArea;
  }
}
