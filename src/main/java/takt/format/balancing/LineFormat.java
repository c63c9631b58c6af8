package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.Json;
import takt.format.NumberedLines;
import takt.format.instance.Format;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.sequence.TimeRows;
import takt.format.table.Table;
import takt.spec.Units;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Task;
import takt.spec.balancing.Tasks;

/** The JSON and legacy formats that the balancing problems share; each adds its own fields. */
abstract class LineFormat<I> implements Format<I, LineBalance> {
  private static final List<String> FAMILY_FIELDS =
      List.of(
          "cycleTime",
          "stations",
          "stationArea",
          "minimize",
          "protectionLevel",
          "deviationPercent",
          "deviationMode",
          "deviationSeed",
          "uncertainStations",
          "uncertainTaskPercent",
          "uncertainStationPercent",
          "uncertainStationPlacement",
          "uncertaintySeed",
          "stationCost",
          "resources",
          ParallelFormat.FIELD);
  private static final List<String> FAMILY_TASK_FIELDS =
      List.of(
          "area",
          "deviation",
          "uncertain",
          "needs",
          "moveCost",
          "side",
          "forwardSetups",
          "backwardSetups");
  private static final List<String> TASK_FIELDS =
      List.of("id", "time", "after", "description", "allowedStations", "currentStation");

  @Override
  public boolean plansSequence() {
    return false;
  }

  @Override
  public List<String> siblingFields() {
    return Stream.concat(
            FAMILY_FIELDS.stream().filter(field -> !fields().contains(field)),
            FAMILY_TASK_FIELDS.stream()
                .filter(field -> !taskFields().contains(field))
                .map(field -> "tasks." + field))
        .toList();
  }

  @Override
  public List<String> ruleFields() {
    return LineRulesFormat.FIELDS;
  }

  /** The fields of a task beside its id, time and predecessors. */
  protected List<String> taskFields() {
    return List.of();
  }

  /** The tasks' entries, each of which errors call by its id. */
  protected final List<Fields> taskEntries(Fields fields) {
    List<String> keys = Stream.concat(TASK_FIELDS.stream(), taskFields().stream()).toList();
    return fields.objects("tasks").stream()
        .map(
            entry -> {
              entry.allowOnly(keys);
              return entry.called("task \"" + entry.id("id") + "\"");
            })
        .toList();
  }

  /** The amounts that the entries give under a key. */
  protected static List<BigDecimal> amounts(List<Fields> entries, String key) {
    return entries.stream()
        .filter(entry -> entry.has(key))
        .map(entry -> entry.amount(key))
        .toList();
  }

  protected static void requireSmallTotal(Fields fields, int[] amounts, String what) {
    if (Arrays.stream(amounts).asLongStream().sum() > Tasks.MAX_TIME) {
      throw fields.error(
          "tasks",
          "the %s add up to more than %d; use a coarser unit.".formatted(what, Tasks.MAX_TIME));
    }
  }

  protected static int positive(Fields fields, String key, Units units) {
    int time = time(fields, key, units);
    if (time == 0) {
      throw fields.error(key, "found 0; give a number above zero.");
    }
    return time;
  }

  @Override
  public ObjectNode readLegacy(Source source) {
    NumberedLines lines = new NumberedLines(source.text());
    return lines.nextStartsWith("<")
        ? new AlbReader(lines, source::warn, null).read()
        : In2Reader.read(lines, source::warn);
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return TaskTable.read(table, taskFields(), source);
  }

  @Override
  public boolean suits(Table table, Source source) {
    return TaskTable.fits(table)
        && !TimeRows.fits(table)
        && !source.has("window")
        && isChosenBy(source)
        && ImpliedKind.of(table, source).isEmpty();
  }

  /** Where the user sets no field, an {@code .alb} file asks its own question. */
  @Override
  public boolean suits(LegacyFormat legacy, Source source) {
    if (ImpliedKind.of(legacy, source).isPresent()) {
      return false;
    }
    if (legacy == LegacyFormat.ALB
        && familyFieldsSet(source).stream()
            .allMatch(field -> field.equals(ParallelFormat.FIELD) && fields().contains(field))) {
      String text = source.text().toLowerCase(Locale.ROOT);
      return isChosenBy(
          text.contains("<cycle time>")
              ? List.of("cycleTime")
              : text.contains("<number of stations>") ? List.of("stations") : List.of());
    }
    return (legacy == LegacyFormat.ALB || legacy == LegacyFormat.IN2) && isChosenBy(source);
  }

  /** Those of the fields that tell the balancing problems apart which the user has set. */
  static List<String> familyFieldsSet(Source source) {
    return FAMILY_FIELDS.stream().filter(source::has).toList();
  }

  /** The fields that are set are all this problem's, and point to it. */
  private boolean isChosenBy(Source source) {
    List<String> set = familyFieldsSet(source);
    return fields().containsAll(set) && isChosenBy(set);
  }

  /** Whether these fields, which are all its own, point to this problem. */
  protected boolean isChosenBy(List<String> fields) {
    return false;
  }

  @Override
  public LineBalance readSolution(Fields fields) {
    fields.allowOnly(List.of("stations"));
    return new LineBalance(fields.idLists("stations"));
  }

  @Override
  public ObjectNode writeSolution(LineBalance line) {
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

  /** Reads the tasks in the coarsest units that make their times and {@code limits} whole. */
  protected final Tasks readTasks(Fields fields, List<BigDecimal> limits) {
    return readTasks(fields, limits, List.of(), BigDecimal.ONE);
  }

  /**
   * The same with further times that add to those of the tasks.
   *
   * @param growth the factor by which the tasks' times may grow besides
   */
  protected final Tasks readTasks(
      Fields fields, List<BigDecimal> limits, List<BigDecimal> added, BigDecimal growth) {
    List<Fields> entries = taskEntries(fields);
    List<BigDecimal> times = entries.stream().map(entry -> entry.amount("time")).toList();
    Units units =
        fields.units(
            "times",
            Stream.of(times, added, limits).flatMap(List::stream).toList(),
            Units.sum(times).multiply(growth).add(Units.sum(added)));
    return tasks(
        fields, entries.stream().mapToInt(entry -> time(entry, "time", units)).toArray(), units);
  }

  /** The tasks with these times, and their plant rules. */
  protected final Tasks tasks(Fields fields, int[] times, Units units) {
    List<Fields> entries = taskEntries(fields);
    List<Task> list =
        IntStream.range(0, times.length)
            .mapToObj(task -> task(entries.get(task), times[task]))
            .toList();
    CurrentStations current = LineRulesFormat.readCurrent(entries);
    return new Tasks(list, units, current, LineRulesFormat.read(fields, entries, current));
  }

  private static Task task(Fields entry, int time) {
    return new Task(
        entry.id("id"),
        time,
        entry.ids("after"),
        entry.has("description") ? entry.text("description") : "");
  }

  protected static int time(Fields fields, String key, Units units) {
    BigDecimal scaled = units.scaled(fields.amount(key));
    if (scaled.compareTo(BigDecimal.valueOf(Tasks.MAX_TIME)) > 0) {
      throw fields.error(
          key,
          "%s is too large, as the most is %s; use a coarser unit."
              .formatted(fields.amount(key).toPlainString(), units.format(Tasks.MAX_TIME)));
    }
    return scaled.intValueExact();
  }

  protected static void writeTasks(Tasks tasks, ObjectNode json) {
    writeTasks(tasks, json, (task, entry) -> {});
  }

  /** {@code more} adds to the entry of each task number. */
  protected static void writeTasks(
      Tasks tasks, ObjectNode json, BiConsumer<Integer, ObjectNode> more) {
    ArrayNode list = json.putArray("tasks");
    for (Task task : tasks.list()) {
      ObjectNode entry =
          list.addObject().put("id", task.id()).put("time", tasks.units().toUser(task.time()));
      more.accept(list.size() - 1, entry);
      if (!task.after().isEmpty()) {
        task.after().forEach(entry.putArray("after")::add);
      }
      if (!task.description().isEmpty()) {
        entry.put("description", task.description());
      }
    }
    LineRulesFormat.write(tasks, json);
  }
}
