package takt.format.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.format.Notes;
import takt.format.sheet.Sheet;
import takt.spec.BadInputException;
import takt.spec.Names;

/**
 * The tables of a file: the main one, and others that may hold its precedence, rules or demands.
 */
public record Tables(Table main, List<Table> others) {
  private static final int MAX_ROWS = 100_000;
  private static final int MAX_COMPARED = 10;

  /** How likely a table is the main one, from least to most. */
  private enum Rank {
    NONE,
    UNNAMED,
    HAS_KEY,
    HAS_VALUES,
    HAS_TIMES_OR_COLOURS
  }

  /**
   * Finds the tables of a file, if it has any.
   *
   * @param settings the user's settings, from which those that steer this step are taken
   */
  public static Optional<Tables> in(SheetFile file, Map<String, String> settings, Notes notes) {
    String name = Optional.ofNullable(settings.remove("sheet")).orElse("");
    List<Table> all = all(file, "", decimalMark(settings), notes);
    List<Table> eligible = name.isEmpty() ? visible(all) : inSheet(name, all, file);
    Rank best =
        eligible.stream().map(Tables::rank).max(Comparator.naturalOrder()).orElse(Rank.NONE);
    if (best == Rank.NONE && eligible.stream().noneMatch(Tables::hasKnownHeading)) {
      return Optional.empty();
    }
    Table main = one(eligible.stream().filter(table -> rank(table) == best).toList());
    if (main.size() > MAX_ROWS) {
      throw new BadInputException(
          "the table has %d rows, but the most is %d.".formatted(main.size(), MAX_ROWS));
    }
    Map<String, String> choices = new HashMap<>(settings);
    choices.keySet().removeIf(key -> !key.startsWith(ColumnChoices.PREFIX));
    settings.keySet().removeAll(choices.keySet());
    main.choose(choices);
    // Where the user names one of several alternatives, the others are of no concern.
    return Optional.of(
        new Tables(
            main,
            all.stream()
                .filter(table -> !table.equals(main) && table.size() > 0)
                .filter(table -> name.isEmpty() || rank(table) != best)
                .toList()));
  }

  /** The tables of a further file that hold precedence: those that say so, or else all. */
  public static List<Table> ofPrecedence(SheetFile file, String name, Notes notes) {
    List<Table> all =
        visible(all(file, name, "", notes)).stream()
            .filter(table -> !table.rest().isEmpty())
            .toList();
    if (all.isEmpty()) {
      throw new BadInputException(
          "the file holds no precedence; give pairs of tasks, one in each row.");
    }
    List<Table> named =
        all.stream()
            .filter(
                table ->
                    Stream.of(Role.AFTER, Role.BEFORE, Role.FROM).anyMatch(table::has)
                        || table.isCaptioned(Role.AFTER))
            .toList();
    return named.isEmpty() ? all : named;
  }

  /** The table of a plan: the first that is not hidden and has known headings. */
  public static Table ofPlan(SheetFile file) {
    return visible(all(file, "", "", new Notes())).stream()
        .filter(Tables::hasKnownHeading)
        .min(Comparator.comparing(table -> !PlanTable.fits(table)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "this is neither JSON nor a table with headings such as Task and Station, or Position and Model."));
  }

  /** Whether a setting is one of those that only a table can use. */
  public static boolean isTableSetting(String key) {
    return key.startsWith(ColumnChoices.PREFIX)
        || key.startsWith(CellEdits.PREFIX)
        || List.of("sheet", "order", "precedence", "skills").contains(key);
  }

  /** Tells the user of all that was left out or assumed. */
  public void finish(Notes notes) {
    if (!main.isRead()) {
      return;
    }
    main.finish();
    for (Table table : others) {
      if (table.isRead()) {
        table.finish();
      } else if (table.grid().area().sheet().hidden() || table.rest().size() < 2) {
        notes.note("%s is not read.".formatted(table));
      } else {
        notes.warn("%s is not read.".formatted(table));
      }
    }
  }

  private static List<Table> all(SheetFile file, String fileName, String decimalMark, Notes notes) {
    boolean several = file.sheets().stream().filter(sheet -> !sheet.rows().isEmpty()).count() > 1;
    List<Table> tables = new ArrayList<>();
    for (Sheet sheet : file.sheets()) {
      String place =
          Stream.of(fileName, several ? "sheet \"%s\"".formatted(Names.excerpt(sheet.name())) : "")
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(", "));
      Table.Origin origin = new Table.Origin(file, place, decimalMark, notes);
      Layout.of(sheet).forEach(grid -> tables.add(new Table(grid, origin)));
    }
    return tables;
  }

  private static List<Table> visible(List<Table> tables) {
    return tables.stream().filter(table -> !table.grid().area().sheet().hidden()).toList();
  }

  private static List<Table> inSheet(String name, List<Table> all, SheetFile file) {
    if (file.sheets().stream().noneMatch(sheet -> sheet.name().equalsIgnoreCase(name))) {
      throw new BadInputException(
          file.isWorkbook()
              ? "the workbook has the sheets %s; choose one with --set sheet=NAME."
                  .formatted(Names.list(file.sheets().stream().map(Sheet::name).toList()))
              : "--set sheet: this file is no workbook; leave the setting out.");
    }
    return all.stream().filter(table -> sheetOf(table).equalsIgnoreCase(name)).toList();
  }

  /** Of tables that are equally likely, only the user can choose. */
  private static Table one(List<Table> likeliest) {
    List<Table> filled =
        likeliest.stream()
            .filter(
                table ->
                    table.size() > 0
                        && likeliest.stream()
                            .limit(MAX_COMPARED)
                            .noneMatch(other -> pairsUp(table, other) && !pairsUp(other, table)))
            .toList();
    if (filled.size() <= 1) {
      return (filled.isEmpty() ? likeliest : filled).get(0);
    }
    List<String> sheets = filled.stream().map(Tables::sheetOf).distinct().toList();
    throw new BadInputException(
        sheets.size() > 1
            ? "the workbook has the sheets %s; choose one with --set sheet=NAME."
                .formatted(Names.list(sheets))
            : "%s and %s could both be the one to solve; keep one, or give both the same headings to join them."
                .formatted(filled.get(0), filled.get(1)));
  }

  /** Whether the first two columns of a table hold nothing but the ids in another's first. */
  private static boolean pairsUp(Table table, Table other) {
    if (table.rest().size() < 2 || other.rest().isEmpty()) {
      return false;
    }
    References ids = References.to("row", other.rest().get(0));
    return table.rest().stream()
        .limit(2)
        .allMatch(
            column ->
                table
                    .rows()
                    .allMatch(row -> ids.resolves(column, row) || ids.listsNothing(column, row)));
  }

  private static Rank rank(Table table) {
    List<Column> columns = table.rest();
    boolean hasKey = Stream.of(Role.TASK, Role.MODEL, Role.CAR).anyMatch(table::has);
    if (columns.size() < 2 || table.size() == 0) {
      return Rank.NONE;
    }
    if (table.has(Role.TIME) || table.has(Role.COLOR)) {
      return hasKey || table.has(Role.AFTER) ? Rank.HAS_TIMES_OR_COLOURS : Rank.HAS_KEY;
    }
    boolean hasValues =
        table.unknown().stream()
            .anyMatch(
                column ->
                    column.index() > columns.get(0).index()
                        && (column.holdsNumbers() || column.holdsMarks()));
    boolean linksOnly =
        Stream.of(Role.FROM, Role.MAX, Role.RATIO).anyMatch(table::has)
            || table.isCaptioned(Role.AFTER)
            || (!hasValues && (table.has(Role.AFTER) || table.has(Role.BEFORE)))
            || isMatrix(columns);
    if (linksOnly && !table.has(Role.MODEL) && !(hasValues && table.has(Role.AFTER))) {
      return Rank.NONE;
    }
    if (hasKey) {
      return hasValues ? Rank.HAS_VALUES : Rank.HAS_KEY;
    }
    boolean hasEntries =
        table.size() > 1
            && (columns.stream().anyMatch(Column::holdsIds) || (hasValues && columns.size() > 2));
    return hasEntries || table.has(Role.AFTER) ? Rank.UNNAMED : Rank.NONE;
  }

  /** Whether the headings after the first are the ids in the first column. */
  private static boolean isMatrix(List<Column> columns) {
    References ids = References.to("row", columns.get(0));
    return columns.size() > 2
        && columns.stream().skip(1).allMatch(column -> ids.find(column.title()).isPresent());
  }

  private static boolean hasKnownHeading(Table table) {
    return table.rest().stream().anyMatch(column -> column.heading().isKnown());
  }

  private static String sheetOf(Table table) {
    return table.grid().area().sheet().name();
  }

  static String decimalMark(Map<String, String> settings) {
    String mark = Optional.ofNullable(settings.remove("decimalMark")).orElse("");
    if (!mark.matches("[.,]?")) {
      throw new BadInputException(
          "--set decimalMark: found \"%s\"; give . or ,".formatted(Names.excerpt(mark)));
    }
    return mark;
  }
}
