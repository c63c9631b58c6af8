package takt.io;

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
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import takt.InputException;
import takt.io.table.Table;
import takt.io.table.Tables;

/** An instance file as a reader sees it: its text, the files beside it, and the user's settings. */
public final class Source {
  /** What other code pages, and damaged UTF-8, look like in Windows-1252. */
  private static final Pattern FOREIGN =
      Pattern.compile("[^\\p{ASCII}]{4}|\ufffd|[ÂÃ][^\\p{ASCII}\\p{Lu}]");

  private final @Nullable Path path;
  private final Map<String, String> settings;
  private final List<String> notes = new ArrayList<>();
  private @Nullable String text;
  private @Nullable Table workbook;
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
    if (!Files.isDirectory(path)) {
      byte[] bytes = TextFiles.bytes(path);
      if (Tables.isWorkbook(bytes)) {
        source.workbook =
            Tables.inWorkbook(bytes, source.takeText("sheet"), source.decimalMark(), source::note);
      } else {
        source.text =
            TextFiles.decode(bytes, source.takeText("encoding"), () -> source.guessed = true);
      }
    }
    return source;
  }

  public static Source ofText(String text) {
    Source source = new Source(null, "instance", Map.of());
    source.text = TextFiles.normalise(text);
    return source;
  }

  public boolean isFolder() {
    return text == null && workbook == null;
  }

  public boolean isText() {
    return text != null;
  }

  /** The file's table, if it is one. */
  public Optional<Table> table() {
    Optional<Table> table =
        text == null
            ? Optional.ofNullable(workbook)
            : Tables.inText(text, decimalMark(), this::note);
    if (guessed && table.isPresent()) {
      if (FOREIGN.matcher(text()).find()) {
        throw new InputException(
            "the text is neither Unicode nor Windows-1252; save it as UTF-8, or add --set encoding=NAME, as in windows-1251 or Shift_JIS.");
      }
      note(
          "the text is not Unicode and is read as Windows-1252; if names look wrong, add --set encoding=NAME.");
    }
    return table;
  }

  /** Rewrites a setting, if it is given. */
  public void adjust(String key, UnaryOperator<String> change) {
    settings.computeIfPresent(
        key, (same, value) -> Place.at("--set " + key, () -> change.apply(value)));
  }

  public String text() {
    if (text == null) {
      throw new InputException(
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

  /** Tells the user of something that was left out or assumed. */
  public void note(String note) {
    notes.add(note);
  }

  public List<String> notes() {
    return List.copyOf(notes);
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
      throw new InputException("this format has several files, so it cannot be read from text.");
    }
    return isFolder() ? path : path.resolveSibling(".");
  }

  private String takeText(String key) {
    return Objects.requireNonNullElse(settings.remove(key), "");
  }

  private String decimalMark() {
    String mark = takeText("decimalMark");
    if (!mark.matches("[.,]?")) {
      throw new InputException(
          "--set decimalMark: found \"%s\"; give . or ,".formatted(Names.excerpt(mark)));
    }
    return mark;
  }
}
