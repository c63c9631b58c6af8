package takt.solver.balancing.bound;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;

/** Tests whether the open tasks can still fit the empty stations. One per thread. */
public final class CompletionBound implements Completion {

  private final Probe probe;
  private final int cycle;
  private final int[] time;
  private final int[] longestFirst;
  private final int[] sorted;
  private final long[] dueFromFront;
  private final long[] dueFromBack;
  private final boolean countsWaste;
  private final @Nullable RoundingLoss roundingLoss;

  public CompletionBound(Probe probe) {
    this.probe = probe;
    Target target = probe.target();
    cycle = target.cycle();
    time = target.time();
    longestFirst = target.longestFirst();
    sorted = new int[time.length + 1];
    dueFromFront = new long[target.stations()];
    dueFromBack = new long[target.stations()];
    countsWaste = probe.uses(LinePruningRule.WASTE) && 3L * time[longestFirst[0]] > cycle;
    roundingLoss = probe.uses(LinePruningRule.WASTE) ? RoundingLoss.of(target).orElse(null) : null;
  }

  @Override
  public int items() {
    return time.length;
  }

  @Override
  public long[] start() {
    return Bits.all(time.length);
  }

  @Override
  public int cost() {
    return time.length / (countsWaste ? 3 : 6) + 2;
  }

  /** What is lost is the idle time that the empty stations must have. */
  @Override
  public long waste(long[] open, int front, int back) {
    int left = dueFromFront.length - front - back;
    if (probe.uses(LinePruningRule.WINDOWS) && missesWindows(open, front, back)) {
      return NO_COMPLETION;
    }
    long waste = countsWaste ? wasteOfLongTasks(open, left) : 0;
    if (roundingLoss == null || waste == NO_COMPLETION) {
      return waste;
    }
    long lost = roundingLoss.idle(open, left);
    return Bits.sum(open, time) + lost > (long) left * cycle
        ? NO_COMPLETION
        : Math.max(waste, lost);
  }

  private long wasteOfLongTasks(long[] open, int left) {
    int count = 0;
    long work = 0;
    for (int task : longestFirst) {
      int isOpen = (int) (open[task >>> 6] >>> task) & 1;
      sorted[count] = time[task];
      work += time[task] & -isOpen;
      count += isOpen;
    }
    long waste = wasteBesideLongTasks(count);
    return work + waste > (long) left * cycle || stationsForThirds(count) > left
        ? NO_COMPLETION
        : waste;
  }

  /** The tasks whose windows end within the next k stations of either end must fit those k. */
  private boolean missesWindows(long[] open, int front, int back) {
    int[] first = probe.windows().first();
    int[] last = probe.windows().last();
    int lastStation = dueFromFront.length - 1;
    Arrays.fill(dueFromFront, 0);
    Arrays.fill(dueFromBack, 0);
    for (int index = 0; index < open.length; index++) {
      for (long word = open[index]; word != 0; word &= word - 1) {
        int task = (index << 6) + Long.numberOfTrailingZeros(word);
        dueFromFront[last[task]] += time[task];
        dueFromBack[lastStation - first[task]] += time[task];
      }
    }
    return Windows.overfills(dueFromFront, cycle, front)
        || Windows.overfills(dueFromBack, cycle, back);
  }

  /**
   * Each task above half the cycle has a station of its own. The gaps beside them can take only
   * tasks that fit; pouring those in as if divisible, smallest gap first, leaves the least
   * unfilled.
   */
  private long wasteBesideLongTasks(int count) {
    long waste = 0;
    long filler = 0;
    int small = count - 1;
    for (int large = 0; large < count && 2L * sorted[large] > cycle; large++) {
      int gap = cycle - sorted[large];
      for (; sorted[small] <= gap; small--) {
        filler += sorted[small];
      }
      waste += Math.max(0, gap - filler);
      filler = Math.max(0, filler - gap);
    }
    return waste;
  }

  /**
   * A station holds at most two tasks above a third of the cycle, and pairing the longest with the
   * shortest whenever they fit makes the most pairs.
   */
  private int stationsForThirds(int count) {
    int small = count - 1;
    while (small >= 0 && 3L * sorted[small] <= cycle) {
      small--;
    }
    int stations = 0;
    for (int large = 0; large <= small; large++) {
      stations++;
      if (sorted[large] + sorted[small] <= cycle) {
        small--;
      }
    }
    return stations;
  }
}
