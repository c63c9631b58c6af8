package takt.spec.resequencing;

import java.util.List;
import java.util.stream.IntStream;
import takt.spec.Catalogue;

/**
 * Cars in the order of arrival, the colours that each may take, and the tables that can hold one
 * back.
 *
 * @param costs what flushing each colour costs
 * @param allowed each car's colours, as the bits of a word
 */
public record RfapInstance(
    int tables, Catalogue colors, List<Integer> costs, Catalogue cars, List<Long> allowed) {
  public boolean allows(int car, int color) {
    return (allowed.get(car) >>> color & 1) != 0;
  }

  public int[] colorsOf(int car) {
    return IntStream.range(0, colors.size()).filter(color -> allows(car, color)).toArray();
  }

  /** More tables than this are never of use. */
  public int usefulTables() {
    return Math.min(tables, cars.size() - 1);
  }
}
