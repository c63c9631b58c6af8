package takt.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import takt.format.Fields;
import takt.format.Json;
import takt.format.Place;
import takt.format.TextFiles;
import takt.format.instance.Format;
import takt.format.table.PlanTable;
import takt.format.table.SheetFile;
import takt.format.table.Tables;
import takt.format.workbook.Workbooks;

/**
 * A solution as the user gave it, which is read when it meets an instance.
 *
 * @param source what messages call it
 * @param result the result that it was read from; empty if it came by itself
 */
public record GivenPlan(ObjectNode solution, String source, ObjectNode result, boolean fromTable) {
  public static GivenPlan of(ObjectNode solution, String source) {
    return new GivenPlan(solution, source, Json.object(), false);
  }

  public static GivenPlan read(Path file) {
    return Place.at(
        file,
        () -> {
          byte[] bytes = TextFiles.bytes(file);
          String text = Workbooks.isWorkbook(bytes) ? "" : TextFiles.decode(bytes, "", () -> {});
          return Json.resembles(text)
              ? parse(text, file.toString())
              : new GivenPlan(
                  PlanTable.read(Tables.ofPlan(SheetFile.of(bytes))),
                  file.toString(),
                  Json.object(),
                  true);
        });
  }

  /** Reads the text of a result or of a bare solution. */
  public static GivenPlan parse(String text, String source) {
    ObjectNode json = Json.parseObject(TextFiles.normalise(text));
    if (!json.has("solution")) {
      return of(json, source);
    }
    Fields result = new Fields(json);
    if (result.has("formatVersion")
        && result.integer("formatVersion", 1, Integer.MAX_VALUE) > RunResult.FORMAT_VERSION) {
      throw result.error(
          "formatVersion", "the file was written by a newer Takt; upgrade to read it.");
    }
    if (json.get("solution") instanceof ObjectNode solution) {
      return new GivenPlan(solution, source, json, false);
    }
    throw result.error("solution", "this result holds no plan; give one that does.");
  }

  /** In a table, a column of colours is part of the plan only where the problem chooses them. */
  <I, S> S solutionOf(Format<I, S> format, I instance) {
    ObjectNode json = solution;
    if (fromTable) {
      ObjectNode fields = Json.object();
      format.writeInstance(instance, fields);
      json =
          Place.at(
              source,
              () -> format.fromPlanTable((ObjectNode) PlanTable.withIdsOf(fields, solution)));
      if (json.has("sequence") && !format.choosesColors()) {
        json.remove("colors");
      }
    }
    Fields plan = new Fields(json);
    return Place.at(source, () -> format.readSolution(plan));
  }
}
