package takt.format.workbook;

import java.util.List;
import java.util.stream.Collectors;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;

/** Cells as short text to compare: a kind other than text in brackets, and ^ if merged. */
final class Shown {
  private Shown() {}

  /** The rows of a workbook's first sheet, with bars between the cells. */
  static List<String> rows(byte[] workbook) {
    return Workbooks.read(workbook).get(0).rows().stream()
        .map(row -> row.stream().map(Shown::cell).collect(Collectors.joining("|")))
        .toList();
  }

  static List<String> tabs(byte[] workbook) {
    return Workbooks.read(workbook).stream().map(Shown::tab).toList();
  }

  static String cell(Cell cell) {
    return (cell.merged() ? "^" : "")
        + switch (cell.kind()) {
          case TEXT, REPLACED -> cell.text();
          case NUMBER -> "number(" + cell.text() + ")";
          case HOURS -> "hours(" + cell.text() + ")";
          case UNREADABLE -> "unreadable(" + cell.text() + ")";
        };
  }

  private static String tab(Sheet sheet) {
    return sheet.name() + (sheet.hidden() ? " (hidden)" : "");
  }
}
