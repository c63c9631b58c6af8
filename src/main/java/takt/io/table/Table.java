package takt.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.InputException;
import takt.io.Names;

/**
 * The rows under a sheet's headings. It remembers which columns have been read, to tell the user of
 * the rest.
 */
public final class Table {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|gesamtsumme|σ)( (work|time|demand|content|cars|units))*:?");

  private static final Pattern FIGURE = Pattern.compile("[\\d.,:' %]+( ?\\p{L}{1,4})?");

  private final Sheet sheet;
  private final List<Column> columns;
  private final List<Integer> rows;
  private final Set<Column> used = new HashSet<>();
  private final Consumer<String> notes;
  private final String decimalMark;
  private final boolean commaSeparated;
  private final TimeUnitOfTable times = new TimeUnitOfTable();

  /** The sheet must have headings. */
  Table(Sheet sheet, String decimalMark, boolean commaSeparated, Consumer<String> notes) {
    this.sheet = sheet;
    this.notes = notes;
    this.decimalMark = decimalMark;
    this.commaSeparated = commaSeparated;
    int top = sheet.headingRow();
    List<Cell> headings = sheet.rows().get(top);
    int width =
        1
            + IntStream.range(0, headings.size())
                .filter(column -> !headings.get(column).isEmpty())
                .max()
                .orElseThrow();
    columns =
        IntStream.range(0, width)
            .mapToObj(column -> new Column(this, column, Heading.of(headings.get(column).text())))
            .toList();
    rows =
        new ArrayList<>(
            IntStream.range(top + 1, sheet.rows().size())
                .filter(row -> sheet.filled(row) > 0 && !sheet.rows().get(row).equals(headings))
                .boxed()
                .toList());
    for (int row : rows) {
      for (int column = width; column < sheet.rows().get(row).size(); column++) {
        if (!sheet.rows().get(row).get(column).isEmpty()) {
          throw new InputException(
              "row %d, column %s: the cell has no heading; give its column one, or quote a cell that holds the separator."
                  .formatted(row + 1, Column.letters(column)));
        }
      }
    }
    IntStream.range(0, top)
        .filter(row -> sheet.filled(row) > 1)
        .forEach(
            row -> notes.accept("row %d is ignored: it is above the headings.".formatted(row + 1)));
  }

  public int size() {
    return rows.size();
  }

  public IntStream rows() {
    return IntStream.range(0, rows.size());
  }

  /** The columns that could have a role, the likeliest first. It does not count as reading them. */
  public List<Column> candidates(Role role) {
    return rest().stream()
        .filter(column -> role.rankOf(column.heading().key()) >= 0)
        .sorted(Comparator.comparingInt(column -> role.rankOf(column.heading().key())))
        .toList();
  }

  public boolean has(Role role) {
    return !candidates(role).isEmpty();
  }

  /** The one column with a role. Two are ambiguous, and so is a heading that is nearly right. */
  public Optional<Column> optional(Role role) {
    List<Column> found = candidates(role);
    if (found.size() > 1) {
      throw error(
          "%s and %s could both be \"%s\"; rename or remove one."
              .formatted(found.get(0), found.get(1), role.title()));
    }
    for (Column column : found.isEmpty() ? rest() : List.<Column>of()) {
      if (!column.heading().isKnown() && role.resembles(column.heading().key())) {
        throw error(
            "%s is not a known heading; did you mean \"%s\"?".formatted(column, role.title()));
      }
    }
    return found.stream().findFirst().map(this::take);
  }

  public Column required(Role role) {
    return optional(role).orElseThrow(() -> missing(role));
  }

  /** The likeliest column with a role, for those that go by many names. */
  public Column likeliest(Role role) {
    return candidates(role).stream().findFirst().map(this::take).orElseThrow(() -> missing(role));
  }

  public Column take(Column column) {
    used.add(column);
    return column;
  }

  /** The columns that have not been read. */
  public List<Column> rest() {
    return columns.stream().filter(column -> !used.contains(column) && !column.isVoid()).toList();
  }

  /** Those of them that have a heading and are no total. */
  public List<Column> others() {
    return rest().stream()
        .filter(
            column ->
                !column.title().isEmpty()
                    && !TOTAL.matcher(column.title().replaceFirst("\\s*[(\\[].*", "")).matches())
        .toList();
  }

  /** Drops the rows that are totals. The column names what each row is about. */
  public Column dropTotals(Column key) {
    for (int row = size() - 1; row >= 0; row--) {
      if (isTotal(row, key)) {
        notes.accept("row %d is ignored: it is a total.".formatted(numberOf(row)));
        rows.remove(row);
      }
    }
    if (rows.isEmpty()) {
      throw error("there are no rows under the headings.");
    }
    return key;
  }

  /** The ids in a column, which must all differ, after {@link #dropTotals}. */
  public List<String> ids(Column key) {
    dropTotals(key);
    Map<String, Integer> seen = new HashMap<>();
    for (int row = 0; row < size(); row++) {
      Integer first = seen.put(key.required(row), numberOf(row));
      if (first != null) {
        throw key.error(
            row,
            "\"%s\" is in row %d too; rename one, or merge the rows."
                .formatted(Names.excerpt(key.text(row)), first));
      }
    }
    return rows().mapToObj(key::text).toList();
  }

  /** A time that the user gives beside the table, in the table's unit if it has colons. */
  public String inOwnUnit(String time) {
    return Clock.isTime(time) ? Clock.read(time, times.unit()).toPlainString() : time;
  }

  /** Tells the user what was left out or assumed. */
  public void finish() {
    if (!used.isEmpty() && !rest().isEmpty()) {
      notes.accept(
          "ignored: %s."
              .formatted(rest().stream().map(Column::toString).collect(Collectors.joining(", "))));
    }
    if (times.hasClocks()) {
      notes.accept("times with colons are read in the unit %s.".formatted(times.unit()));
    }
  }

  public void note(String note) {
    notes.accept(note);
  }

  /** An error in the headings. */
  public InputException error(String cause) {
    return new InputException("row %d: %s".formatted(sheet.headingRow() + 1, cause));
  }

  public InputException missing(Role role) {
    return error("no column is headed \"%s\"; rename or add one.".formatted(role.title()));
  }

  Cell cell(int row, int column) {
    List<Cell> cells = sheet.rows().get(rows.get(row));
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  int numberOf(int row) {
    return rows.get(row) + 1;
  }

  Numerals numerals(Stream<String> typed) {
    return new Numerals(typed, decimalMark, commaSeparated);
  }

  TimeUnitOfTable times() {
    return times;
  }

  /**
   * It says so and has only figures besides, or it is an unnamed last row that adds up a column.
   */
  private boolean isTotal(int row, Column key) {
    List<Column> words =
        columns.stream()
            .filter(column -> !column.isBlank(row) && !FIGURE.matcher(column.text(row)).matches())
            .toList();
    if (words.size() == 1) {
      return TOTAL.matcher(words.get(0).text(row)).matches()
          && (words.get(0).equals(key) || key.text(row).isEmpty());
    }
    return words.isEmpty()
        && key.text(row).isEmpty()
        && row == size() - 1
        && row > 1
        && columns.stream().anyMatch(column -> addsUp(column, row));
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
