package takt.format.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.format.Notes;
import takt.format.sheet.Cell;
import takt.spec.BadInputException;

/**
 * One table, whose columns are asked for by their roles. It remembers which have been read, to tell
 * the user of the rest.
 */
public final class Table {
  private static final Set<String> TICKS = Set.of("○", "〇", "◯", "●", "✓", "✔", "✔️", "✅", "√");

  private final Grid grid;
  private final Origin origin;
  private final List<Column> columns;
  private final List<Grid.Row> rows;

  /** What each column that has been read was taken for. */
  private final Map<Column, String> used = new HashMap<>();

  private final TimeColumns times = new TimeColumns(this);
  private Map<Column, Set<Role>> chosen = Map.of();
  private @Nullable Boolean hasTicks;

  /**
   * Where a table comes from.
   *
   * @param place the sheet or file that messages must name; empty if there is just one
   * @param decimalMark the one that the user has stated, or empty
   */
  record Origin(SheetFile file, String place, String decimalMark, Notes notes) {}

  Table(Grid grid, Origin origin) {
    this.grid = grid;
    this.origin = origin;
    rows = new ArrayList<>(grid.rows());
    columns =
        IntStream.range(0, grid.headings().size())
            .mapToObj(index -> new Column(this, index, grid.headings().get(index)))
            .toList();
  }

  public int size() {
    return rows.size();
  }

  public IntStream rows() {
    return IntStream.range(0, rows.size());
  }

  /** Every column from left to right, the empty ones too. */
  public List<Column> columns() {
    return columns;
  }

  /** The columns that have not been read, apart from those that the user has set aside. */
  public List<Column> rest() {
    return columns.stream()
        .filter(column -> !used.containsKey(column) && !isSetAside(column) && !column.isVoid())
        .toList();
  }

  /** Those of them that have a heading and no role from the user, and are no total. */
  public List<Column> others() {
    return rest().stream()
        .filter(column -> !column.title().isEmpty() && !chosen.containsKey(column))
        .filter(column -> !Totals.isLabel(column.title().replaceFirst("\\s*[(\\[].*", "")))
        .toList();
  }

  /** Those of them whose headings say nothing, so that only their cells can. */
  public List<Column> unknown() {
    return rest().stream()
        .filter(column -> !column.hasKnownHeading() && !chosen.containsKey(column))
        .filter(column -> !Totals.isLabel(column.title()))
        .toList();
  }

  /** The columns that could have a role, the likeliest first. It does not count as reading them. */
  public List<Column> candidates(Role role) {
    if (isChosen(role)) {
      return rest().stream().filter(column -> isChosen(role, column)).toList();
    }
    return rest().stream()
        .filter(column -> column.heading().suggests(role) && !chosen.containsKey(column))
        .sorted(Comparator.comparingInt(column -> column.heading().rankOf(role)))
        .toList();
  }

  public boolean has(Role role) {
    return !candidates(role).isEmpty();
  }

  /** Whether the user has said which column has a role. */
  public boolean isChosen(Role role) {
    return chosen.values().stream().anyMatch(roles -> roles.contains(role));
  }

  /**
   * The one column with a role. A name of the role beats a phrase; two of either kind are
   * ambiguous, and so is a heading that is nearly right.
   */
  public Optional<Column> optional(Role role) {
    List<Column> all = candidates(role);
    List<Column> named = all.stream().filter(column -> column.heading().names(role)).toList();
    List<Column> found = named.isEmpty() || isChosen(role) ? all : named;
    if (found.size() > 1) {
      throw ambiguous(role, found);
    }
    for (Column column : found.isEmpty() ? unknown() : List.<Column>of()) {
      if (role.resembles(column.heading().key())) {
        throw error(
            "%s is not a known heading; did you mean \"%s\"? Add %s, or --column ignore=%s."
                .formatted(column, role.title(), flag(role, column), column.address()));
      }
    }
    return found.stream().findFirst().map(column -> take(role, column));
  }

  public Column required(Role role) {
    return optional(role).orElseThrow(() -> missing(role));
  }

  /** The column with a role by its heading, or else the one unknown column whose cells fit. */
  public Column required(Role role, Predicate<Column> fits) {
    return has(role) ? required(role) : byCells(role, fits).orElseThrow(() -> missing(role));
  }

  /** The one unknown column whose cells fit a role. Two are refused. */
  public Optional<Column> byCells(Role role, Predicate<Column> fits) {
    List<Column> fitting = unknown().stream().filter(fits).toList();
    if (fitting.size() > 1) {
      throw ambiguous(role, fitting);
    }
    return fitting.stream().findFirst().map(column -> assume(role, column));
  }

  /** The likeliest column with a role, for those that go by many names. */
  public Column likeliest(Role role) {
    return take(role, candidates(role).stream().findFirst().orElseThrow(() -> missing(role)));
  }

  /** Counts a column as read for a role. */
  public Column take(Role role, Column column) {
    return take(role.title(), column);
  }

  /** The same for a purpose that is no role, in the words that a preview shows. */
  public Column take(String purpose, Column column) {
    used.put(column, purpose);
    return column;
  }

  /** Takes a column for a role that its heading does not give it, and warns of that. */
  public Column assume(Role role, Column column) {
    warn(
        "%s is read as \"%s\", going by its cells; --column %s=HEADING names another."
            .formatted(column, role.title(), role.label()));
    return take(role, column);
  }

  /** Leaves out some rows. The later ones move up. */
  public void drop(IntPredicate unwanted) {
    List<Grid.Row> kept = rows().filter(unwanted.negate()).mapToObj(rows::get).toList();
    rows.clear();
    rows.addAll(kept);
  }

  /** Drops the rows that are totals or headings of sections. The key names each row's subject. */
  public Column dropTotals(Column key) {
    drop(new Totals(this, key)::isNoEntry);
    if (rows.isEmpty()) {
      throw error("there are no rows under the headings.");
    }
    return key;
  }

  /**
   * The column that names each row's model or car, with the totals dropped: the likeliest whose
   * cells all differ, or without a heading one of the first two, a name rather than a number.
   */
  public Column key(Role role) {
    List<Column> headed = candidates(role);
    if (!headed.isEmpty()) {
      dropTotals(headed.get(0));
      return take(role, headed.stream().filter(Column::holdsIds).findFirst().orElse(headed.get(0)));
    }
    List<Column> first = unknown().stream().filter(column -> rest().indexOf(column) < 2).toList();
    Column key =
        first.stream()
            .filter(
                column ->
                    column.holdsNumbers()
                        ? column.equals(rest().get(0)) && column.holdsIds()
                        : !column.holdsMarks())
            .min(
                Comparator.comparing((Column column) -> !column.holdsIds())
                    .thenComparing(Column::holdsNumbers))
            .orElseThrow(() -> missing(role));
    return dropTotals(assume(role, key));
  }

  /** The ids in a column, which must all differ, after {@link #dropTotals}. */
  public List<String> ids(Column key) {
    dropTotals(key);
    Map<String, Integer> seen = new HashMap<>();
    for (int row = 0; row < size(); row++) {
      Integer first = seen.put(key.required(row), row);
      if (first != null) {
        throw key.repeated(row, first);
      }
    }
    return rows().mapToObj(key::text).toList();
  }

  /** This table with its first line as an entry, for when that turns out to hold no headings. */
  public Table withoutHeadings() {
    Area area = grid.area();
    Stream<Grid.Row> top =
        IntStream.rangeClosed(0, grid.headingLine())
            .filter(line -> line == grid.headingLine() || area.filled(line) > 1)
            .mapToObj(line -> new Grid.Row(line, 0));
    List<Heading> none = Collections.nCopies(columns.size(), Heading.NONE);
    return new Table(new Grid(area, -1, none, Stream.concat(top, rows.stream()).toList()), origin);
  }

  /** Whether its sheet's name, or a line above it, suggests a role for the table as a whole. */
  public boolean isCaptioned(Role role) {
    return captions().anyMatch(caption -> Heading.of(caption).suggests(role));
  }

  /** Its sheet's name and the lines above it, as one text. */
  public String caption() {
    return captions().collect(Collectors.joining(" "));
  }

  /** Whether its rows are the columns of the sheet. */
  public boolean isTurned() {
    return grid.area().across();
  }

  public boolean isHidden() {
    return grid.area().sheet().hidden();
  }

  /** From now on its times are read in the unit that another table's have. */
  public void readTimesLike(Table other) {
    other.times.unit().ifPresent(times::useUnit);
  }

  public void note(String note) {
    origin.notes.note(placed(note));
  }

  /** Tells the user of something ignored or assumed that can change the answer. */
  public void warn(String warning) {
    origin.notes.warn(placed(warning));
  }

  /** An error in the headings. */
  public BadInputException error(String cause) {
    return new BadInputException(
        placed(
            grid.headingLine() < 0
                ? cause
                : grid.area().lineName(grid.headingLine()) + ": " + cause));
  }

  public BadInputException missing(Role role) {
    return error(
        "no column is headed \"%s\"; add one, or name it with --column %s=HEADING."
            .formatted(role.title(), role.label()));
  }

  public BadInputException ambiguous(Role role, List<Column> found) {
    List<Column> shown = found.subList(0, Math.min(found.size(), 6));
    return error(
        "%s could %s be \"%s\"; choose with %s."
            .formatted(
                shown.stream().map(Column::toString).collect(Collectors.joining(" and ")),
                found.size() == 2 ? "both" : "each",
                role.title(),
                shown.stream()
                    .map(column -> flag(role, column))
                    .collect(Collectors.joining(" or "))));
  }

  /** The {@code --column} flag that gives a column a role. */
  public String flag(Role role, Column column) {
    return ColumnChoices.flag(role, column, columns);
  }

  /** Whether a row of a text has more cells than the headings, if only empty ones. */
  public boolean isOverlong(int row) {
    Area area = grid.area();
    List<List<Cell>> lines = area.sheet().rows();
    return !isInWorkbook()
        && !area.across()
        && grid.headingLine() >= 0
        && lines.get(area.firstLine() + rows.get(row).line()).size()
            > lines.get(area.firstLine() + grid.headingLine()).size();
  }

  /** Such as "row 3". */
  public String rowName(int row) {
    return grid.area().lineName(rows.get(row).line());
  }

  /** Such as {@code the table in sheet "Arcs" at row 1, column A}. */
  @Override
  public String toString() {
    int line = grid.headingLine() >= 0 ? grid.headingLine() : grid.rows().get(0).line();
    return "the table %sat %s, %s"
        .formatted(
            origin.place.isEmpty() ? "" : "in " + origin.place + " ",
            grid.area().lineName(line),
            grid.area().positionName(grid.area().filledPositions(line).min().orElse(0)));
  }

  /** Whether circles or ticks mean yes in this table, so that a cross means no. */
  boolean hasTicks() {
    if (hasTicks == null) {
      hasTicks =
          columns.stream()
              .anyMatch(column -> rows().anyMatch(row -> TICKS.contains(column.text(row))));
    }
    return hasTicks;
  }

  void choose(Map<String, String> settings) {
    chosen = ColumnChoices.of(settings, this);
  }

  Optional<String> readAs(Column column) {
    return Optional.ofNullable(used.get(column));
  }

  boolean isRead() {
    return !used.isEmpty();
  }

  boolean isInWorkbook() {
    return origin.file.isWorkbook();
  }

  Grid grid() {
    return grid;
  }

  Cell cell(int row, int column) {
    return grid.cell(rows.get(row), column);
  }

  /** Such as "row 3, column B", with the sheet where there are several. */
  String place(int row, int column) {
    return placed(rowName(row) + ", " + grid.area().positionName(rows.get(row).shift() + column));
  }

  Numerals numerals(Stream<String> typed) {
    return new Numerals(typed, origin.decimalMark, origin.file.separator() == ',');
  }

  TimeColumns times() {
    return times;
  }

  /** Tells the user what was left out or assumed. */
  public void finish() {
    new UnreadCells(this).tell();
    times.finish();
  }

  private Stream<String> captions() {
    Area area = grid.area();
    return Stream.concat(
        Stream.of(area.sheet().name()),
        IntStream.range(0, Math.min(area.lines(), Math.max(1, grid.headingLine())))
            .filter(line -> area.filled(line) == 1)
            .mapToObj(line -> area.cell(line, area.filledPositions(line).min().orElse(0)).text()));
  }

  private boolean isChosen(Role role, Column column) {
    return chosen.getOrDefault(column, Set.of()).contains(role);
  }

  private boolean isSetAside(Column column) {
    return Set.of().equals(chosen.get(column));
  }

  private String placed(String text) {
    return origin.place.isEmpty() ? text : origin.place + ": " + text;
  }
}
