package takt.balancing.tsalbp1;

import java.util.Arrays;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.balancing.Target;
import takt.balancing.Tasks;
import takt.balancing.salbp1.Salbp1Instance;
import takt.balancing.simple.VectorLimit;
import takt.spec.Units;

/** Tasks with an area each, in {@code areaUnits}, and the time and area of a station. */
public final class Tsalbp1Instance implements SimpleLine {
  private final Salbp1Instance inTime;
  private final int[] areas;
  private final int stationArea;
  private final Units areaUnits;
  private final VectorLimit limit;

  public Tsalbp1Instance(Salbp1Instance inTime, int[] areas, int stationArea, Units areaUnits) {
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
  Salbp1Instance inTime() {
    return inTime;
  }

  int[] areas() {
    return areas;
  }

  int stationArea() {
    return stationArea;
  }

  Units areaUnits() {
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
  public Line line(int[] stationOf) {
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
