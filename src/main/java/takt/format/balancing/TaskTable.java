package takt.format.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.format.instance.Source;
import takt.format.table.Column;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.balancing.LineKind;

/** A table of tasks, and its precedence wherever that is kept, as the fields of a JSON instance. */
final class TaskTable {
  private static final Pattern MODEL_TIME =
      Pattern.compile("(?i)time[\\s:_-]+(.+?)\\s*([(\\[].*)?");

  private final Table table;
  private final List<String> ids;
  private final ObjectNode json = Json.object();
  private final List<ObjectNode> tasks;

  /** Reads the ids and the precedence, and leaves the table with one row per task. */
  private TaskTable(Table table, Source source) {
    this.table = table;
    String order = order(source);
    TaskColumns columns = TaskColumns.of(table);
    Arcs arcs = new Arcs(table, columns.key());
    if (!columns.lists().isEmpty()) {
      ProjectPlan.requirePlainLinks(table);
    }
    arcs.addLists(columns);
    arcs.addMatrix(table, Optional.empty());
    source.precedenceTables().forEach(other -> ArcTable.read(other, arcs, true));
    source.otherTables().forEach(other -> ArcTable.read(other, arcs, false));
    if (!arcs.isStated() && order.isEmpty()) {
      warnOfAnyOrder(arcs);
    }
    TaskRows rows = new TaskRows(table, columns, arcs);
    ids = rows.ids();
    tasks =
        ids.stream().map(id -> json.withArrayProperty("tasks").addObject().put("id", id)).toList();
    putPredecessors(arcs.all(), rows.taskOfRow(), order.equals("listed"));
    table.drop(row -> !rows.isFirst(row));
  }

  /** Only the columns are read whose fields a task of this problem has. */
  static ObjectNode read(Table table, List<String> taskFields, Source source) {
    TaskTable reader = new TaskTable(table, source);
    reader.readTimes(taskFields.contains("times"));
    new RuleColumns(table, reader.ids, reader.json)
        .read(source.settings().has("maxMoves") || taskFields.contains("moveCost"));
    reader.readDescriptions();
    reader.readOwnFields(taskFields, source.settings());
    return reader.json;
  }

  /** The same for a general line. Its features' columns and tables are set aside first. */
  static ObjectNode read(Table table, LineKind kind, Source source) {
    List<SetupMatrix> setups = kind == LineKind.SETUP ? SetupMatrix.take(table, source) : List.of();
    Optional<SkillsMatrix> skills =
        kind.takesWorkers()
            ? SkillsMatrix.take(table, source, kind == LineKind.WORKER)
            : Optional.empty();
    Optional<ModelColumns> models =
        kind == LineKind.MIXED_MODEL || (kind.takesModels() && ModelColumns.areIn(table, source))
            ? Optional.of(new ModelColumns(table, source)).filter(columns -> !columns.isEmpty())
            : Optional.empty();
    TaskTable reader = new TaskTable(table, source);
    // A time that is left over beside the models' own is no usual time, unless it is plainly one.
    if (models.isPresent()
        ? ModelColumns.hasPlainTime(table)
        : skills.isEmpty() || table.has(Role.TIME)) {
      reader.readTimes(false);
    }
    models.ifPresent(columns -> columns.write(reader.json, reader.tasks));
    skills.ifPresent(matrix -> matrix.write(reader.json, reader.tasks, reader.ids));
    SetupMatrix.write(setups, table, reader.tasks, reader.ids);
    if (kind == LineKind.TWO_SIDED) {
      FeatureTables.readSides(table, reader.tasks);
    }
    new RuleColumns(table, reader.ids, reader.json).read(source.settings().has("maxMoves"));
    reader.readDescriptions();
    return reader.json;
  }

  /** Whether a table has the headings of tasks, or none that speak against tasks. */
  static boolean fits(Table table) {
    return table.has(Role.AFTER)
        || table.has(Role.BEFORE)
        || (!table.has(Role.DEMAND)
            && !table.has(Role.COLOR)
            && (table.has(Role.TIME) || !table.has(Role.MODEL) || table.isChosen(Role.TASK)))
        || (table.has(Role.TASK) && table.has(Role.TIME) && !table.has(Role.MODEL));
  }

  private static String order(Source source) {
    String order = source.takeText("order");
    if (!order.matches("(listed|any)?")) {
      throw new BadInputException(
          "--set order: found \"%s\"; give listed or any.".formatted(Names.excerpt(order)));
    }
    return order;
  }

  /** Without precedence the answer is too good, so a column that may hold it is not passed over. */
  private void warnOfAnyOrder(Arcs arcs) {
    for (Column column : table.unknown()) {
      if (arcs.resembleLists(column)) {
        throw table.error(
            "no column is headed \"Predecessors\", and %s may hold them; add %s if it does, or --set order=any if the tasks have no order."
                .formatted(column, table.flag(Role.AFTER, column)));
      }
    }
    table.warn(
        "no precedence was found, so the tasks may be done in any order; --set order=listed keeps the order of the rows, and --precedence FILE reads pairs.");
  }

  private void putPredecessors(List<Arcs.Arc> arcs, int[] taskOfRow, boolean inListedOrder) {
    List<Set<String>> earlier = ids.stream().<Set<String>>map(id -> new LinkedHashSet<>()).toList();
    arcs.forEach(arc -> earlier.get(taskOfRow[arc.second()]).add(ids.get(taskOfRow[arc.first()])));
    if (inListedOrder) {
      IntStream.range(1, ids.size()).forEach(task -> earlier.get(task).add(ids.get(task - 1)));
    }
    for (int task = 0; task < ids.size(); task++) {
      earlier.get(task).forEach(tasks.get(task).putArray("after")::add);
    }
  }

  private void readTimes(boolean byModel) {
    for (Column column : byModel ? table.others() : List.<Column>of()) {
      Matcher heading = MODEL_TIME.matcher(column.title());
      if (heading.matches() && !column.isNamed(Role.TIME) && !column.suggests(Role.DEVIATION)) {
        json.withArrayProperty("models").addObject().put("id", heading.group(1));
        each(
            table.take("A model's time", column),
            (task, row) ->
                task.withObjectProperty("times").put(heading.group(1), column.time(row)));
      }
    }
    if (!json.has("models") || table.has(Role.TIME)) {
      Column time = TaskColumns.times(table);
      table.rows().forEach(row -> tasks.get(row).put("time", time.time(row)));
      if (table.rows().anyMatch(time::isMerged)) {
        table.warn(
            "in %s, a time that is merged over several tasks counts for each of them."
                .formatted(time));
      }
    }
  }

  private void readDescriptions() {
    table.candidates(Role.DESCRIPTION).stream()
        .findFirst()
        .or(
            () ->
                table.candidates(Role.TASK).stream()
                    .filter(column -> !column.holdsNumbers())
                    .findFirst())
        .map(column -> table.take(Role.DESCRIPTION, column))
        .ifPresent(
            column -> each(column, (task, row) -> task.put("description", column.text(row))));
  }

  private void readOwnFields(List<String> fields, JsonNode settings) {
    own(fields, "area", Role.AREA)
        .ifPresent(area -> each(area, (task, row) -> task.put("area", area.amount(row))));
    own(fields, "deviation", Role.DEVIATION)
        .ifPresent(
            column ->
                each(
                    column,
                    (task, row) -> {
                      BigDecimal time = task.get("time").decimalValue();
                      task.put("deviation", column.timeOrShareOf(time, row));
                    }));
    own(fields, "uncertain", Role.UNCERTAIN)
        .ifPresent(
            mark ->
                table.rows().forEach(row -> tasks.get(row).put("uncertain", mark.isMarked(row))));
    own(fields, "moveCost", Role.MOVE_COST)
        .ifPresent(cost -> each(cost, (task, row) -> task.put("moveCost", cost.amount(row))));
    own(fields, "needs", Role.NEEDS).ifPresent(needs -> readNeeds(needs, settings));
  }

  private Optional<Column> own(List<String> fields, String field, Role role) {
    return fields.contains(field) ? table.optional(role) : Optional.empty();
  }

  private void readNeeds(Column needs, JsonNode settings) {
    each(needs, (task, row) -> needs.entries(row).forEach(task.putArray("needs")::add));
    if (!settings.has("resources") && !settings.has("resourceCost")) {
      throw table.error(
          "%s has no prices; add --set resourceCost=N, or --set resources as a list of ids and costs."
              .formatted(needs));
    }
    table
        .rows()
        .mapToObj(needs::entries)
        .flatMap(List::stream)
        .distinct()
        .forEach(
            id ->
                json.withArrayProperty("resources")
                    .addObject()
                    .put("id", id)
                    .set("cost", settings.get("resourceCost")));
  }

  /** For each task whose cell is filled. */
  private void each(Column column, BiConsumer<ObjectNode, Integer> reader) {
    column.filledRows().forEach(row -> reader.accept(tasks.get(row), row));
  }
}
