package takt.format.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a table's entries from its totals, its sections' captions and the figures under it. */
final class Totals {
  private static final String WORD =
      "((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|summa|suma|soma|gesamt|gesamtsumme|toplam|jumlah|razem|итого|всего|合计|总计|合計|σ|∑)";
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)"
              + WORD
              + "( (of|all|task|work|times?|demand|content|cars|units|sam|smv|duration))*( ?[(\\[]\\w+[)\\]])? ?[:=]?");
  private static final Pattern WITH_TOTAL = Pattern.compile("(?iu)(.* )?" + WORD + "( .*|:)?");
  private static final Pattern FIGURE = Pattern.compile("[\\d.,:' %]+( ?\\p{L}{1,4})?");
  private static final Pattern NUMBERED = Pattern.compile("\\D{0,4}\\d+");
  private static final Pattern FOOTNOTE =
      Pattern.compile("(?is)(notes?|source|remarks?)\\s*:.*|\\*.*");

  /** So many rows at the end of a table may be figures about it. */
  private static final int FOOTER = 6;

  /** With fewer entries, the last one equals the sum of the others too often by chance. */
  private static final int FEWEST_SUMMED = 5;

  /** A subtotal is looked for over this many rows. */
  private static final int LONGEST_SECTION = 200;

  /** A total may be shown with fewer decimals than its terms. */
  private static final double ROUNDING = 0.01;

  private final Table table;
  private final Column key;
  private final boolean isOfTasks;
  private final List<Column> numbered;

  /** The key names what each row is about. */
  Totals(Table table, Column key) {
    this.table = table;
    this.key = key;
    isOfTasks =
        table.columns().stream()
            .noneMatch(
                column ->
                    column.suggests(Role.DEMAND)
                        || (column.suggests(Role.MODEL) && !column.suggests(Role.TASK)));
    numbered =
        table.columns().stream()
            .limit(key.index() + 1L)
            .filter(
                column ->
                    table.size() > 3
                        && 3 * table.rows().filter(row -> isNumbered(column, row)).count()
                            >= 2L * table.size())
            .toList();
  }

  static boolean isLabel(String text) {
    return TOTAL.matcher(text).matches();
  }

  /** Whether a row is no entry. The user is told of each such row. */
  boolean isNoEntry(int row) {
    if (table.grid().area().across() && key.labels(Role.REMARK, row)) {
      table.note("%s is ignored: it holds remarks.".formatted(table.rowName(row)));
      return true;
    }
    List<Column> words =
        filled(row).filter(column -> !FIGURE.matcher(column.text(row)).matches()).limit(2).toList();
    Column label = words.isEmpty() ? key : words.get(0);
    if (words.size() > 1 || !(label.equals(key) || key.text(row).isEmpty() || isRepeat(key, row))) {
      return false;
    }
    List<Column> figures = filled(row).filter(column -> !words.contains(column)).toList();
    String name = table.rowName(row);
    if (isLabel(label.text(row))
        || isUnnamedTotal(row, label, figures)
        || isSubtotal(row, label, figures)) {
      table.note("%s is ignored: it is a total.".formatted(name));
    } else if (!words.isEmpty() && isStatistic(row, label, figures)) {
      table.warn("%s is ignored: it sums up the rows above it.".formatted(name));
    } else if (!words.isEmpty() && Vocabulary.isFigure(label.text(row))) {
      table.warn(
          "%s is ignored: Takt takes \"%s\" only from its own options."
              .formatted(name, label.text(row)));
    } else if (!words.isEmpty() && figures.isEmpty() && isCaption(row, label)) {
      table.warn("%s is ignored: it holds only a caption.".formatted(name));
    } else {
      return false;
    }
    return true;
  }

  private Stream<Column> filled(int row) {
    return table.columns().stream()
        .filter(column -> !column.isBlank(row) && !isRepeat(column, row));
  }

  /** A last row without a name that adds up a column. */
  private boolean isUnnamedTotal(int row, Column label, List<Column> figures) {
    return label.text(row).isEmpty()
        && row == table.size() - 1
        && row > 1
        && figures.stream()
            .anyMatch(column -> Math.abs(above(column, row).getSum() - value(column, row)) < 1e-6);
  }

  /** Such as "Station 1 total", with the sum of some rows just above it. */
  private boolean isSubtotal(int row, Column label, List<Column> figures) {
    if (figures.isEmpty() || !WITH_TOTAL.matcher(label.text(row)).matches()) {
      return false;
    }
    double sum = 0;
    for (int first = row - 1; first >= Math.max(0, row - LONGEST_SECTION); first--) {
      sum += value(figures.get(0), first);
      if (first < row - 1 && isNear(sum, value(figures.get(0), row))) {
        return true;
      }
    }
    return false;
  }

  /** A row at the end whose figures are the mean or the extreme that it names, or sums. */
  private boolean isStatistic(int row, Column label, List<Column> figures) {
    if (figures.isEmpty() || row < table.size() - FOOTER) {
      return false;
    }
    ToDoubleFunction<DoubleSummaryStatistics> statistic =
        switch (Heading.of(label.text(row)).key().replace("time", "")) {
          case "average", "avg", "mean" -> DoubleSummaryStatistics::getAverage;
          case "max", "maximum", "longest" -> DoubleSummaryStatistics::getMax;
          case "min", "minimum", "shortest" -> DoubleSummaryStatistics::getMin;
          // One model may well have half of the demand, but no task has half of a line's work.
          default -> rows -> isOfTasks || figures.size() > 1 ? rows.getSum() : Double.NaN;
        };
    return IntStream.rangeClosed(Math.max(FEWEST_SUMMED, table.size() - FOOTER), row)
        .anyMatch(
            end ->
                figures.stream()
                    .allMatch(
                        column ->
                            isNear(
                                statistic.applyAsDouble(above(column, end)), value(column, row))));
  }

  /** A lone text that cannot be an entry whose values are missing. */
  private boolean isCaption(int row, Column label) {
    boolean lacksNumber = numbered.stream().anyMatch(column -> !isNumbered(column, row));
    return table.columns().stream().anyMatch(column -> isRepeat(column, row))
        || FOOTNOTE.matcher(label.text(row)).matches()
        || (isOfTasks
            && table.columns().stream().anyMatch(column -> column.suggests(Role.TIME))
            && (label.suggests(Role.DESCRIPTION)
                || (lacksNumber
                    && label.index() <= key.index() + 1
                    && !label.suggests(Role.AFTER))));
  }

  /** Whether a cell only continues a range that is merged along its row. */
  private boolean isRepeat(Column column, int row) {
    return column.index() > 0
        && column.isMerged(row)
        && column.text(row).equals(table.cell(row, column.index() - 1).text());
  }

  private static boolean isNumbered(Column column, int row) {
    return NUMBERED.matcher(column.text(row)).matches();
  }

  private static DoubleSummaryStatistics above(Column column, int end) {
    return IntStream.range(0, end).mapToDouble(row -> value(column, row)).summaryStatistics();
  }

  private static double value(Column column, int row) {
    String text = Durations.digitsOf(column.plain(row));
    return text.matches("\\d{1,20}([.,]\\d{1,20})?")
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }

  /** Whole numbers must be equal, and others may differ by rounding. */
  private static boolean isNear(double computed, double shown) {
    return Math.abs(computed - shown) <= (computed == Math.rint(computed) ? 0 : ROUNDING * shown);
  }
}
