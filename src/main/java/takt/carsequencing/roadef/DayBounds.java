package takt.carsequencing.roadef;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.carsequencing.RatioRule;

/**
 * A bound on each criterion by itself. Together they bound the vector in any order of the criteria.
 */
final class DayBounds {
  private DayBounds() {}

  static long[] all(Day day) {
    long[] bounds = byOptions(day);
    if (day.colorRank != Day.NONE) {
      bounds[day.colorRank] = colorChanges(day);
    }
    return bounds;
  }

  static long[] byColor(Day day) {
    long[] bounds = new long[day.ranks];
    Arrays.setAll(bounds, rank -> rank == day.colorRank ? colorChanges(day) : 0);
    return bounds;
  }

  static long[] byOptions(Day day) {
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
  private static long colorChanges(Day day) {
    if (day.lastColor == Day.NONE) {
      return batches(day, false) - 1;
    }
    boolean canGoOn = day.carsOfColor[day.lastColor] > 0 && day.carried < day.limit;
    return Math.min(batches(day, false), canGoOn ? batches(day, true) - 1 : Long.MAX_VALUE);
  }

  private static long batches(Day day, boolean goesOn) {
    long total = 0;
    long apart = 0;
    for (int color = 0; color < day.carsOfColor.length; color++) {
      long cars = day.carsOfColor[color] + (goesOn && color == day.lastColor ? day.carried : 0L);
      long needed = (cars + day.limit - 1) / day.limit;
      // A colour that is not the first has one more batch in front of it.
      boolean mayLead = day.lastColor == Day.NONE || goesOn == (color == day.lastColor);
      total += needed;
      apart = Math.max(apart, 2 * needed - (mayLead ? 1 : 0));
    }
    return Math.max(total, apart);
  }

  /**
   * The windows whose starts agree modulo their length tile the day. In each tiling, the cars
   * beyond what its windows can take for free are violations, and no window is in two tilings.
   */
  private static long tilings(Day day, int rule) {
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
