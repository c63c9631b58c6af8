package takt.sequence;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import takt.io.Json;
import takt.io.table.Column;
import takt.io.table.Role;
import takt.io.table.Table;

/** A table with a row per model, as the fields of a JSON instance. */
public final class MixTable {
  private final Table table;
  private final ObjectNode json = Json.object();
  private final List<ObjectNode> models;

  /** Reads the ids, the demands and the frozen positions. */
  public MixTable(Table table) {
    this.table = table;
    List<String> ids = table.ids(table.likeliest(Role.MODEL));
    models =
        ids.stream().map(id -> json.withArrayProperty("models").addObject().put("id", id)).toList();
    table
        .optional(Role.DEMAND)
        .ifPresentOrElse(
            demand -> table.rows().forEach(row -> model(row).put("demand", demand.whole(row, 0))),
            () -> table.note("there is no column of demands, so each row is one unit."));
    table.optional(Role.FROZEN).ifPresent(column -> readFrozen(column, ids));
  }

  public ObjectNode json() {
    return json;
  }

  public ObjectNode model(int row) {
    return models.get(row);
  }

  /** Every other column of numbers is a station. */
  public MixTable withTimes() {
    for (Column column : others("station", Column::holdsNumbers)) {
      json.withArrayProperty("stations").addObject().put("id", column.title());
      table.rows().forEach(row -> model(row).withArrayProperty("times").add(column.time(row)));
    }
    return this;
  }

  /** Every other column of numbers or marks is a component. */
  public MixTable withUsage() {
    for (Column column : others("component", each -> holdsQuantities(table, each))) {
      json.withArrayProperty("components").addObject().put("id", column.title());
      table
          .rows()
          .forEach(
              row ->
                  model(row).withObjectProperty("usage").put(column.title(), column.quantity(row)));
    }
    return this;
  }

  public static boolean holdsQuantities(Table table, Column column) {
    return column.holdsNumbers()
        || table.rows().anyMatch(row -> column.text(row).matches("(?i)x|yes|true"));
  }

  private List<Column> others(String kind, Predicate<Column> holds) {
    List<Column> named = table.candidates(Role.MODEL);
    List<Column> columns =
        table.others().stream()
            .filter(column -> !named.contains(column))
            .filter(holds)
            .map(table::take)
            .toList();
    if (columns.isEmpty()) {
      throw table.error("there is no column of numbers; add one for each %s.".formatted(kind));
    }
    table.note(
        "the %ss are %s."
            .formatted(
                kind, columns.stream().map(Column::title).collect(Collectors.joining(", "))));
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
    Frozen.write(rowAt.values().stream().map(ids::get).toList(), json);
  }
}
