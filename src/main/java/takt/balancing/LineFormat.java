package takt.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import takt.io.Fields;
import takt.io.Format;
import takt.io.Json;
import takt.io.NumberedLines;
import takt.io.Units;

/** The JSON and legacy formats that the balancing problems share; each adds its own fields. */
public abstract class LineFormat<I> implements Format<I, Line> {
  private static final List<String> FAMILY_FIELDS = List.of("cycleTime", "stations");
  private static final List<String> TASK_FIELDS = List.of("id", "time", "after");

  @Override
  public List<String> siblingFields() {
    return FAMILY_FIELDS.stream().filter(field -> !fields().contains(field)).toList();
  }

  @Override
  public ObjectNode readLegacy(String text, Consumer<String> notes) {
    NumberedLines lines = new NumberedLines(text);
    return lines.nextStartsWith("<")
        ? new AlbReader(lines, notes).read()
        : In2Reader.read(lines, notes);
  }

  @Override
  public Line readSolution(Fields fields) {
    fields.allowOnly(List.of("stations"));
    return new Line(fields.idLists("stations"));
  }

  @Override
  public ObjectNode writeSolution(Line line) {
    ObjectNode json = Json.object();
    ArrayNode stations = json.putArray("stations");
    line.stations().forEach(ids -> ids.forEach(stations.addArray()::add));
    return json;
  }

  /** Refuses an instance that lacks a field which its file format may have no place for. */
  protected static void require(Fields fields, String key, String meaning, String example) {
    if (!fields.has(key)) {
      throw fields.error(
          key,
          "%s is missing; add --set %s=%s with your own value.".formatted(meaning, key, example));
    }
  }

  /** Reads the tasks in the coarsest units that make their times and {@code otherTimes} whole. */
  protected static Tasks readTasks(Fields fields, List<BigDecimal> otherTimes) {
    List<Fields> entries = new ArrayList<>();
    List<BigDecimal> times = new ArrayList<>(otherTimes);
    for (Fields entry : fields.objects("tasks")) {
      entry.allowOnly(TASK_FIELDS);
      Fields named = entry.called("task \"" + entry.id("id") + "\"");
      entries.add(named);
      times.add(named.amount("time"));
    }
    Units units = Units.fitting(times);
    return new Tasks(
        entries.stream()
            .map(entry -> new Task(entry.id("id"), time(entry, "time", units), entry.ids("after")))
            .toList(),
        units);
  }

  protected static int time(Fields fields, String key, Units units) {
    BigDecimal scaled = units.scaled(fields.amount(key));
    if (scaled.compareTo(BigDecimal.valueOf(Tasks.MAX_TIME)) > 0) {
      throw fields.error(
          key,
          "%s is too large, as the most is %s; use a coarser unit or fewer decimals."
              .formatted(fields.amount(key).toPlainString(), units.format(Tasks.MAX_TIME)));
    }
    return scaled.intValueExact();
  }

  protected static void writeTasks(Tasks tasks, ObjectNode json) {
    ArrayNode list = json.putArray("tasks");
    for (Task task : tasks.list()) {
      ObjectNode entry =
          list.addObject().put("id", task.id()).put("time", tasks.units().toUser(task.time()));
      if (!task.after().isEmpty()) {
        task.after().forEach(entry.putArray("after")::add);
      }
    }
  }
}
