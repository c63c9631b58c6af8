package takt.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import takt.format.Json;

/** The data of a chart of a line: when each task starts within its station, and for how long. */
final class TaskBars {
  private final ObjectNode json;

  TaskBars(String title, BigDecimal limit) {
    json = Json.object().put("kind", "line").put("title", title).put("limit", limit);
    json.putArray("loads");
    json.putArray("tasks");
  }

  void addStation(BigDecimal load) {
    json.withArrayProperty("loads").add(load);
  }

  void addTask(String id, BigDecimal start, BigDecimal time) {
    json.withArrayProperty("tasks").addObject().put("id", id).put("start", start).put("time", time);
  }

  ObjectNode json() {
    return json;
  }
}
