package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import takt.format.instance.Source;
import takt.format.table.Captions;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;

/**
 * A table of setup times beside the tasks: a matrix from the task of each row to that of each
 * column, or a list with the columns From, To and Setup. Its caption says whether they are forward
 * or backward.
 */
final class SetupMatrix {

  private final Table table;
  private final String words;
  private final List<Column> columns;
  private final Optional<Column> to;

  /** Takes its columns, before they are mistaken for precedence. */
  private SetupMatrix(Table table) {
    this.table = table;
    words = wordsOf(table).toLowerCase(Locale.ROOT);
    to =
        table.has(Role.FROM)
            ? table.candidates(Role.TO).stream()
                .filter(column -> !column.equals(table.rest().get(0)))
                .findFirst()
            : Optional.empty();
    columns =
        table.rest().stream()
            .filter(column -> !column.suggests(Role.REMARK))
            .map(column -> table.take("Setups", column))
            .toList();
  }

  static boolean holdsSetups(Table table) {
    return !table.isHidden()
        && table.rest().size() > 1
        && Captions.nameSetups(wordsOf(table))
        && (table.has(Role.FROM) || table.rest().size() > table.size());
  }

  static List<SetupMatrix> take(Table tasks, Source source) {
    List<SetupMatrix> found =
        source.otherTables().stream()
            .filter(SetupMatrix::holdsSetups)
            .map(SetupMatrix::new)
            .toList();
    if (found.isEmpty()) {
      tasks.warn("no table is captioned \"Setups\", so there are none.");
    }
    return found;
  }

  /**
   * One table that does not say which setups it holds gives both. The times are brought to the
   * tasks' unit.
   */
  static void write(
      List<SetupMatrix> matrices, Table tasks, List<ObjectNode> entries, List<String> ids) {
    Set<String> given = new HashSet<>();
    for (SetupMatrix matrix : matrices) {
      matrix.table.readTimesLike(tasks);
      boolean forward = matrix.words.contains("forward");
      boolean backward = matrix.words.contains("backward");
      boolean unsaid = matrices.size() == 1 && !forward && !backward;
      List<String> keys =
          unsaid || (forward && backward)
              ? List.of(FeatureFields.FORWARD, FeatureFields.BACKWARD)
              : List.of(backward ? FeatureFields.BACKWARD : FeatureFields.FORWARD);
      if (unsaid) {
        matrix.table.warn(
            "these setups also count from a station's last task to its first on the next unit; caption the table \"Forward setups\" if they do not.");
      }
      for (String key : keys) {
        if (!given.add(key)) {
          throw matrix.table.error(
              "another table holds the same setups; caption one \"Forward setups\" and the other \"Backward setups\".");
        }
        matrix.write(key, entries, ids);
      }
    }
  }

  private static String wordsOf(Table table) {
    return table.caption()
        + " "
        + table.columns().stream().limit(3).map(Column::title).collect(Collectors.joining(" "));
  }

  private void write(String key, List<ObjectNode> entries, List<String> ids) {
    References tasks = new References("task", ids);
    Column from = columns.get(0);
    List<Column> values =
        columns.stream().skip(1).filter(column -> !to.equals(Optional.of(column))).toList();
    if (to.isPresent() && values.size() != 1) {
      throw table.error("a list of setups needs the columns From, To and Setup, and no other.");
    }
    for (Column column : values) {
      for (int row : column.filledRows().toArray()) {
        from.required(row);
        to.ifPresent(target -> target.required(row));
        List<Integer> later =
            to.map(target -> tasks.in(target, row))
                .orElseGet(
                    () ->
                        List.of(
                            tasks
                                .find(column.title())
                                .orElseThrow(
                                    () ->
                                        table.error(
                                            "%s is no task; correct its heading."
                                                .formatted(column)))));
        for (int earlier : tasks.in(from, row)) {
          for (int next : later) {
            // A matrix runs from the rows of the sheet to its columns, however it was read.
            boolean turned = to.isEmpty() && table.isTurned();
            put(
                entries.get(turned ? next : earlier).withObjectProperty(key),
                ids.get(turned ? earlier : next),
                column,
                row);
          }
        }
      }
    }
  }

  private static void put(ObjectNode setups, String next, Column column, int row) {
    if (setups.has(next)) {
      throw column.error(row, "the table has a setup for this pair of tasks already; keep one.");
    }
    setups.put(next, column.time(row));
  }
}
