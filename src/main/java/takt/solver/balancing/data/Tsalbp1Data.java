package takt.solver.balancing.data;

import java.util.Arrays;
import takt.spec.Units;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/** Tasks with an area each, in {@code areaUnits}, and the time and area of a station. */
public final class Tsalbp1Data implements ProbedLine {
  private final Salbp1Data inTime;
  private final int[] areas;
  private final int stationArea;
  private final Units areaUnits;
  private final VectorLimit limit;

  public Tsalbp1Data(Salbp1Data inTime, int[] areas, int stationArea, Units areaUnits) {
    this.inTime = inTime;
    this.areas = areas;
    this.stationArea = stationArea;
    this.areaUnits = areaUnits;
    int usefulArea =
        (int) Math.min(stationArea, Math.max(1, Arrays.stream(areas).asLongStream().sum()));
    limit =
        new VectorLimit(
            new int[][] {tasks().times(), areas}, new int[] {inTime.target(1).cycle(), usefulArea});
  }

  /** The same line without its areas. */
  public Salbp1Data inTime() {
    return inTime;
  }

  public int[] areas() {
    return areas;
  }

  public int stationArea() {
    return stationArea;
  }

  public Units areaUnits() {
    return areaUnits;
  }

  @Override
  public Tasks tasks() {
    return inTime.tasks();
  }

  @Override
  public Target target(long stations) {
    return inTime.target(stations).withTest(limit);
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
    return tasks().rules().bind()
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
