package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;

/** The columns of a task table that hold the plant's rules. The table has a row per task. */
final class RuleColumns {
  private final Table table;
  private final List<String> ids;
  private final References references;
  private final ObjectNode json;

  RuleColumns(Table table, List<String> ids, ObjectNode json) {
    this.table = table;
    this.ids = ids;
    this.json = json;
    references = new References("task", ids);
  }

  void read(boolean limitsMoves) {
    table.optional(Role.ALLOWED).ifPresent(this::readAllowed);
    currentStations(limitsMoves).ifPresent(this::readCurrent);
    table.optional(Role.TOGETHER).ifPresent(column -> readGroups(column, "together"));
    table.optional(Role.APART).ifPresent(column -> readGroups(column, "apart"));
  }

  private void readAllowed(Column column) {
    column
        .filledRows()
        .filter(row -> !column.text(row).matches("(?i)all|any|\\*"))
        .forEach(row -> column.numbers(row).forEach(task(row).putArray("allowedStations")::add));
  }

  /** Stations with names and no numbers matter only where the moves are counted. */
  private Optional<Column> currentStations(boolean limitsMoves) {
    boolean numbered =
        table.candidates(Role.STATION).stream()
            .anyMatch(
                column ->
                    column
                        .filledRows()
                        .allMatch(row -> isNew(column, row) || column.isOrdinal(row)));
    return numbered || limitsMoves ? table.optional(Role.STATION) : Optional.empty();
  }

  private void readCurrent(Column column) {
    column
        .filledRows()
        .filter(row -> !isNew(column, row))
        .forEach(row -> task(row).put("currentStation", column.ordinal(row)));
  }

  private static boolean isNew(Column column, int row) {
    return column.text(row).equalsIgnoreCase("new");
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
                      .forEach(
                          other ->
                              groups.add(
                                  new LinkedHashSet<>(List.of(ids.get(row), ids.get(other))))));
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

  private ObjectNode task(int row) {
    return (ObjectNode) json.get("tasks").get(row);
  }
}
