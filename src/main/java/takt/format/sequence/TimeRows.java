package takt.format.sequence;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import takt.format.Json;
import takt.format.table.Column;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Names;

/** A table of times with a row per model and station, as databases and data frames keep it. */
public final class TimeRows {
  private TimeRows() {}

  public static boolean fits(Table table) {
    return table.has(Role.MODEL)
        && table.has(Role.MACHINE)
        && table.has(Role.TIME)
        && !table.candidates(Role.MODEL).get(0).holdsIds()
        && !table.has(Role.AFTER);
  }

  /** The stations are in the order in which they first appear. */
  static ObjectNode read(Table table, List<Table> others) {
    Column model = table.dropTotals(table.likeliest(Role.MODEL));
    Column station = table.required(Role.MACHINE);
    Column time = table.required(Role.TIME);
    Optional<Column> demand = table.optional(Role.DEMAND);
    List<String> ids = model.names().stream().distinct().toList();
    List<String> stations = station.names().stream().distinct().toList();
    Map<List<String>, Integer> rowOf = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      Integer earlier = rowOf.put(List.of(model.text(row), station.text(row)), row);
      if (earlier != null) {
        throw station.repeated(row, earlier);
      }
    }
    ObjectNode json = Json.object();
    stations.forEach(id -> json.withArrayProperty("stations").addObject().put("id", id));
    List<ObjectNode> models =
        ids.stream().map(id -> json.withArrayProperty("models").addObject().put("id", id)).toList();
    for (ObjectNode entry : models) {
      String id = entry.get("id").asText();
      for (String at : stations) {
        Integer row = rowOf.get(List.of(id, at));
        if (row == null) {
          throw table.error(
              "model \"%s\" has no row for station \"%s\"; add one, with the time 0 if it does no work there."
                  .formatted(Names.excerpt(id), Names.excerpt(at)));
        }
        entry.withArrayProperty("times").add(time.time(row));
        demand
            .filter(column -> !column.isBlank(row))
            .ifPresent(column -> putDemand(entry, column, row));
      }
    }
    if (demand.isEmpty() && !MixTable.readDemands(others, ids, models)) {
      table.note("there is no column of demands, so each model is one unit.");
    }
    table.warn("the stations are read in the order %s.".formatted(Names.list(stations)));
    return json;
  }

  private static void putDemand(ObjectNode model, Column demand, int row) {
    if (model.path("demand").asInt(demand.whole(row, 0)) != demand.whole(row, 0)) {
      throw demand.error(row, "another row of this model has another demand; give it one.");
    }
    model.put("demand", demand.whole(row, 0));
  }
}
