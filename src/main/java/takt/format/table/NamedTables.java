package takt.format.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Notes;
import takt.format.Place;
import takt.format.TextFiles;
import takt.format.sheet.Sheet;
import takt.format.workbook.Workbooks;
import takt.spec.BadInputException;
import takt.spec.Names;

/**
 * An instance of several tables that are told apart by their names: the sheets of a workbook, or
 * the files of a folder. Each has a row of headings, perhaps under a title, and a row per entry.
 */
public final class NamedTables {
  /** The names that a table or a column may have. Case, spaces and punctuation do not count. */
  public record Name(String title, Set<String> keys) {
    /** The title is the name that is written, and that errors use. */
    public static Name of(String title, String others) {
      Stream<String> names = Stream.of((title + "," + others).split(",", -1));
      return new Name(
          title,
          names.map(Vocabulary::key).filter(key -> !key.isEmpty()).collect(Collectors.toSet()));
    }

    public boolean matches(String text) {
      return keys.contains(Heading.of(text).key()) || keys.contains(Vocabulary.key(text));
    }
  }

  private static final Set<String> EXTENSIONS = Set.of("csv", "tsv", "txt", "xlsx", "xls", "ods");

  /** A table that is read only when it is asked for. */
  private record Entry(String name, String place, Supplier<SheetFile> file, int sheet) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Entry, SheetFile> files = new HashMap<>();
  private final Map<Entry, Table> read = new LinkedHashMap<>();
  private final Map<String, String> settings;
  private final Notes notes;

  private NamedTables(Map<String, String> settings, Notes notes) {
    this.settings = settings;
    this.notes = notes;
  }

  /** The visible sheets of a workbook. */
  public static NamedTables ofWorkbook(SheetFile file, Map<String, String> settings, Notes notes) {
    NamedTables tables = new NamedTables(settings, notes);
    for (int index = 0; index < file.sheets().size(); index++) {
      Sheet sheet = file.sheets().get(index);
      if (!sheet.hidden() && !sheet.rows().isEmpty()) {
        String place = "sheet \"%s\"".formatted(Names.excerpt(sheet.name()));
        tables.entries.add(new Entry(sheet.name(), place, () -> file, index));
      }
    }
    return tables;
  }

  /** The files of a folder, of which each holds one table. */
  public static NamedTables ofFolder(Path folder, Map<String, String> settings, Notes notes) {
    NamedTables tables = new NamedTables(settings, notes);
    for (Path file : TextFiles.list(folder)) {
      String name = String.valueOf(file.getFileName());
      // Editors keep hidden copies and locks beside a file that is open.
      if (EXTENSIONS.contains(TextFiles.extension(file))
          && Files.isRegularFile(file)
          && !name.matches("[.~].*")) {
        tables.entries.add(new Entry(TextFiles.stem(file), name, () -> tables.open(file, name), 0));
      }
    }
    return tables;
  }

  /** One text under its name, which can only be a part of such an instance. */
  public static NamedTables ofText(
      String name, String text, Map<String, String> settings, Notes notes) {
    NamedTables tables = new NamedTables(settings, notes);
    tables.entries.add(new Entry(name, "", () -> SheetFile.ofText(text), 0));
    return tables;
  }

  /**
   * Writes a workbook if the path ends in .xlsx, and otherwise a folder with a CSV file per sheet.
   */
  public static void write(Path path, List<Sheet> sheets) {
    if (TextFiles.extension(path).equals("xlsx")) {
      SheetFile.write(path, sheets);
      return;
    }
    // A table that is left over would be read as a part of the instance.
    if (!TextFiles.list(path).isEmpty()) {
      throw new BadInputException(path + ": the folder is not empty; name a new one.");
    }
    TextFiles.createFolder(path);
    for (Sheet sheet : sheets) {
      SheetFile.write(path.resolve(sheet.name().replace(' ', '-') + ".csv"), List.of(sheet));
    }
  }

  public boolean has(Name table) {
    return entries.stream().anyMatch(entry -> table.matches(entry.name));
  }

  /** Whether there is such a table with such a heading. It does not count as reading it. */
  public boolean has(Name table, Name column) {
    return entries.stream()
        .filter(entry -> table.matches(entry.name))
        .anyMatch(entry -> headingLine(area(entry), List.of(column)) >= 0);
  }

  /** The table of a name, whose headings are the first row with the most of these columns. */
  public Optional<Table> optional(Name name, Name... columns) {
    List<Entry> found = entries.stream().filter(entry -> name.matches(entry.name)).toList();
    if (found.size() > 1) {
      throw new BadInputException(
          "%s and %s could both be the table \"%s\"; keep one."
              .formatted(found.get(0).place, found.get(1).place, name.title));
    }
    return found.stream()
        .findFirst()
        .map(entry -> read.computeIfAbsent(entry, each -> table(each, List.of(columns))));
  }

  public Table required(Name name, Name... columns) {
    return optional(name, columns)
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no table \"%s\", with the headings %s; %s"
                        .formatted(
                            name.title,
                            Names.list(Stream.of(columns).map(Name::title).toList()),
                            entries.size() == 1 && entries.get(0).place.isEmpty()
                                ? "name the folder that holds all the tables."
                                : "add a sheet or a file of that name.")));
  }

  /** The one column of a table with a name. A heading that is nearly right is refused. */
  public static Optional<Column> optional(Table table, Name name) {
    List<Column> found =
        table.rest().stream().filter(column -> name.matches(column.title())).toList();
    if (found.size() > 1) {
      throw table.error(
          "%s and %s could both be \"%s\"; rename one."
              .formatted(found.get(0), found.get(1), name.title));
    }
    for (Column column : found.isEmpty() ? table.rest() : List.<Column>of()) {
      String key = column.heading().key();
      if (key.length() > 4 && Names.distance(key, Vocabulary.key(name.title)) == 1) {
        throw table.error(
            "%s is not a known heading; did you mean \"%s\"?".formatted(column, name.title));
      }
    }
    return found.stream().findFirst().map(column -> table.take(name.title, column));
  }

  public static Column required(Table table, Name name) {
    return optional(table, name)
        .orElseThrow(
            () -> table.error("no column is headed \"%s\"; add one.".formatted(name.title)));
  }

  /** Whether a cell of the row says that it is a total. */
  public static boolean isTotal(Table table, int row) {
    return table.columns().stream().anyMatch(column -> Totals.isLabel(column.text(row)));
  }

  /** Ends the reading: tells the user of the tables and columns that were left out. */
  public void finish() {
    read.values().forEach(Table::finish);
    entries.stream()
        .filter(entry -> !read.containsKey(entry))
        .forEach(entry -> notes.warn("%s is not read.".formatted(entry.place)));
    settings.keySet().removeAll(List.of("encoding", "decimalMark"));
  }

  private SheetFile open(Path file, String place) {
    byte[] bytes = TextFiles.bytes(file);
    if (Workbooks.isWorkbook(bytes)) {
      SheetFile workbook = SheetFile.ofWorkbook(bytes);
      if (workbook.sheets().stream().skip(1).anyMatch(sheet -> !sheet.rows().isEmpty())) {
        notes.warn("%s: only its first sheet is read.".formatted(place));
      }
      return workbook;
    }
    return SheetFile.ofText(
        TextFiles.decode(
            bytes,
            settings.getOrDefault("encoding", ""),
            () ->
                notes.warn(
                    "%s is not Unicode and is read as Windows-1252; if names look wrong, add --set encoding=NAME."
                        .formatted(place))));
  }

  private SheetFile file(Entry entry) {
    return files.computeIfAbsent(
        entry, each -> each.place.isEmpty() ? each.file.get() : Place.at(each.place, each.file));
  }

  private Area area(Entry entry) {
    List<Sheet> sheets = file(entry).sheets();
    return Area.of(sheets.isEmpty() ? new Sheet(entry.name, List.of()) : sheets.get(entry.sheet));
  }

  private Table table(Entry entry, List<Name> columns) {
    Area area = area(entry);
    int first =
        IntStream.range(0, area.lines()).filter(line -> !area.isEmpty(line)).findFirst().orElse(0);
    int top = Math.max(first, headingLine(area, columns));
    List<Heading> headings =
        IntStream.range(0, area.width())
            .mapToObj(at -> Heading.of(area.cell(top, at).text()))
            .toList();
    List<Grid.Row> rows =
        IntStream.range(top + 1, area.lines())
            .filter(line -> !area.isEmpty(line))
            .mapToObj(line -> new Grid.Row(line, 0))
            .toList();
    String decimalMark = Tables.decimalMark(new HashMap<>(settings));
    return new Table(
        new Grid(area, top, headings, rows),
        new Table.Origin(file(entry), entry.place, decimalMark, notes));
  }

  /** The first line that has the most of these headings; -1 if none has any. */
  private static int headingLine(Area area, List<Name> columns) {
    int best = -1;
    long most = 0;
    for (int line = 0; line < Math.min(HeadingLine.TOP, area.lines()); line++) {
      int at = line;
      List<String> texts =
          area.filledPositions(line).mapToObj(each -> area.cell(at, each).text()).toList();
      long count = columns.stream().filter(name -> texts.stream().anyMatch(name::matches)).count();
      if (count > most) {
        most = count;
        best = line;
      }
    }
    return best;
  }
}
