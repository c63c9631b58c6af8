package takt.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.io.Json;
import takt.io.table.Column;
import takt.io.table.References;
import takt.io.table.Role;
import takt.io.table.Table;

/** A table of tasks as the fields of a JSON instance. */
final class TaskTable {
  private static final Pattern MODEL_TIME =
      Pattern.compile("(?i)time[\\s:_-]+(.+?)\\s*([(\\[].*)?");

  private final Table table;
  private final List<String> ids;
  private final References references;
  private final ObjectNode json = Json.object();
  private final List<ObjectNode> tasks;

  private TaskTable(Table table) {
    this.table = table;
    ids = table.ids(table.take(idColumn(table)));
    references = new References("task", ids);
    tasks =
        ids.stream().map(id -> json.withArrayProperty("tasks").addObject().put("id", id)).toList();
  }

  /** Only the columns are read whose fields a task of this problem has. */
  static ObjectNode read(Table table, List<String> taskFields, JsonNode settings) {
    TaskTable reader = new TaskTable(table);
    reader.readTimes(taskFields.contains("times"));
    reader.readRules();
    table
        .optional(Role.DESCRIPTION)
        .or(
            () ->
                table.candidates(Role.TASK).stream()
                    .filter(column -> !column.holdsNumbers())
                    .findFirst()
                    .map(table::take))
        .ifPresent(
            column ->
                reader.each(column, (task, row) -> task.put("description", column.text(row))));
    reader.readOwnFields(taskFields, settings);
    reader.readPrecedence();
    return reader.json;
  }

  static boolean fits(Table table) {
    return table.has(Role.TASK) && table.has(Role.TIME) && !table.has(Role.DEMAND);
  }

  /** Of a number and a name, the id is whichever the predecessors refer to. */
  private static Column idColumn(Table table) {
    List<Column> lists =
        Stream.concat(table.candidates(Role.AFTER).stream(), table.candidates(Role.BEFORE).stream())
            .toList();
    return table.candidates(Role.TASK).stream()
        .max(
            Comparator.comparingLong(
                candidate -> {
                  References known =
                      new References(
                          "task",
                          table
                              .rows()
                              .mapToObj(candidate::text)
                              .filter(id -> !id.isEmpty())
                              .toList());
                  return lists.stream()
                      .mapToLong(
                          list -> table.rows().filter(row -> known.resolves(list, row)).count())
                      .sum();
                }))
        .orElseThrow(() -> table.missing(Role.TASK));
  }

  private void readTimes(boolean byModel) {
    for (Column column : byModel ? table.rest() : List.<Column>of()) {
      Matcher heading = MODEL_TIME.matcher(column.title());
      if (heading.matches()
          && !table.candidates(Role.TIME).contains(column)
          && !table.candidates(Role.DEVIATION).contains(column)) {
        json.withArrayProperty("models").addObject().put("id", heading.group(1));
        each(
            table.take(column),
            (task, row) ->
                task.withObjectProperty("times").put(heading.group(1), column.time(row)));
      }
    }
    if (!json.has("models") || table.has(Role.TIME)) {
      Column time = table.required(Role.TIME);
      table.rows().forEach(row -> tasks.get(row).put("time", time.time(row)));
    }
  }

  private void readPrecedence() {
    Optional<Column> after = table.optional(Role.AFTER);
    Optional<Column> before = table.optional(Role.BEFORE);
    if (after.isEmpty() && before.isEmpty()) {
      if (!table.rest().isEmpty()) {
        throw table.error(
            "no column is headed \"Predecessors\", and %s is unknown; rename it, or add an empty column if the tasks have no order."
                .formatted(table.rest().get(0)));
      }
      table.note("there is no column of predecessors, so the tasks may be done in any order.");
    }
    Map<String, Set<String>> earlier =
        ids.stream().collect(Collectors.toMap(id -> id, id -> new LinkedHashSet<>()));
    BiConsumer<String, String> arc =
        (first, second) -> Objects.requireNonNull(earlier.get(second)).add(first);
    after.ifPresent(
        column ->
            table
                .rows()
                .forEach(
                    row -> references.in(column, row).forEach(id -> arc.accept(id, ids.get(row)))));
    before.ifPresent(
        column ->
            table
                .rows()
                .forEach(
                    row -> references.in(column, row).forEach(id -> arc.accept(ids.get(row), id))));
    table
        .rows()
        .forEach(
            row ->
                earlier
                    .getOrDefault(ids.get(row), Set.of())
                    .forEach(tasks.get(row).putArray("after")::add));
  }

  private void readOwnFields(List<String> fields, JsonNode settings) {
    Map<String, Role> roles =
        Map.of(
            "area",
            Role.AREA,
            "deviation",
            Role.DEVIATION,
            "uncertain",
            Role.UNCERTAIN,
            "needs",
            Role.NEEDS);
    Function<String, Optional<Column>> column =
        field ->
            Optional.ofNullable(roles.get(field))
                .filter(role -> fields.contains(field))
                .flatMap(table::optional);
    column
        .apply("area")
        .ifPresent(area -> each(area, (task, row) -> task.put("area", area.amount(row))));
    column
        .apply("deviation")
        .ifPresent(
            deviation ->
                each(deviation, (task, row) -> task.put("deviation", deviation.time(row))));
    column
        .apply("uncertain")
        .ifPresent(
            mark ->
                table.rows().forEach(row -> tasks.get(row).put("uncertain", mark.isMarked(row))));
    column
        .apply("needs")
        .ifPresent(
            needs -> {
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
            });
  }

  private void readRules() {
    table
        .optional(Role.ALLOWED)
        .ifPresent(
            column ->
                each(
                    column,
                    (task, row) -> {
                      if (!column.text(row).matches("(?i)all|any|\\*")) {
                        column.numbers(row).forEach(task.putArray("allowedStations")::add);
                      }
                    }));
    table
        .optional(Role.STATION)
        .ifPresent(
            column ->
                each(
                    column,
                    (task, row) -> {
                      if (!column.text(row).equalsIgnoreCase("new")) {
                        task.put("currentStation", column.whole(row, 1));
                      }
                    }));
    table.optional(Role.TOGETHER).ifPresent(column -> readGroups(column, "together"));
    table.optional(Role.APART).ifPresent(column -> readGroups(column, "apart"));
  }

  /**
   * A cell names other tasks, or groups that rows share. The heading says which, or else the cells
   * must.
   */
  private void readGroups(Column column, String key) {
    Map<String, List<Integer>> rowsOf = new LinkedHashMap<>();
    table
        .rows()
        .forEach(
            row ->
                column
                    .entries(row)
                    .forEach(
                        label ->
                            rowsOf
                                .computeIfAbsent(
                                    label.toLowerCase(Locale.ROOT), unseen -> new ArrayList<>())
                                .add(row)));
    boolean namesTasks = table.rows().anyMatch(row -> references.resolves(column, row));
    boolean byTask =
        column.title().matches("(?i).*(with|from|as)")
            || (namesTasks && !column.title().matches("(?i).*groups?"));
    if (byTask
        && !column.title().matches("(?i).*(with|from|as)")
        && rowsOf.values().stream().allMatch(rows -> rows.size() > 1)) {
      throw table.error(
          "%s could name tasks or groups; end its heading in \"with\", \"from\" or \"group\"."
              .formatted(column));
    }
    Set<Set<String>> groups = new LinkedHashSet<>();
    if (byTask) {
      table
          .rows()
          .forEach(
              row ->
                  references
                      .in(column, row)
                      .forEach(id -> groups.add(new LinkedHashSet<>(List.of(ids.get(row), id)))));
    } else {
      rowsOf
          .values()
          .forEach(rows -> groups.add(new LinkedHashSet<>(rows.stream().map(ids::get).toList())));
    }
    for (Set<String> group : groups) {
      if (group.size() < 2) {
        throw column.error(
            ids.indexOf(group.iterator().next()),
            "this names no other task, and no group that another task is in; check the spelling.");
      }
      group.forEach(json.withArrayProperty(key).addArray()::add);
    }
  }

  /** For each task whose cell is filled. */
  private void each(Column column, BiConsumer<ObjectNode, Integer> reader) {
    table
        .rows()
        .filter(row -> !column.isBlank(row))
        .forEach(row -> reader.accept(tasks.get(row), row));
  }
}
