package takt.spec.mixedmodel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** When each unit is worked on at each station, if every job starts as early as it can. */
public final class PacedSchedule {
  private final int cycle;
  private final List<MmspwInstance.Station> stations;
  private final int[][] starts;
  private final int[][] ends;
  private final int[][] overloads;
  private final long overload;

  /** Both tables are by position and station. The work done must keep every job in its window. */
  PacedSchedule(int cycle, List<MmspwInstance.Station> stations, int[][] times, int[][] work) {
    this.cycle = cycle;
    this.stations = stations;
    starts = new int[times.length][stations.size()];
    ends = new int[times.length][stations.size()];
    overloads = new int[times.length][stations.size()];
    for (int position = 0; position < times.length; position++) {
      for (int station = 0; station < stations.size(); station++) {
        replay(position, station, work[position][station]);
        overloads[position][station] = times[position][station] - work[position][station];
      }
    }
    overload = IntStream.range(0, stations.size()).mapToLong(this::overloadAt).sum();
  }

  public long overload() {
    return overload;
  }

  /** The overload of a station, over all its processors. */
  public long overloadAt(int station) {
    return stations.get(station).processors()
        * Arrays.stream(overloads).mapToLong(unit -> unit[station]).sum();
  }

  /** By station, counted from the instant at which the unit is due there. */
  public int[] starts(int position) {
    return starts[position].clone();
  }

  public int[] ends(int position) {
    return ends[position].clone();
  }

  /** By station, for one processor. */
  public int[] overloads(int position) {
    return overloads[position].clone();
  }

  private void replay(int position, int station, int work) {
    int previous =
        Math.max(
            position > 0 ? ends[position - 1][station] : 0,
            station > 0 ? ends[position][station - 1] : 0);
    starts[position][station] = Math.max(0, previous - cycle);
    ends[position][station] = starts[position][station] + work;
    if (work < 0 || ends[position][station] > stations.get(station).window()) {
      throw new IllegalStateException("The schedule of the flow leaves a window.");
    }
  }
}
