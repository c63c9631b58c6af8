package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One level of LB-ALBP on a range of stations: keep the earlier entries of their profile, and
 * minimise the next. The models fix the entries' values, never the stations that have them.
 */
public record LevelFragment(
    LbAlbpData instance, int[] stationOf, StationRangeFragment range, int level) {

  /** An entry is no less than the mean of itself and those after it. */
  public long leastEntry(long[] profile) {
    int entries = profile.length - level;
    return (Arrays.stream(profile, level, profile.length).sum() + entries - 1) / entries;
  }

  /** Of equal entries that are kept, the count for the first implies the others. */
  public boolean needsCount(long[] profile, int place) {
    return place == 0 || place == level || profile[place] < profile[place - 1];
  }

  /** The target whose cycle time is the line's heaviest load. */
  public Target target() {
    return instance.bottleneck().target(instance.profile(stationOf)[0]);
  }

  public IntStream stations() {
    return IntStream.rangeClosed(range.from(), range.to());
  }

  /** The loads of the range's stations, from the heaviest down. */
  public long[] profile() {
    long[] loads = Profiles.loads(instance.tasks().times(), stationOf, instance.stations());
    return Profiles.falling(stations().mapToLong(station -> loads[station]).toArray());
  }
}
