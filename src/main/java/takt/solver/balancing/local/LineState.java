package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.Effort;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.Target;

/**
 * A line under local search. It keeps precedence and the target's number of stations, but may
 * overload them.
 */
public record LineState(Target target, int[] stationOf) {
  private static final int BATCH = 1000;

  // Temperatures where time is not the only limit, as shares of the cycle.
  private static final double HOT = 0.01;
  private static final double COLD = 0.001;

  /** Cools the state until it has no overload or the effort is spent. */
  public LineSearchResult anneal(SplittableRandom random, Effort effort) {
    if (target.limit().timeOnly()) {
      return PairExchange.anneal(this, random, effort);
    }
    ShiftAnnealer annealer =
        new ShiftAnnealer(
            target.graph(), stationOf, target.stations(), target.limit()::overload, random);
    double scale = target.cycle() * Math.pow(10, -random.nextDouble());
    while (!annealer.costsNothing() && !effort.exhausted()) {
      annealer.tryMoves(
          BATCH,
          Math.max(
              0.2,
              scale
                  * HOT
                  * Math.pow(COLD / HOT, (double) effort.spent() / Math.max(1, effort.limit()))));
      effort.spend((long) BATCH * ShiftAnnealer.STEPS_PER_MOVE);
    }
    return annealer.costsNothing()
        ? LineSearchResult.found(annealer.stationOf())
        : LineSearchResult.none(false, 0);
  }

  /** The state from a valid line; surplus stations are merged, the lightest neighbours first. */
  public static LineState mergedToFit(Target target, int[] stationOf) {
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
    return new LineState(target, merged);
  }

  public int[] loads() {
    return loads(target, stationOf, target.stations());
  }

  /** The time above the cycle, over all stations; 0 for a line that meets the target. */
  public long overload() {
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
