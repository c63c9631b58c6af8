package takt.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;

/**
 * What differs between two solutions of any problem: tasks by station, and the rest by position.
 */
public final class Changes {
  private Changes() {}

  /** The same as {@link #between}, but two plain sequences differ by the cars that move. */
  public static ArrayNode asMoves(JsonNode start, JsonNode end) {
    boolean arePlain =
        Stream.of(start, end)
            .allMatch(
                plan ->
                    plan.size() == 1
                        && plan.has("sequence")
                        && plan.get("sequence").size() <= CarMoves.MAX_CARS);
    return arePlain
        ? new CarMoves(start.get("sequence"), end.get("sequence")).json()
        : between(start, end);
  }

  static ArrayNode between(JsonNode start, JsonNode end) {
    Map<String, JsonNode> before = entries(start);
    Map<String, JsonNode> after = entries(end);
    ArrayNode changes = Json.array();
    Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(item -> !Objects.equals(before.get(item), after.get(item)))
        .forEach(
            item ->
                changes
                    .addObject()
                    .put("item", item)
                    .<ObjectNode>set("from", before.get(item))
                    .set("to", after.get(item)));
    return changes;
  }

  private static Map<String, JsonNode> entries(JsonNode solution) {
    Map<String, JsonNode> entries = new LinkedHashMap<>();
    for (int number = 1; number <= solution.path("stations").size(); number++) {
      JsonNode station = solution.get("stations").get(number - 1);
      for (JsonNode task :
          station
              .valueStream()
              .flatMap(each -> each.isArray() ? each.valueStream() : Stream.of(each))
              .toList()) {
        entries.put("station of " + task.asText(), Json.array().numberNode(number));
      }
      station
          .properties()
          .forEach(
              side ->
                  side.getValue()
                      .forEach(
                          task ->
                              entries.put(
                                  "side of " + task.asText(),
                                  Json.array().textNode(side.getKey()))));
    }
    solution
        .propertyStream()
        .filter(field -> !field.getKey().equals("stations"))
        .forEach(
            field ->
                flatten(
                    field.getKey().equals("sequence") ? "position" : field.getKey(),
                    field.getValue(),
                    entries));
    return entries;
  }

  private static void flatten(String item, JsonNode value, Map<String, JsonNode> entries) {
    if (value.isArray()) {
      IntStream.range(0, value.size())
          .forEach(index -> flatten(item + " " + (index + 1), value.get(index), entries));
    } else if (value.isObject()) {
      value
          .properties()
          .forEach(field -> flatten(item + " " + field.getKey(), field.getValue(), entries));
    } else {
      entries.put(item, value);
    }
  }
}
