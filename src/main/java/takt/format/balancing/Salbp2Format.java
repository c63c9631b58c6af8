package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.format.Fields;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp2Instance;

/** The fields of a SALBP-2 instance. */
public final class Salbp2Format extends LineFormat<Salbp2Instance> {
  @Override
  public List<String> fields() {
    return List.of("stations", "tasks");
  }

  @Override
  public Salbp2Instance readInstance(Fields fields) {
    require(fields, "stations", "the number of stations", "5");
    return new Salbp2Instance(
        readTasks(fields, List.of()), fields.integer("stations", 1, LineBalance.MAX_STATIONS));
  }

  @Override
  public void writeInstance(Salbp2Instance instance, ObjectNode json) {
    json.put("stations", instance.stations());
    writeTasks(instance.tasks(), json);
  }

  @Override
  protected boolean isChosenBy(List<String> fields) {
    return fields.contains("stations");
  }
}
