package takt.spec.balancing;

import java.util.stream.IntStream;

/**
 * The station that each task has today, counted from 0, or {@link LineRule#NO_STATION} if it is
 * new.
 */
public record CurrentStations(int[] stations) {
  /** No task has a station yet. */
  public static final CurrentStations NONE = new CurrentStations(new int[0]);

  public int of(int task) {
    return task < stations.length ? stations[task] : LineRule.NO_STATION;
  }

  /** The number of stations up to the last that has a task today. */
  public int count() {
    return 1 + placed().map(this::of).max().orElse(-1);
  }

  /** The tasks that have a station today. */
  public IntStream placed() {
    return IntStream.range(0, stations.length)
        .filter(task -> stations[task] != LineRule.NO_STATION);
  }

  /** The tasks that a line puts in another station than today's. */
  public IntStream moved(int[] stationOf) {
    return placed()
        .filter(
            task -> stationOf[task] != LineRule.NO_STATION && stationOf[task] != stations[task]);
  }
}
