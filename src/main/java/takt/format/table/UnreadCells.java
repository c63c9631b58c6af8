package takt.format.table;

import java.util.List;
import java.util.stream.Stream;
import takt.spec.Names;

/** What a reader has left of a table: the lines above its headings, and the columns not taken. */
record UnreadCells(Table table) {
  /** It is a warning where those cells could change the answer, and otherwise a note. */
  void tell() {
    Area area = table.grid().area();
    for (int line = 0; line < table.grid().headingLine(); line++) {
      String text = "%s is ignored: it is before the headings.".formatted(area.lineName(line));
      if (area.filled(line) > 1 && HeadingLine.hasFigures(area, line)) {
        table.warn(text);
      } else if (area.filled(line) > 1) {
        table.note(text);
      }
    }
    List<Column> rest = table.rest();
    rest.forEach(this::refuseOverflow);
    List<Column> harmless = rest.stream().filter(UnreadCells::isHarmless).toList();
    List<Column> others = rest.stream().filter(column -> !isHarmless(column)).toList();
    if (!harmless.isEmpty()) {
      table.note(ignored(harmless));
    }
    if (!others.isEmpty()) {
      table.warn(ignored(others));
    }
  }

  /** In text, a cell past the last heading is mostly a cell that the separator has cut in two. */
  private void refuseOverflow(Column column) {
    boolean isPastHeadings =
        table.columns().subList(column.index(), table.columns().size()).stream()
            .allMatch(each -> each.title().isEmpty());
    if (isPastHeadings && table.grid().headingLine() >= 0 && !table.isInWorkbook()) {
      throw column.error(
          table.rows().filter(row -> !column.text(row).isEmpty()).findFirst().orElseThrow(),
          "the cell has no heading; give its column one, or quote a cell that holds the separator.");
    }
  }

  private static boolean isHarmless(Column column) {
    return Stream.of(Role.REMARK, Role.DESCRIPTION, Role.TASK, Role.CAR).anyMatch(column::suggests)
        || column.isEmpty()
        || (column.size() > 2 && column.countsRows());
  }

  private static String ignored(List<Column> columns) {
    return "ignored: %s.".formatted(Names.list(columns.stream().map(Column::toString).toList()));
  }
}
