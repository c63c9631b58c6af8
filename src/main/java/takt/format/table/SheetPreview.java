package takt.format.table;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.format.sheet.Sheet;
import takt.spec.Names;

/**
 * A file's cells with what was made of them, for a front end to show.
 *
 * @param tables null if the reading ended before they were found
 */
public record SheetPreview(SheetFile file, @Nullable Tables tables) {
  /** What {@link Table#place} writes: a row and a column in either order, or one of them. */
  private static final Pattern PLACE =
      Pattern.compile(
          "(?:column ([A-Z]{1,3})(?:, )?)?(?:row (\\d{1,7})(?:, column ([A-Z]{1,3}))?)?\\b");

  private static final Pattern LOOP = Pattern.compile("form a loop: .+? > (.+?)(?: > |;)");

  /** The roles that only a plan or a project's export has. */
  private static final List<Role> NOT_OFFERED =
      List.of(Role.EXIT_LANE, Role.ROUND, Role.ASSEMBLY, Role.SUMMARY, Role.LAG, Role.UNUSED);

  /**
   * Adds the visible sheets, the main table's columns, and the roles that a column may be given.
   */
  public void write(ObjectNode json) {
    ArrayNode sheets = json.putArray("sheets");
    for (Sheet sheet : shown()) {
      ArrayNode rows = sheets.addObject().put("name", sheet.name()).putArray("rows");
      for (var row : sheet.rows()) {
        ArrayNode cells = rows.addArray();
        row.forEach(cell -> cells.add(cell.text()));
      }
    }
    if (tables != null) {
      json.set("table", json(tables.main()));
    }
    ArrayNode roles = json.putArray("roles");
    Stream.of(Role.values())
        .filter(role -> !NOT_OFFERED.contains(role))
        .forEach(role -> roles.addObject().put("id", role.label()).put("title", role.title()));
  }

  /** The sheet, and the row or the column or both, that an error is about. They count from 0. */
  public Optional<ObjectNode> placeOf(String error) {
    return placeNamedBy(error).or(() -> placeOfLoop(error).flatMap(this::placeNamedBy));
  }

  /** A loop is found only among the tasks, so its error names no cell. This is its first link's. */
  private Optional<String> placeOfLoop(String error) {
    Matcher loop = LOOP.matcher(error);
    if (tables == null || !loop.find()) {
      return Optional.empty();
    }
    Table table = tables.main();
    return columnReadAs(Role.TASK, table)
        .flatMap(
            key ->
                table.rows().filter(row -> key.text(row).equals(loop.group(1))).boxed().findFirst())
        .flatMap(
            row -> columnReadAs(Role.AFTER, table).map(after -> table.place(row, after.index())));
  }

  private static Optional<Column> columnReadAs(Role role, Table table) {
    return table.columns().stream()
        .filter(column -> table.readAs(column).equals(Optional.of(role.title())))
        .findFirst();
  }

  private Optional<ObjectNode> placeNamedBy(String error) {
    List<Sheet> sheets = shown();
    for (int index = 0; index < sheets.size(); index++) {
      String prefix =
          sheets.size() == 1 && !error.startsWith("sheet ")
              ? ""
              : "sheet \"%s\": ".formatted(Names.excerpt(sheets.get(index).name()));
      Matcher place =
          PLACE.matcher(error.startsWith(prefix) ? error.substring(prefix.length()) : "");
      if (place.lookingAt() && place.end() > 0) {
        return Optional.of(json(place).put("sheet", index));
      }
    }
    return Optional.empty();
  }

  private List<Sheet> shown() {
    Sheet main = tables == null ? null : tables.main().grid().area().sheet();
    return file.sheets().stream()
        .filter(sheet -> (!sheet.hidden() && !sheet.rows().isEmpty()) || sheet.equals(main))
        .toList();
  }

  private static ObjectNode json(Matcher place) {
    ObjectNode json = Json.object();
    String letters = place.group(1) == null ? place.group(3) : place.group(1);
    if (place.group(2) != null) {
      json.put("row", Integer.parseInt(place.group(2)) - 1);
    }
    return letters == null ? json : json.put("column", CellEdits.columnOf(letters));
  }

  /** Where a table runs across, its columns are rows of the sheet, and its headings a column. */
  private ObjectNode json(Table table) {
    Area area = table.grid().area();
    int headings = table.grid().headingLine();
    ObjectNode json =
        Json.object()
            .put("sheet", shown().indexOf(area.sheet()))
            .put("across", area.across())
            .put("headings", headings < 0 ? -1 : area.firstLine() + headings);
    ArrayNode columns = json.putArray("columns");
    table.columns().stream()
        .filter(column -> !column.isVoid())
        .forEach(
            column ->
                columns
                    .addObject()
                    .put("index", area.firstPosition() + column.index())
                    .put("name", ColumnChoices.nameOf(column, table))
                    .put("readAs", table.readAs(column).orElse(null)));
    return json;
  }
}
