package takt.format.workbook;

import java.time.LocalDateTime;
import java.time.LocalTime;
import takt.format.sheet.Cell;

/** The cells that need no number format, worded alike for every file format. */
final class Cells {
  private static final int LONGEST_QUOTE = 60;

  private Cells() {}

  static Cell text(String text) {
    return Cell.typed(text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  static Cell truth(boolean value) {
    return Cell.of(value ? "TRUE" : "FALSE");
  }

  static Cell error(String code) {
    return unreadable(code.isBlank() ? "an error" : "the error " + shortened(code));
  }

  static Cell date(LocalDateTime moment) {
    LocalTime time = moment.toLocalTime().withNano(0);
    return unreadable(
        "the date " + moment.toLocalDate() + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time));
  }

  /** The formula is given without its equals sign, or as "" if the cell does not spell it out. */
  static Cell withoutValue(String formula) {
    return unreadable("a formula without a saved value" + quoted(formula));
  }

  static Cell neverCalculated(String formula) {
    return unreadable("a formula that was never calculated" + quoted(formula));
  }

  static Cell unreadable(String what) {
    return Cell.of(what, Cell.Kind.UNREADABLE);
  }

  private static String quoted(String formula) {
    return formula.isBlank() ? "" : " (=" + shortened(formula) + ")";
  }

  private static String shortened(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
  }
}
