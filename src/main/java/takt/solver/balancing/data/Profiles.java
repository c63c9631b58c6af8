package takt.solver.balancing.data;

import java.util.Arrays;
import takt.search.Bits;

/** Loads in falling order, which compare lexicographically. */
public final class Profiles {

  private Profiles() {}

  public static long[] of(int[] time, int[] stationOf, int stations) {
    return falling(loads(time, stationOf, stations));
  }

  /** The load of each station, in line order. */
  public static long[] loads(int[] time, int[] stationOf, int stations) {
    long[] loads = new long[stations];
    for (int task = 0; task < time.length; task++) {
      loads[stationOf[task]] += time[task];
    }
    return loads;
  }

  public static long[] falling(long[] loads) {
    return Arrays.stream(loads).map(load -> -load).sorted().map(load -> -load).toArray();
  }

  /**
   * Fills {@code ideal} with a profile that no sharing of the work beats. While the earlier entries
   * are met exactly, the next is at least the mean of what is left, and at least the next longest
   * task, since no earlier station has room for two long ones. A first entry that is forced higher
   * may have that room, so after it only the mean counts.
   */
  public static void ideal(long work, long[] longestFirst, int known, long forced, long[] ideal) {
    long left = work;
    int usable = known;
    for (int entry = 0; entry < ideal.length; entry++) {
      int stations = ideal.length - entry;
      ideal[entry] =
          Math.max((left + stations - 1) / stations, entry < usable ? longestFirst[entry] : 0);
      if (entry == 0 && forced > ideal[0]) {
        ideal[0] = forced;
        usable = 0;
      }
      left = Math.max(0, left - ideal[entry]);
    }
  }

  /** Writes the times of the {@code most} longest open tasks, and returns how many there are. */
  public static int longest(long[] open, int[] longestFirst, int[] time, long[] times, int most) {
    int count = 0;
    for (int index = 0; index < longestFirst.length && count < most; index++) {
      times[count] = time[longestFirst[index]];
      count += Bits.has(open, longestFirst[index]) ? 1 : 0;
    }
    return count;
  }

  /** Compares the profile of two profiles and one more load together with a third. */
  public static int compareJoined(long[] some, long load, long[] others, long[] with) {
    int first = 0;
    int second = 0;
    long single = load;
    for (long entry : with) {
      long one = first < some.length ? some[first] : -1;
      long other = second < others.length ? others[second] : -1;
      long next = Math.max(single, Math.max(one, other));
      if (next != entry) {
        return Long.compare(next, entry);
      } else if (next == one) {
        first++;
      } else if (next == other) {
        second++;
      } else {
        single = -1;
      }
    }
    return 0;
  }

  public static long[] with(long[] profile, long load) {
    long[] longer = Arrays.copyOf(profile, profile.length + 1);
    int place = profile.length;
    for (; place > 0 && longer[place - 1] < load; place--) {
      longer[place] = longer[place - 1];
    }
    longer[place] = load;
    return longer;
  }

  public static double squares(long[] profile) {
    double squares = 0;
    for (long load : profile) {
      squares += (double) load * load;
    }
    return squares;
  }
}
