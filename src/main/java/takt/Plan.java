package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import takt.format.Fields;
import takt.format.Format;
import takt.format.Json;
import takt.format.Place;
import takt.format.TextFiles;
import takt.format.table.PlanTable;
import takt.format.table.SheetFile;
import takt.format.table.Tables;
import takt.format.workbook.Workbooks;

/** A solution in the JSON shape of its problem. It is checked when it meets an instance. */
public final class Plan {
  private final ObjectNode solution;
  private final String source;

  /** The result that it was read from; empty if it came by itself. */
  private final ObjectNode result;

  private final boolean fromTable;

  Plan(ObjectNode solution, String source) {
    this(solution, source, Json.object(), false);
  }

  private Plan(ObjectNode solution, String source, ObjectNode result, boolean fromTable) {
    this.result = result;
    this.fromTable = fromTable;
    this.solution = solution;
    this.source = source;
  }

  /** Reads a result file, a bare solution object, or a plan as a table. */
  public static Plan read(Path file) {
    return InputException.from(
        () ->
            Place.at(
                file,
                () -> {
                  byte[] bytes = TextFiles.bytes(file);
                  String text =
                      Workbooks.isWorkbook(bytes) ? "" : TextFiles.decode(bytes, "", () -> {});
                  return Json.resembles(text)
                      ? of(text, file.toString())
                      : new Plan(
                          PlanTable.read(Tables.ofPlan(SheetFile.of(bytes))),
                          file.toString(),
                          Json.object(),
                          true);
                }));
  }

  /** Reads the text of a result or of a bare solution object. */
  public static Plan parse(String json) {
    return InputException.from(() -> of(TextFiles.normalise(json), "the plan"));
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

  ObjectNode result() {
    return result;
  }

  /**
   * In a table, a column of colours is part of the plan only where the problem chooses them.
   *
   * @param instance writes the fields of the instance, whose ids a table may have lost zeros of
   */
  <S> S read(Format<?, S> format, Consumer<ObjectNode> instance) {
    ObjectNode json = solution;
    if (fromTable) {
      ObjectNode fields = Json.object();
      instance.accept(fields);
      json = (ObjectNode) PlanTable.withIdsOf(fields, solution);
      if (json.has("sequence") && !format.choosesColors()) {
        json.remove("colors");
      }
    }
    Fields plan = new Fields(json);
    return Place.at(source, () -> format.readSolution(plan));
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
      return new Plan(solution, source, json, false);
    }
    throw result.error("solution", "this result holds no plan; give one that does.");
  }
}
