package takt.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.InputException;

/** An instance file as a reader sees it: its text, the files beside it, and the user's settings. */
public final class Source {
  private final @Nullable Path path;
  private final @Nullable String text;
  private final Map<String, String> settings;
  private final List<String> notes = new ArrayList<>();
  private String name;

  private Source(
      @Nullable Path path, @Nullable String text, String name, Map<String, String> settings) {
    this.path = path;
    this.text = text;
    this.name = name;
    this.settings = new LinkedHashMap<>(settings);
  }

  /** A file, or a folder for the formats that are one. */
  public static Source of(Path path, Map<String, String> settings) {
    return new Source(
        path,
        Files.isDirectory(path) ? null : TextFiles.read(path),
        TextFiles.stem(path),
        settings);
  }

  public static Source ofText(String text) {
    return new Source(null, TextFiles.normalise(text), "instance", Map.of());
  }

  public boolean isFolder() {
    return text == null;
  }

  public String text() {
    if (text == null) {
      throw new InputException("is a folder; name a file in it.");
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
}
