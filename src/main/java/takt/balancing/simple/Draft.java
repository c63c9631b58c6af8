package takt.balancing.simple;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import takt.balancing.Target;

/** A line on its way to a target: it keeps precedence and the station count, but may overload. */
record Draft(Target target, int[] stationOf) {
  /** The draft from a valid line; surplus stations are merged, the lightest neighbours first. */
  static Draft squeezed(Target target, int[] stationOf) {
    int[] merged = stationOf.clone();
    for (int last = Arrays.stream(merged).max().orElse(0); last >= target.stations(); last--) {
      int[] load = loads(target, merged, last + 1);
      int lightest =
          IntStream.range(0, last)
              .boxed()
              .min(Comparator.comparingInt(station -> load[station] + load[station + 1]))
              .orElseThrow();
      Arrays.setAll(merged, task -> merged[task] > lightest ? merged[task] - 1 : merged[task]);
    }
    return new Draft(target, merged);
  }

  int[] loads() {
    return loads(target, stationOf, target.stations());
  }

  /** The time above the cycle, over all stations; 0 for a line that meets the target. */
  long overload() {
    return Arrays.stream(loads()).mapToLong(load -> Math.max(0, load - target.cycle())).sum();
  }

  private static int[] loads(Target target, int[] stationOf, int stations) {
    int[] load = new int[stations];
    for (int task = 0; task < stationOf.length; task++) {
      load[stationOf[task]] += target.time()[task];
    }
    return load;
  }
}
