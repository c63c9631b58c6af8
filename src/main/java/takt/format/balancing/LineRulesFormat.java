package takt.format.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.balancing.LineRules;

/** The fields of the plant's rules. */
final class LineRulesFormat {
  static final List<String> FIELDS =
      List.of("together", "apart", "maxMoves", "tasks.allowedStations", "tasks.currentStation");
  static final int MAX_STATION = 10_000;

  /** The searches keep a group's pairs. */
  private static final int MAX_GROUP = 1000;

  private LineRulesFormat() {}

  static LineRules read(Fields fields, List<Fields> entries) {
    List<String> ids = entries.stream().map(entry -> entry.id("id")).toList();
    Catalogue tasks = new Catalogue("task", ids);
    LineRules rules =
        new LineRules(
            ids,
            entries.stream().map(LineRulesFormat::allowed).toArray(int[][]::new),
            groups(fields, "together", tasks),
            groups(fields, "apart", tasks),
            entries.stream()
                .mapToInt(entry -> entry.integer("currentStation", 1, MAX_STATION, 0) - 1)
                .toArray(),
            fields.integer("maxMoves", 0, LineRules.ANY_MOVES, LineRules.ANY_MOVES));
    if (fields.has("maxMoves") && rules.placed().findAny().isEmpty()) {
      throw fields.error(
          "maxMoves",
          "no task has a current station to leave; give each its currentStation, or leave out maxMoves.");
    }
    return rules;
  }

  /** The tasks must have been written. */
  static void write(LineRules rules, ObjectNode json) {
    JsonNode tasks = json.get("tasks");
    rules
        .confined()
        .forEach(
            task ->
                Arrays.stream(rules.allowed()[task])
                    .map(station -> station + 1)
                    .forEach(((ObjectNode) tasks.get(task)).putArray("allowedStations")::add));
    rules
        .placed()
        .forEach(
            task ->
                ((ObjectNode) tasks.get(task)).put("currentStation", rules.current()[task] + 1));
    Stream.of(rules.together())
        .forEach(
            group ->
                Arrays.stream(group)
                    .mapToObj(rules.ids()::get)
                    .forEach(json.withArrayProperty("together").addArray()::add));
    Stream.of(rules.apart())
        .forEach(
            group ->
                Arrays.stream(group)
                    .mapToObj(rules.ids()::get)
                    .forEach(json.withArrayProperty("apart").addArray()::add));
    if (rules.limitsMoves()) {
      json.put("maxMoves", rules.maxMoves());
    }
  }

  private static int[] allowed(Fields entry) {
    if (!entry.has("allowedStations")) {
      return new int[0];
    }
    int[] stations = entry.integers("allowedStations", 1, MAX_STATION);
    if (stations.length == 0) {
      throw entry.error(
          "allowedStations", "the list is empty; give a station, or leave it out to allow all.");
    }
    return Arrays.stream(stations).map(station -> station - 1).distinct().sorted().toArray();
  }

  private static int[][] groups(Fields fields, String key, Catalogue tasks) {
    List<List<String>> groups = fields.has(key) ? fields.idLists(key) : List.of();
    for (List<String> group : groups) {
      if (group.size() < 2 || group.size() > MAX_GROUP || Set.copyOf(group).size() < group.size()) {
        throw fields.error(
            key,
            "found the list %s; give from 2 to %d different tasks in each."
                .formatted(Names.excerpt(group.toString()), MAX_GROUP));
      }
    }
    return groups.stream()
        .map(group -> group.stream().mapToInt(id -> fields.require(tasks, id, key)).toArray())
        .toArray(int[][]::new);
  }
}
