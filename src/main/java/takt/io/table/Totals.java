package takt.io.table;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a table's entries from its totals, its sections' headings and the figures under it. */
final class Totals {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|suma|soma|gesamt|gesamtsumme|toplam|jumlah|razem|итого|всего|合计|总计|合計|σ|∑)"
              + "( (of|all|task|work|times?|demand|content|cars|units|sam|smv|duration))*( ?[(\\[]\\w+[)\\]])? ?[:=]?");

  private static final Pattern FIGURE = Pattern.compile("[\\d.,:' %]+( ?\\p{L}{1,4})?");

  private final Table table;
  private final Column key;
  private final boolean hasNumberedKeys;

  /** The key names what each row is about. */
  Totals(Table table, Column key) {
    this.table = table;
    this.key = key;
    long numbered = table.rows().filter(row -> key.text(row).matches("\\D{0,4}\\d+")).count();
    hasNumberedKeys = numbered > 2 && 3 * numbered >= 2L * table.size();
  }

  static boolean isLabel(String text) {
    return TOTAL.matcher(text).matches();
  }

  /** Whether a row is no entry. The user is told of each such row. */
  boolean isNoEntry(int row) {
    List<Column> words =
        table.columns().stream()
            .filter(column -> !column.isBlank(row) && !isRepeat(column, row))
            .filter(column -> !FIGURE.matcher(column.text(row)).matches())
            .toList();
    String name = table.rowName(row);
    if (isTotal(row, words)) {
      table.note("%s is ignored: it is a total.".formatted(name));
    } else if (words.size() == 1 && isFigure(row, words.get(0))) {
      table.warn(
          "%s is ignored: Takt takes \"%s\" only from its own options."
              .formatted(name, words.get(0).text(row)));
    } else if (words.size() == 1 && isCaption(row, words.get(0))) {
      table.warn("%s is ignored: it holds only a caption.".formatted(name));
    } else {
      return false;
    }
    return true;
  }

  /**
   * It says so and has only figures besides, or it is an unnamed last row that adds up a column.
   */
  private boolean isTotal(int row, List<Column> words) {
    if (words.size() == 1) {
      return isLabel(words.get(0).text(row)) && standsForKey(words.get(0), row);
    }
    return words.isEmpty()
        && key.text(row).isEmpty()
        && row == table.size() - 1
        && row > 1
        && table.columns().stream().anyMatch(column -> addsUp(column, row));
  }

  private boolean isFigure(int row, Column label) {
    return Vocabulary.isFigure(Heading.of(label.text(row)).key()) && standsForKey(label, row);
  }

  /** A lone text that cannot be an entry with its values missing. */
  private boolean isCaption(int row, Column label) {
    boolean alone =
        table.columns().stream()
            .allMatch(
                column ->
                    column.equals(label) || column.text(row).isEmpty() || isRepeat(column, row));
    boolean merged = table.columns().stream().anyMatch(column -> isRepeat(column, row));
    boolean hasNumbers =
        table.columns().stream()
            .anyMatch(column -> !column.equals(key) && column.heading().suggests(Role.TIME));
    return alone
        && (merged
            || (hasNumbers && label.heading().suggests(Role.DESCRIPTION))
            || (hasNumbers
                && label.equals(key)
                && hasNumberedKeys
                && !label.text(row).matches("\\D{0,4}\\d+"))
            || (label.index() <= key.index()
                && label.text(row).matches("(?is)(notes?|source|remarks?)\\s*:.*|\\*.*")));
  }

  private boolean standsForKey(Column label, int row) {
    return label.equals(key) || key.text(row).isEmpty() || isRepeat(key, row);
  }

  /** Whether a cell only continues a range that is merged along its row. */
  private boolean isRepeat(Column column, int row) {
    return column.index() > 0
        && table.cell(row, column.index()).merged()
        && column.text(row).equals(table.cell(row, column.index() - 1).text());
  }

  private static boolean addsUp(Column column, int last) {
    IntToDoubleFunction value =
        row ->
            column.text(row).matches("\\d+([.,]\\d+)?")
                ? Double.parseDouble(column.text(row).replace(',', '.'))
                : Double.NaN;
    return Math.abs(IntStream.range(0, last).mapToDouble(value).sum() - value.applyAsDouble(last))
        < 1e-6;
  }
}
