package takt.format.sequence;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.format.Json;
import takt.format.table.Column;
import takt.format.table.References;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.BadInputException;
import takt.spec.Names;

/** A table with a row per model, as the fields of a JSON instance. */
public final class MixTable {
  private final Table table;
  private final Column key;
  private final ObjectNode json = Json.object();
  private final List<ObjectNode> models;
  private final boolean hasDemands;

  /**
   * Reads the ids, the demands and the frozen positions, and leaves the table with one row per
   * model.
   *
   * @param others the file's other tables, of which one may hold the demands
   */
  public MixTable(Table table, List<Table> others) {
    this(table, others, List.of());
  }

  /** The same, where the columns {@code taken} describe the models and have been taken already. */
  public MixTable(Table table, List<Table> others, List<Column> taken) {
    this.table = table;
    boolean headed = table.has(Role.MODEL);
    key = table.key(Role.MODEL);
    Optional<Column> demand =
        headed || table.has(Role.DEMAND) ? table.optional(Role.DEMAND) : demandByCells();
    Map<String, Long> demands = joinRepeatedRows(demand, taken);
    List<String> ids = table.ids(key);
    models =
        ids.stream()
            .map(
                id ->
                    json.withArrayProperty("models")
                        .addObject()
                        .put("id", id)
                        .put("demand", demands.get(id)))
            .toList();
    hasDemands = demand.isPresent() || readDemands(others, ids, models);
    if (!hasDemands) {
      tellOfSingleUnits();
    }
    table.optional(Role.FROZEN).ifPresent(column -> readFrozen(column, ids));
  }

  /** A table of times, with a column per station or with a row per model and station. */
  public static ObjectNode ofTimes(Table table, List<Table> others) {
    return TimeRows.fits(table)
        ? TimeRows.read(table, others)
        : new MixTable(table, others).withTimes().json();
  }

  /** A table that holds nothing but demands, so that any other column of numbers may be them. */
  public static ObjectNode ofDemands(Table table, List<Table> others) {
    MixTable models = new MixTable(table, others);
    if (!models.hasDemands && table.unknown().stream().anyMatch(Column::holdsWholeNumbers)) {
      throw table.missing(Role.DEMAND);
    }
    return models.json;
  }

  public ObjectNode json() {
    return json;
  }

  public ObjectNode model(int row) {
    return models.get(row);
  }

  /** Every other column of numbers or marks is a component. */
  public MixTable withUsage() {
    for (Column column : others("component", MixTable::holdsQuantities)) {
      json.withArrayProperty("components").addObject().put("id", column.title());
      table
          .rows()
          .forEach(
              row ->
                  model(row).withObjectProperty("usage").put(column.title(), column.quantity(row)));
    }
    return this;
  }

  public static boolean holdsQuantities(Column column) {
    return column.holdsNumbers()
        || column.holdsMarks()
        || column
            .filledRows()
            .anyMatch(
                row -> column.text(row).matches("(?i)x|yes|true") || column.isUnreadable(row));
  }

  /** Reads the demands from another table, if one has nothing else to say of these models. */
  static boolean readDemands(List<Table> others, List<String> ids, List<ObjectNode> models) {
    List<Table> found =
        others.stream().filter(other -> other.has(Role.MODEL) && other.has(Role.DEMAND)).toList();
    if (found.isEmpty()) {
      return false;
    }
    if (found.size() > 1) {
      throw found.get(1).error("%s gives demands too; keep one of them.".formatted(found.get(0)));
    }
    Table table = found.get(0);
    Column model = table.key(Role.MODEL);
    Column demand = table.required(Role.DEMAND);
    References known = new References("model", ids);
    models.forEach(each -> each.put("demand", 0));
    List<String> listed = table.ids(model);
    table
        .rows()
        .forEach(
            row ->
                known
                    .in(model, row)
                    .forEach(at -> models.get(at).put("demand", demand.whole(row, 0))));
    table.note("the demands are read from this table.");
    if (listed.size() < ids.size()) {
      table.warn("the models that it does not list have no demand.");
    }
    return true;
  }

  /** Every other column of numbers is a station. */
  private MixTable withTimes() {
    for (Column column : others("station", MixTable::holdsTimes)) {
      json.withArrayProperty("stations").addObject().put("id", column.title());
      table.rows().forEach(row -> model(row).withArrayProperty("times").add(column.time(row)));
    }
    return this;
  }

  private static boolean holdsTimes(Column column) {
    return (column.holdsNumbers() || column.filledRows().anyMatch(column::isUnreadable))
        && Stream.of(Role.DUE, Role.WEIGHT, Role.UNUSED).noneMatch(column::suggests);
  }

  /** Where the headings say nothing, the demand is the only column that could hold one. */
  private Optional<Column> demandByCells() {
    List<Column> possible = possibleDemands();
    if (possible.size() > 1) {
      throw new BadInputException(
          "%s If each row is one unit, add %s."
              .formatted(
                  table.ambiguous(Role.DEMAND, possible).getMessage(),
                  table.flag(Role.MODEL, key)));
    }
    return table.byCells(Role.DEMAND, possible::contains);
  }

  /** Unknown columns of whole numbers, but not marks, nor one of a series such as M1, M2, M3. */
  private List<Column> possibleDemands() {
    List<Column> unknown = table.unknown();
    Map<String, Long> series =
        unknown.stream().collect(Collectors.groupingBy(Column::stem, Collectors.counting()));
    return unknown.stream()
        .filter(
            column ->
                column.holdsWholeNumbers() && !column.filledRows().allMatch(column::isMarkOrNone))
        .filter(
            column ->
                series.getOrDefault(column.stem(), 0L) == 1
                    && !column.title().isEmpty()
                    && !column.hasUnitOfTime())
        .toList();
  }

  private void tellOfSingleUnits() {
    String text = "there is no column of demands, so each row is one unit";
    possibleDemands().stream()
        .findFirst()
        .ifPresentOrElse(
            column ->
                table.warn(
                    "%s; if %s holds them, add %s."
                        .formatted(text, column, table.flag(Role.DEMAND, column))),
            () -> table.note(text + "."));
  }

  /** Rows of one model that agree in all else are orders for it, and their demands add up. */
  private Map<String, Long> joinRepeatedRows(Optional<Column> demand, List<Column> taken) {
    List<Column> values =
        Stream.concat(taken.stream(), table.rest().stream())
            .filter(column -> table.size() < 3 || !column.countsRows())
            .filter(column -> !column.suggests(Role.REMARK))
            .toList();
    Map<String, Integer> firstRow = new HashMap<>();
    Map<String, Long> demands = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      int at = row;
      int first = firstRow.computeIfAbsent(key.required(row), id -> at);
      if (values.stream().anyMatch(column -> !column.text(at).equals(column.text(first)))) {
        throw key.repeated(row, first);
      }
      // A demand that is merged over several rows of one model is given once.
      if (first == row || demand.filter(column -> column.isMerged(at)).isEmpty()) {
        demands.merge(
            key.text(row), demand.map(column -> (long) column.whole(at, 0)).orElse(1L), Long::sum);
      }
    }
    if (firstRow.size() < table.size()) {
      table.warn("the rows of a model that is listed more than once are added up.");
      table.drop(row -> firstRow.getOrDefault(key.text(row), row) != row);
    }
    return demands;
  }

  private List<Column> others(String kind, Predicate<Column> holds) {
    List<Column> named = table.candidates(Role.MODEL);
    List<Column> columns =
        table.others().stream()
            .filter(column -> !named.contains(column) && !column.suggests(Role.REMARK))
            .filter(column -> !(column.index() < key.index() && column.countsRows()))
            .filter(holds)
            .map(column -> table.take("A " + kind, column))
            .toList();
    if (columns.isEmpty()) {
      throw table.error("there is no column of numbers; add one for each %s.".formatted(kind));
    }
    String text =
        "the %ss are %s.".formatted(kind, Names.list(columns.stream().map(Column::title).toList()));
    // Columns such as M1, M2 and M3 leave no doubt, but "Price" beside them might be taken too.
    if (columns.stream().map(Column::stem).distinct().count() > 1) {
      table.warn(text + " --column ignore=HEADING leaves one out.");
    } else {
      table.note(text);
    }
    return columns;
  }

  private void readFrozen(Column column, List<String> ids) {
    TreeMap<Integer, Integer> rowAt = new TreeMap<>();
    table
        .rows()
        .forEach(
            row ->
                column
                    .numbers(row)
                    .forEach(
                        position -> {
                          if (rowAt.put(position, row) != null) {
                            throw column.error(
                                row,
                                "position %d is given twice; give it to one model."
                                    .formatted(position));
                          }
                        }));
    if (!rowAt.isEmpty() && rowAt.lastKey() > rowAt.size()) {
      throw column.error(
          rowAt.lastEntry().getValue(),
          "position %d is frozen, but an earlier one is not; only the start can be frozen."
              .formatted(rowAt.lastKey()));
    }
    SequenceFields.writeFrozen(rowAt.values().stream().map(ids::get).toList(), json);
  }
}
