package takt.spec.balancing;

import java.util.List;
import takt.spec.Units;

/**
 * Tasks with an area each, and the time and area of a station. Areas are in {@code areaUnits}.
 *
 * @param inTime the same line without its areas
 */
public record Tsalbp1Instance(Salbp1Instance inTime, int[] areas, int stationArea, Units areaUnits)
    implements LineInstance<Tsalbp1Instance> {
  @Override
  public Tasks tasks() {
    return inTime.tasks();
  }

  @Override
  public Tsalbp1Instance under(List<LineRule> rules) {
    return new Tsalbp1Instance(inTime.under(rules), areas, stationArea, areaUnits);
  }
}
