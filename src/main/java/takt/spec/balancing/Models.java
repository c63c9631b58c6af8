package takt.spec.balancing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.BadInputException;

/**
 * The models that a line builds, and how their loads make the need of a station. A need can be a
 * fraction of the tasks' unit, so it is counted in {@link #scale} parts of that unit.
 */
public final class Models {
  public static final int MAX_DEMAND = 1_000_000;
  public static final int MAX_TOLERANCE = 10_000;

  /** Which loads must keep the cycle time. */
  public enum LoadRule {
    EACH_MODEL,
    AVERAGE,
    BOTH
  }

  private final List<String> ids;
  private final int[] demands;
  private final int[][] times;
  private final LoadRule rule;
  private final int tolerancePercent;
  private final int[] shares;
  private final long scale;
  private final long averageFactor;
  private final long worstFactor;

  /** The times are by model and task. */
  public Models(
      List<String> ids, int[] demands, int[][] times, LoadRule rule, int tolerancePercent) {
    this.ids = List.copyOf(ids);
    this.demands = demands;
    this.times = times;
    this.rule = rule;
    this.tolerancePercent = tolerancePercent;
    shares = inLowestTerms(demands);
    boolean averages = averages(rule, tolerancePercent);
    long units = averages ? Arrays.stream(shares).asLongStream().sum() : 1;
    int percent = gcd(100, tolerancePercent);
    long stretch = rule == LoadRule.AVERAGE ? 1 : (100 + tolerancePercent) / percent;
    scale = units * stretch;
    averageFactor = averages ? stretch : 0;
    worstFactor = rule == LoadRule.AVERAGE ? 0 : units * (100 / percent);
    if (Arrays.stream(longest()).asLongStream().sum() > Tasks.MAX_TIME / units) {
      throw new BadInputException(
          "models: the times, multiplied by the demands, add up to more than %d; give smaller demands in about the same ratios, or use a coarser unit."
              .formatted(Tasks.MAX_TIME));
    }
  }

  /** The one model of a line that names none. */
  public static Models single(int[] times) {
    return new Models(List.of(), new int[] {1}, new int[][] {times}, LoadRule.BOTH, 0);
  }

  /**
   * Whether the average load is a limit of its own. Without a tolerance it is never above the
   * heaviest.
   */
  public static boolean averages(LoadRule rule, int tolerancePercent) {
    return rule == LoadRule.AVERAGE || (rule == LoadRule.BOTH && tolerancePercent > 0);
  }

  public static int[] inLowestTerms(int[] demands) {
    int common = Arrays.stream(demands).reduce(0, Models::gcd);
    return Arrays.stream(demands).map(demand -> demand / common).toArray();
  }

  /** Empty for a line that names no models. */
  public List<String> ids() {
    return ids;
  }

  public int count() {
    return times.length;
  }

  public int demand(int model) {
    return demands[model];
  }

  /** A model's demand, in the lowest terms. */
  public int share(int model) {
    return shares[model];
  }

  /** A model's time for each task; shared, so it must not be changed. */
  public int[] times(int model) {
    return times[model];
  }

  public LoadRule rule() {
    return rule;
  }

  public int tolerancePercent() {
    return tolerancePercent;
  }

  /** How many units of a need make one unit of time. */
  public long scale() {
    return scale;
  }

  /** The need for each unit of the loads' sum by shares; 0 if the average is no limit. */
  public long averageFactor() {
    return averageFactor;
  }

  /** The need for each unit of the heaviest model's load; 0 if that is no limit. */
  public long worstFactor() {
    return worstFactor;
  }

  /** The need of an operator who has these loads, by model. */
  public long need(long[] loads) {
    return Math.max(averageFactor * byShares(loads), worstFactor * heaviest(loads));
  }

  /** The same on a U, whose two legs hold different units. */
  public long need(long[] front, long[] back) {
    return Math.max(
        averageFactor * (byShares(front) + byShares(back)),
        worstFactor * (heaviest(front) + heaviest(back)));
  }

  /** The need of a station that has one task. */
  public long needOf(int task) {
    return need(Arrays.stream(times).mapToLong(own -> own[task]).toArray());
  }

  /** Each task's longest time on any model. */
  public int[] longest() {
    return IntStream.range(0, times[0].length)
        .map(task -> Arrays.stream(times).mapToInt(own -> own[task]).max().orElseThrow())
        .toArray();
  }

  private long byShares(long[] loads) {
    long sum = 0;
    for (int model = 0; model < loads.length; model++) {
      sum += shares[model] * loads[model];
    }
    return sum;
  }

  private static long heaviest(long[] loads) {
    long most = 0;
    for (long load : loads) {
      most = Math.max(most, load);
    }
    return most;
  }

  private static int gcd(int one, int other) {
    return other == 0 ? one : gcd(other, one % other);
  }
}
