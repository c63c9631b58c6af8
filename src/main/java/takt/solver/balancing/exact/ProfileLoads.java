package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.function.LongPredicate;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.search.Shortlist;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.Target;

/**
 * The loads at one end of a line with which a profile can still fall below a given one, the nearest
 * to the mean first. Each is tagged with its time. One per thread.
 */
final class ProfileLoads extends LoadEnumeration {
  private static final int KEY_SHIFT = 16;

  private final Target target;
  private final int[] time;
  private final int[] longestFirst;
  private final long[] longest;
  private final Shortlist loads;
  private final Effort effort;

  // The state that is being expanded: the loads that it allows, and from what time on a task
  // decides its station's load.
  private int low;
  private int high;
  private int meanFloor;
  private int meanCeiling;
  private int outsize;
  private int outsized;
  private int radius;
  private boolean listComplete;

  /** The loads go into the given list. */
  ProfileLoads(Probe probe, LineEnd end, Shortlist loads, Effort effort) {
    super(probe, end);
    this.loads = loads;
    this.effort = effort;
    target = probe.target();
    time = target.time();
    longestFirst = target.longestFirst();
    longest = new long[target.stations()];
  }

  /**
   * Fills the empty list for a state with two or more stations left, and returns whether it is
   * complete. {@code closed} stations are filled at this end.
   */
  boolean list(LabelBeam.State state, int closed, long[] toBeat) {
    narrowLoadRange(state, toBeat);
    listComplete = true;
    return enumerate(state.open(), closed, 0, effort) && listComplete;
  }

  /** How far a load is from the mean, by its key in the list. */
  static long away(long key) {
    return key >>> KEY_SHIFT;
  }

  /**
   * Jackson's rule for tasks of the same time. Swapping them changes no load, so it keeps the
   * profile, which a swap for a longer task would not.
   */
  @Override
  protected boolean passesOver(int rank) {
    return end.idleUnderDominators(rank, candidates.ready, rank, 0) < 0;
  }

  /**
   * Finds the range of loads worth listing. Outsize tasks are those that are longer than the mean
   * of what the longer ones leave. A load without them leaves them to the other stations, and the
   * further it is from the mean of the ordinary stations, the worse is the best profile that can
   * follow.
   */
  private void narrowLoadRange(LabelBeam.State state, long[] toBeat) {
    long work = Bits.sum(state.open(), time);
    long[] rest = new long[target.stations() - state.stations() - 1];
    int known = Profiles.longest(state.open(), longestFirst, time, longest, rest.length + 1);
    int count = 0;
    long ordinary = work;
    while (count < Math.min(known, rest.length)
        && longest[count] * (rest.length + 1 - count) > ordinary) {
      ordinary -= longest[count++];
    }
    int outsizeCount = count;
    outsize = count == 0 ? Integer.MAX_VALUE : (int) longest[count - 1];
    meanFloor = (int) (ordinary / (rest.length + 1 - count));
    meanCeiling = (int) ((ordinary + rest.length - count) / (rest.length + 1 - count));
    LongPredicate allowed =
        load -> {
          Profiles.ideal(work - load, longest, outsizeCount, 0, rest);
          effort.spend(toBeat.length / 2);
          return Profiles.compareJoined(state.label(), load, rest, toBeat) < 0;
        };
    int top = (int) Math.min(target.cycle(), ordinary);
    low =
        meanFloor
            + 1
            - (int)
                ObjectiveProbing.firstUnrefuted(
                    0, meanFloor + 1, away -> allowed.test(meanFloor - away), Stop.NEVER);
    high =
        Math.min(
            top,
            meanCeiling
                - 1
                + (int)
                    ObjectiveProbing.firstUnrefuted(
                        0,
                        top + 1 - meanCeiling,
                        away -> allowed.test(meanCeiling + away),
                        Stop.NEVER));
    radius = target.cycle();
  }

  @Override
  protected boolean promising(int rank) {
    int load = target.cycle() - room();
    if (outsized > 0 || !allShorter(rank, outsize)) {
      return true;
    }
    return canAdd(
        rank,
        Math.max(low, meanFloor - radius) - load,
        Math.min(high, meanCeiling + radius) - load);
  }

  @Override
  protected void count(int task, int sign) {
    outsized += time[task] >= outsize ? sign : 0;
  }

  @Override
  protected void visit() {
    int load = target.cycle() - room();
    long away =
        outsized > 0
            ? load - Arrays.stream(load(), 0, size()).map(task -> time[task]).max().orElse(0)
            : Math.max(0, Math.max(load - meanCeiling, meanFloor - load));
    if (size() == 0 || (outsized == 0 && (load < low || load > high))) {
      return;
    }
    if (loads.wants(away << KEY_SHIFT | size())) {
      loads.add(rest(), away << KEY_SHIFT | size(), load);
    }
    if (loads.full()) {
      listComplete = false;
      radius = (int) away(loads.worstKey()) - 1;
      if (radius < 0) {
        halt();
      }
    }
  }
}
