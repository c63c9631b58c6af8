package takt.balancing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** The rules that every line must keep. It works from the user's ids and arcs, not the graph. */
public final class LineChecker {
  private LineChecker() {}

  /** Each unknown, repeated or missing task, and each precedence relation that is broken. */
  public static List<String> violations(Tasks tasks, Line line) {
    List<String> violations = new ArrayList<>();
    Map<String, Integer> stationOf = new HashMap<>();
    for (int station = 1; station <= line.stations().size(); station++) {
      for (String id : line.stations().get(station - 1)) {
        Integer earlier = stationOf.putIfAbsent(id, station);
        if (!tasks.has(id)) {
          violations.add("station %d holds \"%s\", which is not a task.".formatted(station, id));
        } else if (earlier != null) {
          violations.add(
              "task \"%s\" is listed twice, in stations %d and %d."
                  .formatted(id, earlier, station));
        }
      }
    }
    for (Task task : tasks.list()) {
      Integer station = stationOf.get(task.id());
      if (station == null) {
        violations.add("task \"%s\" is in no station.".formatted(task.id()));
        continue;
      }
      for (String id : new LinkedHashSet<>(task.after())) {
        int before = stationOf.getOrDefault(id, 0);
        if (before > station) {
          violations.add(
              "task \"%s\" is in station %d, but must come after \"%s\" in station %d."
                  .formatted(task.id(), station, id, before));
        }
      }
    }
    return violations;
  }

  /** The time of each station's tasks; an unknown id counts nothing. */
  public static long[] loads(Tasks tasks, Line line) {
    return line.stations().stream()
        .mapToLong(
            ids ->
                ids.stream()
                    .filter(tasks::has)
                    .mapToLong(id -> tasks.times()[tasks.number(id)])
                    .sum())
        .toArray();
  }
}
