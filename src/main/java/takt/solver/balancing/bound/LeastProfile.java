package takt.solver.balancing.bound;

import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.Target;

/**
 * A profile that no sharing of some tasks beats, by the pigeonhole principle. Share the km + r
 * longest tasks among m stations. The r stations with most of them hold r(k + 1) or more, so the r
 * heaviest stations hold at least the time of the r(k + 1) shortest of those tasks. While the
 * earlier entries are met exactly, the next is at least the mean of what is left of each such
 * total. With k = 0 and the total of all work, that is {@link Profiles#ideal}. One per thread.
 */
public final class LeastProfile {
  /** With more tasks to a station, the totals seldom exceed the mean. */
  private static final int MOST_PER_STATION = 4;

  private final int[] time;
  private final int[] longestFirst;

  /** By place: the time of the longest open tasks up to that one. */
  private final long[] upTo;

  // The totals that are above the mean, by rising number of stations.
  private final int[] heaviest;
  private final long[] total;

  /** For up to the target's stations. */
  public LeastProfile(Target target) {
    time = target.time();
    longestFirst = target.longestFirst();
    upTo = new long[time.length];
    heaviest = new int[target.stations()];
    total = new long[target.stations()];
  }

  /**
   * Fills a profile, of one entry or more, for the open tasks.
   *
   * @param work their time
   * @param forced a load that the heaviest station is known to reach
   */
  public void fill(long[] open, long work, long forced, long[] profile) {
    int count = findTotals(open, work, profile.length);
    long placed = 0;
    int first = 0;
    for (int entry = 0; entry < profile.length; entry++) {
      first += heaviest[first] == entry ? 1 : 0;
      long least = entry == 0 ? forced : 0;
      for (int index = first; index < count; index++) {
        int stations = heaviest[index] - entry;
        if (total[index] - placed > least * stations) {
          least = (total[index] - placed + stations - 1) / stations;
        }
      }
      profile[entry] = least;
      placed += least;
    }
  }

  private int findTotals(long[] open, long work, int stations) {
    int tasks = Profiles.longest(open, longestFirst, time, upTo, MOST_PER_STATION * stations);
    for (int place = 1; place < tasks; place++) {
      upTo[place] += upTo[place - 1];
    }
    int count = 0;
    for (int some = 1; some < stations; some++) {
      long most = some <= tasks ? upTo[some - 1] : 0;
      for (int shared = some + stations, held = 2 * some;
          shared <= tasks;
          shared += stations, held += some) {
        most = Math.max(most, upTo[shared - 1] - upTo[shared - 1 - held]);
      }
      if (most * stations > work * some) {
        heaviest[count] = some;
        total[count++] = most;
      }
    }
    heaviest[count] = stations;
    total[count] = work;
    return count + 1;
  }
}
