package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.spec.Units;

/**
 * The checks that all balancing problems share. They work from the user's ids and precedence
 * relations.
 */
public final class LineChecker {
  private LineChecker() {}

  /**
   * Each unknown, repeated or missing task, and each precedence relation or plant rule that is
   * broken.
   */
  public static List<String> violations(Tasks tasks, LineBalance line) {
    return violations(tasks, line, true);
  }

  /** The same without the precedence relations, for a line that is not straight. */
  static List<String> violationsInAnyOrder(Tasks tasks, LineBalance line) {
    return violations(tasks, line, false);
  }

  private static List<String> violations(Tasks tasks, LineBalance line, boolean straight) {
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
        if (straight && before > station) {
          violations.add(
              "task \"%s\" is in station %d, but must come after \"%s\" in station %d."
                  .formatted(task.id(), station, id, before));
        }
      }
    }
    int[] stationByNumber =
        tasks.list().stream().mapToInt(task -> stationOf.getOrDefault(task.id(), 0) - 1).toArray();
    tasks.rules().forEach(rule -> violations.addAll(rule.violations(stationByNumber)));
    return violations;
  }

  /** The time of each station's tasks; an unknown id counts nothing. */
  public static long[] loads(Tasks tasks, LineBalance line) {
    return sums(tasks, line, tasks.times());
  }

  /** The total of an amount per task in each station. */
  public static long[] sums(Tasks tasks, LineBalance line, int[] amount) {
    return line.stations().stream()
        .mapToLong(ids -> Arrays.stream(tasks.numbers(ids)).mapToLong(task -> amount[task]).sum())
        .toArray();
  }

  /** Each station whose amount, such as "a load", is above a limit, such as "the cycle time". */
  public static List<String> above(
      long[] amounts, long limit, Units units, String what, String limitName) {
    return IntStream.range(0, amounts.length)
        .filter(station -> amounts[station] > limit)
        .mapToObj(
            station ->
                "station %d has %s of %s, above %s of %s."
                    .formatted(
                        station + 1,
                        what,
                        units.format(amounts[station]),
                        limitName,
                        units.format(limit)))
        .toList();
  }

  public static List<String> tooManyStations(LineBalance line, int stations) {
    return line.stations().size() <= stations
        ? List.of()
        : List.of(
            "the plan lists %d stations, but the line has %d."
                .formatted(line.stations().size(), stations));
  }

  /** The largest task that fits no station, if there is one. */
  public static Optional<String> tooLarge(
      Tasks tasks, int[] size, long limit, Units units, String what, String limitName) {
    List<Integer> large =
        IntStream.range(0, size.length).filter(task -> size[task] > limit).boxed().toList();
    return large.stream()
        .max(Comparator.comparingInt(task -> size[task]))
        .map(
            task ->
                "task \"%s\" has %s of %s, above %s of %s%s."
                    .formatted(
                        tasks.list().get(task).id(),
                        what,
                        units.format(size[task]),
                        limitName,
                        units.format(limit),
                        large.size() == 1
                            ? ""
                            : ", and is the largest of %d such tasks".formatted(large.size())));
  }

  /** Why these stations cannot hold the tasks in this cycle time, if the times alone show it. */
  public static Optional<String> tooMuchWork(Tasks tasks, int stations, int cycleTime) {
    boolean tooMuch = tasks.totalTime() > (long) stations * cycleTime;
    return tooLarge(tasks, tasks.times(), cycleTime, tasks.units(), "a time", "the cycle time")
        .or(
            () ->
                tooMuch
                    ? Optional.of(
                        "the tasks take %s, more than %d stations hold."
                            .formatted(tasks.units().format(tasks.totalTime()), stations))
                    : Optional.empty());
  }
}
