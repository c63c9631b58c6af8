package takt.format.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import takt.format.Json;
import takt.format.NumberedLines;
import takt.spec.balancing.Tasks;

/** The tasks of a legacy file, gathered line by line into the JSON form. */
final class NumberedTasks {
  private static final String ARC = "a precedence relation such as 3,7";

  private final NumberedLines lines;
  private final Map<Integer, ObjectNode> tasks = new LinkedHashMap<>();

  NumberedTasks(NumberedLines lines) {
    this.lines = lines;
  }

  int count() {
    return tasks.size();
  }

  int readCount() {
    int count = lines.integer(lines.next("the number of tasks"), "the number of tasks");
    if (count < 1 || count > Tasks.MAX_COUNT) {
      throw lines.error("there are %d tasks; give from 1 to %d.".formatted(count, Tasks.MAX_COUNT));
    }
    return count;
  }

  void addTask(int number, String time) {
    BigDecimal amount = lines.amount(time, "the time of task " + number);
    addTask(number).put("time", amount);
  }

  ObjectNode addTask(int number) {
    ObjectNode task = Json.object().put("id", Integer.toString(number));
    if (tasks.put(number, task) != null) {
      throw lines.error("task %d has a time already; remove one of its lines.".formatted(number));
    }
    return task;
  }

  /** Adds the relation on the current line, {@code i,j}: i precedes j. */
  void addArc(String line) {
    String[] ends = line.split(",", -1);
    if (ends.length != 2 || ends[1].isBlank()) {
      throw lines.unexpected(line, ARC);
    }
    JsonNode earlier = task(ends[0]).get("id");
    task(ends[1]).withArrayProperty("after").add(earlier);
  }

  ObjectNode addTo(ObjectNode json) {
    json.putArray("tasks").addAll(tasks.values());
    return json;
  }

  /** The task whose number is a word of the current line. */
  ObjectNode task(String token) {
    int number = lines.integer(token.strip(), "a task number");
    ObjectNode task = tasks.get(number);
    if (task == null) {
      throw lines.error(
          "there is no task %d among the %d listed; correct the relation."
              .formatted(number, count()));
    }
    return task;
  }
}
