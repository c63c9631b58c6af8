package takt.format.instance;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import takt.format.Fields;
import takt.format.Json;
import takt.format.Notes;
import takt.format.Place;
import takt.format.TextFiles;
import takt.format.table.CellEdits;
import takt.format.table.NamedTables;
import takt.format.table.SheetFile;
import takt.format.table.SheetPreview;
import takt.format.table.Table;
import takt.format.table.Tables;
import takt.format.table.TimeSettings;
import takt.format.workbook.Workbooks;
import takt.spec.BadInputException;

/** An instance file as a reader sees it: its text, the files beside it, and the user's settings. */
public final class Source {
  /** What other code pages, and damaged UTF-8, look like in Windows-1252. */
  private static final Pattern FOREIGN =
      Pattern.compile("[^\\p{ASCII}]{4}|\ufffd|[ÂÃ][^\\p{ASCII}\\p{Lu}]");

  private final @Nullable Path path;
  private final Map<String, String> settings;
  private final Notes notes = new Notes();
  private final List<Table> precedence = new ArrayList<>();
  private @Nullable String text;
  private @Nullable SheetFile sheets;
  private @Nullable Tables tables;
  private boolean guessed;
  private String name;

  private Source(@Nullable Path path, String name, Map<String, String> settings) {
    this.path = path;
    this.name = name;
    this.settings = new LinkedHashMap<>(settings);
  }

  /** A file, or a folder for the formats that are one. */
  public static Source of(Path path, Map<String, String> settings) {
    Source source = new Source(path, TextFiles.stem(path), settings);
    return Files.isDirectory(path) ? source : source.holding(TextFiles.bytes(path));
  }

  /** The content of a file that has no place on a disk. */
  public static Source of(byte[] content, String name, Map<String, String> settings) {
    return new Source(null, name, settings).holding(TextFiles.requireSmall(content));
  }

  public static Source ofText(String text) {
    Source source = new Source(null, "instance", Map.of());
    source.text = TextFiles.normalise(text);
    return source;
  }

  public boolean isFolder() {
    return text == null && sheets == null;
  }

  public boolean isText() {
    return text != null;
  }

  /** Finds the file's main table, if it has one. */
  public Optional<Table> table() {
    if (text != null) {
      sheets = CellEdits.apply(SheetFile.ofText(text), settings);
    }
    tables = sheets == null ? null : Tables.in(sheets, settings, notes).orElse(null);
    if (guessed && tables != null) {
      if (FOREIGN.matcher(text()).find()) {
        throw new BadInputException(
            "the text is neither Unicode nor Windows-1252; save it as UTF-8, or add --set encoding=NAME, as in windows-1251 or Shift_JIS.");
      }
      note(
          "the text is not Unicode and is read as Windows-1252; if names look wrong, add --set encoding=NAME.");
    }
    return Optional.ofNullable(tables).map(Tables::main);
  }

  /** The sheets of a workbook or the files of a folder, each under its name. */
  public NamedTables namedTables() {
    if (text != null) {
      return NamedTables.ofText(name, text, settings, notes);
    }
    return sheets == null
        ? NamedTables.ofFolder(folder(), settings, notes)
        : NamedTables.ofWorkbook(sheets, settings, notes);
  }

  /** The cells, and what has been made of them so far; empty unless they were looked at. */
  public Optional<SheetPreview> preview() {
    return Optional.ofNullable(sheets).map(file -> new SheetPreview(file, tables));
  }

  /** The tables beside the main one. */
  public List<Table> otherTables() {
    return tables == null ? List.of() : tables.others();
  }

  /** The tables of the file that the setting {@code precedence} names; none without it. */
  public List<Table> precedenceTables() {
    String file = takeText("precedence");
    if (file.isEmpty()) {
      return List.of();
    }
    List<Table> found =
        Place.at(
            file,
            () ->
                Tables.ofPrecedence(
                    SheetFile.of(TextFiles.bytes(TextFiles.path(file))), file, notes));
    precedence.addAll(found);
    return found;
  }

  /**
   * Ends the reading of the file, whose fields are given: tells the user what was left out, and
   * brings the times among the settings to the file's unit.
   */
  public void finish(ObjectNode fields) {
    if (tables != null) {
      tables.finish(notes);
      precedence.forEach(Table::finish);
    }
    for (String key : settings.keySet()) {
      if (Tables.isTableSetting(key)) {
        throw new BadInputException(
            "%s is for a table%s, which this is not; leave it out."
                .formatted(
                    key.equals("precedence")
                        ? "--precedence"
                        : key.startsWith("column.") ? "--column" : "--set " + key,
                    key.equals("precedence") || key.equals("order") ? " of tasks" : ""));
      }
    }
    TimeSettings.resolve(settings, fields, tables == null ? null : tables.main(), notes);
  }

  /**
   * Whether the user has set a field. A demand and an available time set the cycle time, and the
   * value null takes a field away.
   */
  public boolean has(String key) {
    return !"null".equals(settings.get(key))
        && (key.equals("cycleTime")
            ? TimeSettings.giveCycleTime(settings)
            : settings.containsKey(key));
  }

  public String text() {
    if (text == null) {
      throw new BadInputException(
          isFolder()
              ? "is a folder; name a file in it."
              : "this problem cannot be read from a workbook; give it as JSON.");
    }
    return text;
  }

  /** The instance's name, unless its fields give one. */
  public String name() {
    return name;
  }

  public void rename(String newName) {
    name = newName;
  }

  /** Tells the user something that has no bearing on the answer. */
  public void note(String note) {
    notes.note(note);
  }

  /** Tells the user of something ignored or assumed that can change the answer. */
  public void warn(String warning) {
    notes.warn(warning);
  }

  public Notes notes() {
    return notes;
  }

  /** The user's values for top-level fields, without those that a reader has taken. */
  public ObjectNode settings() {
    ObjectNode json = Json.object();
    settings.forEach(
        (key, value) -> json.set(key, Place.at("--set " + key, () -> Json.parseValue(value))));
    return json;
  }

  /** Takes a setting that steers the reader and is no field of the instance. */
  public int take(String key, int min, int max, int fallback) {
    int value = new Fields(settings()).integer(key, min, max, fallback);
    settings.remove(key);
    return value;
  }

  /** The same for a text; empty if it is not given. */
  public String takeText(String key) {
    return Objects.requireNonNullElse(settings.remove(key), "");
  }

  /** The name of this folder, or of the one that holds this file. */
  public String folderName() {
    return String.valueOf(folder().toAbsolutePath().normalize().getFileName());
  }

  /** Reads another file of that folder; an error names it. */
  public <T> T beside(String file, Function<String, T> reader) {
    return Place.at(file, () -> reader.apply(TextFiles.read(folder().resolve(file))));
  }

  private Path folder() {
    if (path == null) {
      throw new BadInputException("this format has several files, so it cannot be read from text.");
    }
    return isFolder() ? path : path.resolveSibling(".");
  }

  private Source holding(byte[] bytes) {
    if (Workbooks.isWorkbook(bytes)) {
      sheets = CellEdits.apply(SheetFile.ofWorkbook(bytes), settings);
    } else {
      text = TextFiles.decode(bytes, takeText("encoding"), () -> guessed = true);
    }
    return this;
  }
}
