package takt.format.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.Instance;
import takt.Result;
import takt.Takt;
import takt.TestBench;
import takt.format.Json;

/**
 * A sheet with its settings and what it must give. A text holds several, each under a line "# name
 * | settings | expected".
 */
record SheetCase(String name, String settings, String expected, String text) {
  static Stream<SheetCase> in(String all) {
    return Stream.of(all.split("(?m)^# "))
        .skip(1)
        .map(
            part -> {
              String[] head =
                  part.substring(0, part.indexOf('\n')).concat(" | | ").split("\\|", -1);
              return new SheetCase(
                  head[0].strip(),
                  head[1].strip(),
                  head[2].strip(),
                  part.substring(part.indexOf('\n') + 1));
            });
  }

  static Instance read(byte[] content, String settings) {
    Map<String, String> fields = new LinkedHashMap<>();
    Stream.of(settings.split(" "))
        .filter(pair -> !pair.isEmpty())
        .forEach(pair -> fields.put(pair.split("=", 2)[0], pair.split("=", 2)[1]));
    return Takt.read(content, "sheet", null, fields);
  }

  static Instance read(String text, String settings) {
    return read(text.getBytes(StandardCharsets.UTF_8), settings);
  }

  /** The proved optimum. */
  static String optimum(Instance instance) {
    Result result = Takt.solve(instance, TestBench.settings("auto"));
    return (result.status() + " " + result.objective().map(String::valueOf).orElse(""))
        .replace("OPTIMAL ", "");
  }

  /** Each task's time and its predecessors' places, whatever the ids are: "12, 30<1, 21<1<2". */
  static String line(Instance instance) {
    JsonNode tasks = Json.parseObject(instance.toJson()).get("tasks");
    List<String> ids = tasks.findValuesAsText("id");
    return tasks
        .valueStream()
        .map(
            task ->
                task.get("time").asText()
                    + task.path("after")
                        .valueStream()
                        .map(id -> ids.indexOf(id.asText()) + 1)
                        .sorted()
                        .map(place -> "<" + place)
                        .collect(Collectors.joining()))
        .collect(Collectors.joining(", "));
  }

  Instance read() {
    return read(text, settings);
  }

  /** Reads it with these settings, unless it has its own. */
  Instance read(String usualSettings) {
    return read(text, settings.isEmpty() ? usualSettings : settings);
  }

  @Override
  public String toString() {
    return name;
  }
}
