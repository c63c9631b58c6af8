package takt.format.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.instance.Source;
import takt.spec.Units;
import takt.spec.balancing.Salbp1Instance;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Tsalbp1Instance;

/** The fields of a TSALBP-1 instance. */
public final class Tsalbp1Format extends LineFormat<Tsalbp1Instance> {
  /** A station area that is whatever the cycle time is, as in the benchmark. */
  private static final String AS_CYCLE = "cycleTime";

  @Override
  public List<String> fields() {
    return List.of("cycleTime", "stationArea", "tasks");
  }

  @Override
  protected List<String> taskFields() {
    return List.of("area");
  }

  @Override
  public ObjectNode readLegacy(Source source) {
    ObjectNode json = super.readLegacy(source);
    JsonNode tasks = json.get("tasks");
    for (int task = 0; task < tasks.size(); task++) {
      ((ObjectNode) tasks.get(task)).set("area", tasks.get(tasks.size() - 1 - task).get("time"));
    }
    source.warn(
        "the file has no areas; as in the benchmark, they are the times in reverse order, and stationArea is the cycle time unless it is set.");
    return json.put("stationArea", AS_CYCLE);
  }

  @Override
  public Tsalbp1Instance readInstance(Fields fields) {
    require(fields, "cycleTime", "the cycle time", "60");
    require(fields, "stationArea", "the area of a station", "400");
    String areaKey = fields.text("stationArea").equals(AS_CYCLE) ? AS_CYCLE : "stationArea";
    Tasks tasks = readTasks(fields, List.of(fields.amount("cycleTime")));
    List<Fields> entries = taskEntries(fields);
    Units units =
        fields.units(
            "areas",
            Stream.concat(Stream.of(fields.amount(areaKey)), amounts(entries, "area").stream())
                .toList(),
            Units.sum(amounts(entries, "area")));
    int[] areas =
        entries.stream()
            .mapToInt(entry -> entry.has("area") ? time(entry, "area", units) : 0)
            .toArray();
    requireSmallTotal(fields, areas, "areas");
    return new Tsalbp1Instance(
        new Salbp1Instance(tasks, time(fields, "cycleTime", tasks.units())),
        areas,
        positive(fields, areaKey, units),
        units);
  }

  @Override
  public void writeInstance(Tsalbp1Instance instance, ObjectNode json) {
    json.put("cycleTime", instance.tasks().units().toUser(instance.inTime().cycleTime()))
        .put("stationArea", instance.areaUnits().toUser(instance.stationArea()));
    writeTasks(
        instance.tasks(),
        json,
        (task, entry) -> entry.put("area", instance.areaUnits().toUser(instance.areas()[task])));
  }

  @Override
  protected boolean isChosenBy(List<String> fields) {
    return fields.contains("stationArea");
  }
}
