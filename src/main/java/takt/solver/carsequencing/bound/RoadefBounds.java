package takt.solver.carsequencing.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.RoadefDay;
import takt.spec.carsequencing.RatioRule;

/**
 * A bound on each criterion by itself. Together they bound the vector in any order of the criteria.
 */
public final class RoadefBounds {
  private RoadefBounds() {}

  public static long[] all(RoadefDay day) {
    long[] bounds = byOptions(day);
    if (day.colorRank != RoadefDay.NONE) {
      bounds[day.colorRank] = colorChanges(day);
    }
    return bounds;
  }

  public static long[] byColor(RoadefDay day) {
    long[] bounds = new long[day.ranks];
    Arrays.setAll(bounds, rank -> rank == day.colorRank ? colorChanges(day) : 0);
    return bounds;
  }

  public static long[] byOptions(RoadefDay day) {
    long[] bounds = new long[day.ranks];
    IntStream.range(0, day.rules.size())
        .forEach(rule -> bounds[day.rankOf[rule]] += tilings(day, rule));
    return bounds;
  }

  /**
   * Each colour needs enough batches for its cars, and those of one colour need others between
   * them. Every batch starts with a change, but for a first one that goes on with yesterday's
   * colour.
   */
  private static long colorChanges(RoadefDay day) {
    if (day.lastColor == RoadefDay.NONE) {
      return batches(day, false) - 1;
    }
    boolean canGoOn = day.carsOfColor[day.lastColor] > 0 && day.carried < day.limit;
    return Math.min(batches(day, false), canGoOn ? batches(day, true) - 1 : Long.MAX_VALUE);
  }

  private static long batches(RoadefDay day, boolean goesOn) {
    long total = 0;
    long apart = 0;
    for (int color = 0; color < day.carsOfColor.length; color++) {
      long cars = day.carsOfColor[color] + (goesOn && color == day.lastColor ? day.carried : 0L);
      long needed = (cars + day.limit - 1) / day.limit;
      // A colour that is not the first has one more batch in front of it.
      boolean mayLead = day.lastColor == RoadefDay.NONE || goesOn == (color == day.lastColor);
      total += needed;
      apart = Math.max(apart, 2 * needed - (mayLead ? 1 : 0));
    }
    return Math.max(total, apart);
  }

  /**
   * The windows whose starts agree modulo their length tile the day. In each tiling, the cars
   * beyond what its windows can take for free are violations, and no window is in two tilings.
   */
  private static long tilings(RoadefDay day, int rule) {
    RatioRule ratio = day.rules.get(rule);
    int cars = day.carsWith(rule);
    long total = 0;
    for (int back = 0, before = 0; back < ratio.window(); back++) {
      before += back == 0 ? 0 : day.hasOutside(-back, rule);
      int inFirst = Math.min(day.cars(), ratio.window() - back);
      int free =
          Math.min(inFirst, Math.max(0, ratio.max() - before))
              + ratio.capacity(day.cars() - inFirst);
      total += Math.max(0, before - ratio.max()) + Math.max(0, cars - free);
    }

    return total;
  }
}
