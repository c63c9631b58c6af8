package takt.format.balancing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import takt.format.table.Column;
import takt.format.table.Table;
import takt.spec.Names;

/**
 * Which rows of a task table make up which task. A task may have a row for each predecessor, and
 * different tasks may share a name if nothing refers to it.
 */
final class TaskRows {
  private final Table table;
  private final Column key;
  private final List<Column> lists;
  private final List<Column> values;
  private final int[] firstRow;
  private final Map<String, List<Integer>> rowsByName = new LinkedHashMap<>();

  TaskRows(Table table, TaskColumns columns, Arcs arcs) {
    this.table = table;
    key = columns.key();
    lists = columns.lists();
    values =
        table.rest().stream().filter(column -> table.size() < 3 || !column.countsRows()).toList();
    firstRow = table.rows().toArray();
    table
        .rows()
        .filter(row -> !continuesAbove(row))
        .forEach(
            row ->
                rowsByName.computeIfAbsent(key.required(row), name -> new ArrayList<>()).add(row));
    List<List<Integer>> repeated =
        rowsByName.values().stream().filter(rows -> rows.size() > 1).toList();
    boolean hasRowPerLink = repeated.stream().anyMatch(rows -> arcs.refersTo(rows.get(0)));
    boolean hasLongerLists =
        !repeated.isEmpty()
            && lists.stream()
                .anyMatch(list -> table.rows().anyMatch(row -> list.entries(row).size() > 1));
    for (List<Integer> rows : repeated) {
      if (arcs.refersTo(rows.get(0)) || isNumber(rows.get(0))) {
        requireAgreement(rows);
        join(rows);
      } else if (differOnlyInLinks(rows)
          && (hasRowPerLink || !hasLongerLists || key.isMerged(rows.get(1)))) {
        requireNoDoubt(rows, hasRowPerLink);
        join(rows);
      }
    }
    table.rows().filter(this::continuesAbove).forEach(row -> firstRow[row] = firstRow[row - 1]);
  }

  /** For each row, the number of its task. */
  int[] taskOfRow() {
    int[] task = new int[firstRow.length];
    int count = 0;
    for (int row = 0; row < task.length; row++) {
      task[row] = isFirst(row) ? count++ : task[firstRow[row]];
    }
    return task;
  }

  boolean isFirst(int row) {
    return firstRow[row] == row;
  }

  /** The id of each task. The second "inspect" becomes "inspect (2)". */
  List<String> ids() {
    Set<String> taken = new HashSet<>(rowsByName.keySet());
    String[] ids = new String[firstRow.length];
    List<String> renamed = new ArrayList<>();
    rowsByName.forEach(
        (name, rows) -> {
          ids[rows.get(0)] = name;
          int copy = 1;
          for (int row : rows.stream().skip(1).filter(this::isFirst).toList()) {
            do {
              ids[row] = "%s (%d)".formatted(name, ++copy);
            } while (!taken.add(ids[row]));
            renamed.add("\"%s\" in %s".formatted(Names.excerpt(ids[row]), table.rowName(row)));
          }
        });
    if (!renamed.isEmpty()) {
      table.warn(
          "rows with the same name are read as different tasks: %s."
              .formatted(Names.list(renamed)));
    }
    return table.rows().filter(this::isFirst).mapToObj(row -> ids[row]).toList();
  }

  /** The row holds nothing but a further link of the task above it. */
  private boolean continuesAbove(int row) {
    return row > 0
        && key.text(row).isEmpty()
        && values.stream().allMatch(column -> column.text(row).isEmpty());
  }

  /** A number is an id and no name, so two tasks cannot share it. */
  private boolean isNumber(int row) {
    return key.isNumber(row);
  }

  private void requireAgreement(List<Integer> rows) {
    for (int row : rows) {
      if (!agree(rows.get(0), row)
          || (lists.isEmpty() && row != rows.get(0) && !key.isMerged(row))) {
        throw key.repeated(row, rows.get(0));
      }
    }
  }

  /** Rows that stand apart could as well be two tasks of one name and one time. */
  private void requireNoDoubt(List<Integer> rows, boolean hasRowPerLink) {
    if (hasRowPerLink || key.isMerged(rows.get(1))) {
      return;
    }
    if (rows.get(rows.size() - 1) - rows.get(0) >= rows.size()) {
      throw key.repeated(rows.get(1), rows.get(0));
    }
    table.warn(
        "the rows of \"%s\" are read as one task, with a row for each link."
            .formatted(Names.excerpt(key.text(rows.get(0)))));
  }

  private boolean differOnlyInLinks(List<Integer> rows) {
    return rows.stream().allMatch(row -> agree(rows.get(0), row))
        && rows.stream()
                .map(row -> lists.stream().map(list -> list.text(row)).toList())
                .distinct()
                .count()
            == rows.size();
  }

  /** A later row may leave out what the first has said. */
  private boolean agree(int first, int later) {
    return values.stream()
        .allMatch(
            column ->
                column.text(later).isEmpty() || column.text(later).equals(column.text(first)));
  }

  private void join(List<Integer> rows) {
    rows.forEach(row -> firstRow[row] = rows.get(0));
  }
}
