package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A solution: the ids of each station's tasks, in line order. Where the order within a station
 * matters, they are in working order.
 *
 * @param opposite the tasks on the right of a two-sided line, or on the back leg of a U
 * @param workers the worker of each station, on a line that has workers
 */
public record LineBalance(List<List<String>> stations, Set<String> opposite, List<String> workers) {
  public static final int MAX_STATIONS = 100_000;

  public LineBalance {
    stations = stations.stream().map(List::copyOf).toList();
    opposite = Set.copyOf(opposite);
    workers = List.copyOf(workers);
  }

  /** A simple line. */
  public LineBalance(List<List<String>> stations) {
    this(stations, Set.of(), List.of());
  }

  /** A station's tasks on one side, which is 1 for the opposite side and otherwise 0. */
  public List<String> side(int station, int side) {
    return stations.get(station).stream()
        .filter(id -> opposite.contains(id) == (side == 1))
        .toList();
  }

  /**
   * The line that puts task j in station {@code stationOf[j]}, with empty stations closed up,
   * unless a plant rule names them, and then added at the end until there are {@code minStations}.
   * Each station lists its tasks in an order in which they can be done.
   */
  public static LineBalance of(Tasks tasks, int[] stationOf, int minStations) {
    Map<Integer, List<String>> used = new TreeMap<>();
    for (int task : tasks.precedence().order()) {
      used.computeIfAbsent(stationOf[task], station -> new ArrayList<>())
          .add(tasks.list().get(task).id());
    }
    List<List<String>> stations = new ArrayList<>();
    used.forEach(
        (station, ids) -> {
          pad(stations, station < tasks.namedStations() ? station : 0);
          stations.add(ids);
        });
    pad(stations, minStations);
    return new LineBalance(stations);
  }

  /** The same with every station where its number says, empty or not. */
  public static LineBalance inPlace(Tasks tasks, int[] stationOf, int stations) {
    List<List<String>> lists =
        Stream.<List<String>>generate(ArrayList::new).limit(stations).toList();
    Arrays.stream(tasks.precedence().order())
        .forEach(task -> lists.get(stationOf[task]).add(tasks.list().get(task).id()));
    return new LineBalance(lists);
  }

  /**
   * The station of each task, counted from 0 with the empty ones; {@link LineRule#NO_STATION} for a
   * task that is in none.
   */
  public int[] placeOf(Tasks tasks) {
    int[] stationOf = new int[tasks.count()];
    Arrays.fill(stationOf, LineRule.NO_STATION);
    for (int station = 0; station < stations.size(); station++) {
      for (int task : tasks.numbers(stations.get(station))) {
        stationOf[task] = station;
      }
    }
    return stationOf;
  }

  /** The station of each task of a valid line, counted from 0 and closed up as by {@link #of}. */
  public int[] stationOf(Tasks tasks) {
    int[] stationOf = new int[tasks.count()];
    int station = 0;
    for (List<String> ids : stations) {
      for (String id : ids) {
        stationOf[tasks.number(id)] = station;
      }
      station += ids.isEmpty() && station >= tasks.namedStations() ? 0 : 1;
    }
    return stationOf;
  }

  private static void pad(List<List<String>> stations, int count) {
    stations.addAll(Collections.nCopies(Math.max(0, count - stations.size()), List.of()));
  }
}
