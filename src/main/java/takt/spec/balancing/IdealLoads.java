package takt.spec.balancing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The ideal loads of Pastor et al. (2015), from the heaviest down, by which they rate a line. */
public record IdealLoads(long[] loads) {
  private static final double BETA = 100;

  /**
   * Each load is the mean of the work that the earlier ones leave, or the next longest task if that
   * is more.
   */
  public static IdealLoads of(Tasks tasks, int stations) {
    int[] rising = Arrays.stream(tasks.times()).sorted().toArray();
    long[] loads = new long[stations];
    long left = tasks.totalTime();
    for (int entry = 0; entry < stations; entry++) {
      int sharing = stations - entry;
      loads[entry] =
          Math.max(
              (left + sharing - 1) / sharing,
              entry < rising.length ? rising[rising.length - 1 - entry] : 0);
      left = Math.max(0, left - loads[entry]);
    }
    return new IdealLoads(loads);
  }

  /**
   * The paper's delta: roughly the percentage by which the cycle time exceeds the ideal. A
   * lexicographically better profile can have a larger delta.
   */
  public double delta(long[] profile) {
    return loads[0] == 0
        ? 0
        : IntStream.range(0, Math.min(profile.length, loads.length))
                .mapToDouble(entry -> (profile[entry] - loads[entry]) * Math.pow(BETA, 1 - entry))
                .sum()
            / (double) loads[0];
  }
}
