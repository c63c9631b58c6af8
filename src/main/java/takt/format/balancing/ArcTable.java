package takt.format.balancing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.format.balancing.Arcs.Arc;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;

/**
 * Precedence that is kept apart from the tasks, in another table or file: as pairs in one or two
 * columns, as tasks with their lists, or as a matrix.
 */
final class ArcTable {
  /** The end mark of the field's benchmark files. */
  private static final String END = "-1";

  private final Table table;
  private final Arcs arcs;
  private final List<Column> columns;

  private ArcTable(Table table, Arcs arcs) {
    this.table = table;
    this.arcs = arcs;
    List<Column> all = table.rest();
    columns =
        all.stream()
            .filter(column -> !column.suggests(Role.REMARK) && !column.suggests(Role.DESCRIPTION))
            .filter(column -> !isIndex(column, all))
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * Reads a table if it holds precedence.
   *
   * @param required whether the user has said that it does, so that any flaw in it is an error
   */
  static void read(Table found, Arcs arcs, boolean required) {
    List<Column> all = found.rest();
    if (all.isEmpty() || (!required && (found.has(Role.TIME) || SetupMatrix.holdsSetups(found)))) {
      return;
    }
    if (arcs.addMatrix(found, Optional.of(all.get(0)))) {
      return;
    }
    Table whole = found.withoutHeadings();
    if ((required || !arcs.isStated()) && arcs.addBareMatrix(whole)) {
      all.forEach(column -> found.take("Precedence", column));
      return;
    }
    boolean startsWithArc =
        whole.rest().stream()
            .limit(2)
            .allMatch(
                column ->
                    arcs.idsUsedBy(List.of(column), true)
                        .filter(ids -> ids.resolves(column, 0))
                        .isPresent());
    ArcTable reader = new ArcTable(startsWithArc ? whole : found, arcs);
    if (required || reader.saysSo() || (!arcs.isStated() && reader.holdsOnlyTasks())) {
      int before = arcs.all().size();
      reader.read();
      if (arcs.all().size() == before) {
        found.warn("this table holds no pair of tasks.");
      }
      (startsWithArc ? all : reader.columns).forEach(column -> found.take("Precedence", column));
      found.note("the precedence is read from this table.");
    }
  }

  /** Whether its headings or its caption call it precedence, and it names these tasks. */
  private boolean saysSo() {
    boolean headed =
        table.has(Role.AFTER) || table.has(Role.BEFORE) || table.isCaptioned(Role.AFTER);
    boolean namesTasks = arcs.idsUsedBy(columns, true).isPresent();
    return headed
        ? namesTasks || !arcs.isStated()
        : table.has(Role.FROM) && table.has(Role.TO) && namesTasks;
  }

  /** Whether its columns have no other meaning, and each row names two different tasks. */
  private boolean holdsOnlyTasks() {
    Optional<References> ids = arcs.idsUsedBy(columns, true);
    return ids.isPresent()
        && columns.stream()
            .allMatch(column -> !column.hasKnownHeading() || column.suggests(Role.TASK))
        && (columns.size() > 1
            || table.rows().noneMatch(row -> ids.get().find(columns.get(0).text(row)).isPresent()))
        && table
            .rows()
            .allMatch(
                row ->
                    columns.size() == 1
                        || !columns.get(0).text(row).equals(columns.get(1).text(row)))
        && columns.stream()
            .allMatch(
                column ->
                    10L
                            * table
                                .rows()
                                .filter(
                                    row ->
                                        ids.get().resolves(column, row)
                                            || ids.get().listsNothing(column, row))
                                .count()
                        >= 8L * table.size());
  }

  private void read() {
    ProjectPlan.requirePlainLinks(table);
    columns.retainAll(table.rest());
    if (columns.isEmpty()) {
      throw table.error("there are no pairs of tasks; give a column From and a column To.");
    }
    table.drop(row -> columns.get(0).text(row).matches(END + "([,; ]+" + END + ")?"));
    References ids = arcs.idsIn(columns, !table.has(Role.TASK));
    Optional<Column> task =
        first(Role.TASK)
            .or(() -> Optional.of(columns.get(0)).filter(column -> !column.hasKnownHeading()));
    if (columns.size() == 1) {
      arcs.add(pairsInOneColumn(ids));
    } else if (first(Role.FROM).isPresent() && first(Role.TO).isPresent()) {
      arcs.add(between(first(Role.FROM).get(), first(Role.TO).stream(), ids));
    } else if (task.isPresent() && (table.has(Role.AFTER) || table.has(Role.BEFORE))) {
      arcs.add(
          between(task.get(), withSpills(Role.AFTER), ids).stream().map(Arc::reversed).toList());
      arcs.add(between(task.get(), withSpills(Role.BEFORE), ids));
    } else if (table.has(Role.AFTER) && table.has(Role.BEFORE)) {
      // In a pair "Before" is the earlier task, though beside a task it lists the later ones.
      Column before = first(Role.BEFORE).orElseThrow();
      List<Arc> found = between(first(Role.AFTER).orElseThrow(), Stream.of(before), ids);
      arcs.add(
          before.stem().contains("before") ? found.stream().map(Arc::reversed).toList() : found);
    } else {
      addUnnamed(between(columns.get(0), columns.stream().skip(1), ids));
    }
  }

  /** Where no heading says which column is the earlier, the order of the tasks does. */
  private void addUnnamed(List<Arc> found) {
    boolean forward = Arcs.runsForward(found);
    table.warn(
        "the task in %s is read as coming %s those beside it."
            .formatted(columns.get(0), forward ? "before" : "after"));
    arcs.add(forward ? found : found.stream().map(Arc::reversed).toList());
  }

  private List<Arc> pairsInOneColumn(References ids) {
    List<Arc> found = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      List<Integer> chain = arcs.refer(ids, ids.chain(columns.get(0), row));
      for (int at = 1; at < chain.size(); at++) {
        found.add(new Arc(chain.get(at - 1), chain.get(at)));
      }
    }
    return found;
  }

  /** The arcs from the tasks in one column to those in the others, row by row. */
  private List<Arc> between(Column from, Stream<Column> to, References ids) {
    List<Arc> found = new ArrayList<>();
    for (Column column : to.toList()) {
      for (int row = 0; row < table.size(); row++) {
        for (int second : arcs.listed(ids, column, row)) {
          if (from.suggests(Role.TASK) && !from.suggests(Role.FROM)) {
            from.required(row);
          }
          arcs.listed(ids, from, row).forEach(first -> found.add(new Arc(first, second)));
        }
      }
    }
    return found;
  }

  private Stream<Column> withSpills(Role role) {
    List<Column> lists = new ArrayList<>();
    for (int at = 0; at < columns.size(); at++) {
      Column column = columns.get(at);
      if (column.suggests(role)
          || (column.title().isEmpty() && at > 0 && lists.contains(columns.get(at - 1)))) {
        lists.add(column);
      }
    }
    return lists.stream();
  }

  private Optional<Column> first(Role role) {
    return table.candidates(role).stream().filter(columns::contains).findFirst();
  }

  /** A first column that only numbers the pairs. */
  private static boolean isIndex(Column column, List<Column> all) {
    return all.size() == 3
        && column.equals(all.get(0))
        && column.countsRows()
        && all.stream()
            .skip(1)
            .allMatch(
                other ->
                    !other.title().isEmpty()
                        && !other.stem().equals(all.get(all.get(1).equals(other) ? 2 : 1).stem()))
        && (column.title().isEmpty()
            || all.stream().noneMatch(other -> other.suggests(Role.AFTER)));
  }
}
