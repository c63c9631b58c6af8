package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import takt.io.Fields;
import takt.io.Format;
import takt.io.Json;
import takt.io.Place;
import takt.io.TextFiles;

/** A solution in the JSON shape of its problem. It is checked when it meets an instance. */
public final class Plan {
  private final ObjectNode solution;
  private final String source;

  Plan(ObjectNode solution, String source) {
    this.solution = solution;
    this.source = source;
  }

  /** Reads a result file or a bare solution object. */
  public static Plan read(Path file) {
    return Place.at(file, () -> of(TextFiles.read(file), file.toString()));
  }

  /** Reads the text of a result or of a bare solution object. */
  public static Plan parse(String json) {
    return of(TextFiles.normalise(json), "the plan");
  }

  /** The solution as maps, lists, strings and numbers. */
  public Map<String, Object> toMap() {
    return Json.toMap(solution);
  }

  /** The solution object, on one line. */
  public String toJson() {
    return Json.line(solution);
  }

  @Override
  public String toString() {
    return toJson();
  }

  ObjectNode json() {
    return solution;
  }

  String source() {
    return source;
  }

  <S> S read(Format<?, S> format) {
    return Place.at(source, () -> format.readSolution(new Fields(solution)));
  }

  private static Plan of(String text, String source) {
    ObjectNode json = Json.parseObject(text);
    if (!json.has("solution")) {
      return new Plan(json, source);
    }
    Fields result = new Fields(json);
    if (result.has("formatVersion")
        && result.integer("formatVersion", 1, Integer.MAX_VALUE) > Outcome.FORMAT_VERSION) {
      throw result.error(
          "formatVersion", "the file was written by a newer Takt; upgrade to read it.");
    }
    if (json.get("solution") instanceof ObjectNode solution) {
      return new Plan(solution, source);
    }
    throw result.error("solution", "this result holds no plan; give one that does.");
  }
}
