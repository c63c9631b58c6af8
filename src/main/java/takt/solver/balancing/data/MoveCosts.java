package takt.solver.balancing.data;

import java.util.Arrays;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineRule;

/** What it costs to put each of some {@link TaskGroups} in a station. A new task costs nothing. */
public final class MoveCosts {
  // By group, for each of its tasks that has a station today: that station, and the cost to move.
  private final int[][] current;
  private final long[][] cost;

  MoveCosts(TaskGroups groups, CurrentStations stations, int[] ofTasks) {
    current = new int[groups.count()][];
    cost = new long[groups.count()][];
    for (int group = 0; group < current.length; group++) {
      int[] placed =
          Arrays.stream(groups.members()[group])
              .filter(task -> stations.of(task) != LineRule.NO_STATION)
              .toArray();
      current[group] = Arrays.stream(placed).map(stations::of).toArray();
      cost[group] = Arrays.stream(placed).mapToLong(task -> ofTasks[task]).toArray();
    }
  }

  public long at(int group, int station) {
    long total = 0;
    for (int place = 0; place < current[group].length; place++) {
      total += current[group][place] == station ? 0 : cost[group][place];
    }
    return total;
  }

  /** The least that a group costs in any station from {@code from} to {@code to}. */
  public long least(int group, int from, int to) {
    long least = at(group, LineRule.NO_STATION);
    for (int station : current[group]) {
      least = from <= station && station <= to ? Math.min(least, at(group, station)) : least;
    }
    return least;
  }

  /** A station that a group has today, or {@link LineRule#NO_STATION}. */
  public int currentStation(int group) {
    return current[group].length == 0 ? LineRule.NO_STATION : current[group][0];
  }

  /** The mean cost of the moves that cost anything, or 1 if none does. */
  public double typical() {
    return Arrays.stream(cost)
        .flatMapToLong(Arrays::stream)
        .filter(own -> own > 0)
        .average()
        .orElse(1);
  }
}
