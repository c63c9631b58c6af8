package takt.spec.balancing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tasks that one rule speaks of, by number and by id in the same order. */
public record TaskGroup(int[] tasks, List<String> ids) {
  String quoted() {
    return ids.stream().map(id -> '"' + id + '"').collect(Collectors.joining(", "));
  }

  /** The stations of those of its tasks that are in one. */
  IntStream stations(int[] stationOf) {
    return Arrays.stream(tasks)
        .map(task -> stationOf[task])
        .filter(station -> station != LineRule.NO_STATION);
  }

  String violation(LineRule rule, int[] stationOf) {
    return "%s, but are in stations %s."
        .formatted(
            rule.explanation(),
            stations(stationOf)
                .mapToObj(station -> Integer.toString(station + 1))
                .collect(Collectors.joining(", ")));
  }
}
