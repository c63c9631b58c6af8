package takt.format.balancing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;

/** The precedence between the rows of a task table, gathered from lists, matrices and pairs. */
final class Arcs {
  /** The task of one row comes before that of another. */
  record Arc(int first, int second) {
    Arc reversed() {
      return new Arc(second, first);
    }
  }

  private final Table tasks;
  private final References byKey;
  private final List<References> byOtherColumns;
  private final List<Arc> arcs = new ArrayList<>();
  private final BitSet referredTo = new BitSet();
  private boolean stated;

  Arcs(Table tasks, Column key) {
    this.tasks = tasks;
    byKey = References.to("task", key);
    byOtherColumns =
        TaskColumns.keys(tasks).stream()
            .filter(
                column -> column.holdsIds() && (column.hasKnownHeading() || !column.holdsNumbers()))
            .map(column -> References.to("task", column))
            .toList();
  }

  List<Arc> all() {
    return arcs;
  }

  /** Whether the user keeps precedence anywhere, even if that place is empty. */
  boolean isStated() {
    return stated;
  }

  /** Whether any cell names a row by its id. Of rows that share an id, only the first counts. */
  boolean refersTo(int row) {
    return referredTo.get(row);
  }

  /** Whether most entries of a column have an id among their words, though it was not read. */
  boolean resembleLists(Column column) {
    long filled = tasks.rows().filter(row -> !byKey.listsNothing(column, row)).count();
    return filled < tasks.size()
        && 2 * tasks.rows().filter(row -> byKey.mentions(column, row)).count() > filled;
  }

  /** Reads the task table's own lists. */
  void addLists(TaskColumns columns) {
    for (Column column : columns.predecessors()) {
      addStated(lists(column), column);
    }
    for (Column column : columns.successors()) {
      addStated(lists(column).stream().map(Arc::reversed).toList(), column);
    }
    if (!columns.unnamed().isEmpty()) {
      List<Arc> found =
          columns.unnamed().stream().flatMap(column -> lists(column).stream()).toList();
      Role role = runsForward(found) ? Role.AFTER : Role.BEFORE;
      columns.unnamed().stream()
          .filter(column -> column.equals(columns.unnamed().get(0)) || !column.title().isEmpty())
          .forEach(column -> tasks.assume(role, column));
      add(role == Role.AFTER ? found : found.stream().map(Arc::reversed).toList());
    }
  }

  /**
   * Reads the columns of a table that are headed by tasks, if there are any.
   *
   * @param rowKey the column that names the task of each row; empty in the task table itself
   */
  boolean addMatrix(Table table, Optional<Column> rowKey) {
    Optional<References> found =
        Stream.concat(
                Stream.of(byKey), Stream.concat(byOtherColumns.stream(), Stream.of(rowNumbers(1))))
            .filter(ids -> 2 * matrixColumns(table, ids).size() > Math.max(2, table.size() - 1))
            .findFirst();
    if (found.isEmpty()) {
      return false;
    }
    References ids = found.get();
    References rowIds = rowKey.map(key -> idsIn(List.of(key), true)).orElse(ids);
    List<Column> columns = matrixColumns(table, ids);
    rowKey.ifPresent(key -> table.take(Role.TASK, key));
    addMarks(
        table,
        columns,
        at -> refer(ids, headedTask(columns.get(at), ids).orElseThrow()),
        row -> rowKey.map(key -> one(rowIds, key, row)).orElse(row));
    return true;
  }

  /** Reads a table that is nothing but marks, with a row and a column for each task in turn. */
  boolean addBareMatrix(Table table) {
    boolean fits =
        tasks.size() > 2
            && table.size() == tasks.size()
            && table.columns().size() == tasks.size()
            && table.columns().stream()
                .allMatch(column -> table.rows().allMatch(row -> isEntry(column, row)));
    if (fits) {
      addMarks(table, table.columns(), at -> at, row -> row);
    }
    return fits;
  }

  private void addMarks(
      Table table,
      List<Column> columns,
      IntUnaryOperator taskOfColumn,
      IntUnaryOperator taskOfRow) {
    int[] owners = table.rows().map(taskOfRow).toArray();
    List<Arc> marked = new ArrayList<>();
    for (int at = 0; at < columns.size(); at++) {
      Column column = table.take("Precedence", columns.get(at));
      int task = taskOfColumn.applyAsInt(at);
      for (int row = 0; row < table.size(); row++) {
        // Some matrices hold each relation twice, as 1 and as -1.
        if (owners[row] != task && column.text(row).equals("-1")) {
          marked.add(new Arc(task, owners[row]));
        } else if (owners[row] != task && column.isMarked(row)) {
          marked.add(new Arc(owners[row], task));
        }
      }
    }
    boolean forward = runsForward(marked);
    table.warn(
        "the matrix is read so that the task of a mark's %s comes before that of its %s."
            .formatted(forward ? "row" : "column", forward ? "column" : "row"));
    add(forward ? marked : marked.stream().map(Arc::reversed).toList());
  }

  void add(List<Arc> more) {
    stated = true;
    arcs.addAll(more);
  }

  /** Whether at least half of some arcs follow the order in which the tasks are listed. */
  static boolean runsForward(List<Arc> some) {
    return 2 * some.stream().filter(arc -> arc.first < arc.second).count() >= some.size();
  }

  /** The ids that some columns use, if any: the key's, another column's, or the rows' numbers. */
  Optional<References> idsUsedBy(List<Column> columns, boolean zeroIsARow) {
    boolean fromZero =
        zeroIsARow
            && cells(columns).anyMatch(cell -> cell.matches("(.*[^\\d.])?0(\\.0)?([^\\d.].*)?"));
    Predicate<References> used =
        ids ->
            columns.stream()
                .anyMatch(
                    column ->
                        IntStream.range(0, column.size())
                            .anyMatch(row -> ids.resolves(column, row)));
    return Stream.concat(Stream.of(byKey), byOtherColumns.stream())
        .filter(used)
        .findFirst()
        .or(() -> Optional.of(rowNumbers(fromZero ? 0 : 1)).filter(used));
  }

  /** The same for columns that are being read. If they use no ids at all, errors go by the key. */
  References idsIn(List<Column> columns, boolean zeroIsARow) {
    References ids = idsUsedBy(columns, zeroIsARow).orElse(byKey);
    if (!ids.equals(byKey) && !byOtherColumns.contains(ids)) {
      tasks.warn(
          "the precedence gives numbers that are no ids; they are read as the tasks' places in the table, counted from %d."
              .formatted(ids.find("0").isPresent() ? 0 : 1));
    }
    return ids;
  }

  /** The rows of the task table that a cell lists. */
  List<Integer> listed(References ids, Column column, int row) {
    return refer(ids, ids.in(column, row));
  }

  /** The one row of the task table that a cell names. */
  int one(References ids, Column column, int row) {
    column.required(row);
    List<Integer> found = listed(ids, column, row);
    if (found.size() != 1) {
      throw column.error(row, "the cell must name one task.");
    }
    return found.get(0);
  }

  List<Integer> refer(References ids, List<Integer> rows) {
    rows.forEach(row -> refer(ids, row));
    return rows;
  }

  private int refer(References ids, int row) {
    if (ids.equals(byKey)) {
      referredTo.set(row);
    }
    return row;
  }

  /** The arcs from each task that a cell lists to the task of the cell's row. */
  private List<Arc> lists(Column column) {
    // Where no cell is left empty, 0 is the way to say that there is no task.
    References ids =
        idsIn(
            List.of(column),
            tasks
                .rows()
                .anyMatch(row -> byKey.listsNothing(column, row) && !column.text(row).equals("0")));
    return tasks
        .rows()
        .boxed()
        .flatMap(row -> listed(ids, column, row).stream().map(other -> new Arc(other, row)))
        .toList();
  }

  /**
   * A heading such as "Precedes" is used both ways, so arcs that all run backward get a warning.
   */
  private void addStated(List<Arc> found, Column column) {
    boolean byPhrase =
        !column.isNamed(Role.AFTER)
            && !column.isNamed(Role.BEFORE)
            && !tasks.isChosen(Role.AFTER)
            && !tasks.isChosen(Role.BEFORE);
    if (byPhrase && found.size() > 2 && found.stream().allMatch(arc -> arc.first > arc.second)) {
      tasks.warn(
          "by %s, the line runs from the last task to the first; if it does not, add %s."
              .formatted(
                  column,
                  tasks.flag(column.suggests(Role.AFTER) ? Role.BEFORE : Role.AFTER, column)));
    }
    add(found);
  }

  /** Headings such as X1 or "Task 1" count only if every task has one. */
  private static List<Column> matrixColumns(Table table, References ids) {
    List<Column> marks =
        table.others().stream()
            .filter(column -> headedTask(column, ids).isPresent())
            .filter(
                column ->
                    2 * table.rows().filter(row -> isEntry(column, row)).count() > table.size())
            .toList();
    return marks.size() == table.size()
        ? marks
        : marks.stream().filter(column -> ids.find(column.title()).isPresent()).toList();
  }

  private static Optional<Integer> headedTask(Column column, References ids) {
    return ids.find(column.title())
        .or(() -> ids.find(column.title().replaceFirst("(?i)^(task ?|[xtv](?=\\d))", "")));
  }

  private static boolean isEntry(Column column, int row) {
    return column.isMarkOrNone(row) || column.text(row).equals("-1");
  }

  private References rowNumbers(int first) {
    return new References(
        "task", tasks.rows().mapToObj(row -> Integer.toString(first + row)).toList());
  }

  private static Stream<String> cells(List<Column> columns) {
    return columns.stream()
        .flatMap(column -> IntStream.range(0, column.size()).mapToObj(column::text));
  }
}
