package takt.spec.balancing;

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
  public Tsalbp1Instance withoutPlantRules() {
    return new Tsalbp1Instance(inTime.withoutPlantRules(), areas, stationArea, areaUnits);
  }
}
