package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.format.Fields;
import takt.spec.balancing.Salbp1Instance;
import takt.spec.balancing.Tasks;

/** The fields of a SALBP-1 instance. */
public final class Salbp1Format extends LineFormat<Salbp1Instance> {
  @Override
  public List<String> fields() {
    return List.of("cycleTime", ParallelFormat.FIELD, "tasks");
  }

  @Override
  public Salbp1Instance readInstance(Fields fields) {
    require(fields, "cycleTime", "the cycle time", "60");
    // Only its type is checked: where it is true, the instance is read as a parallel one.
    fields.flag(ParallelFormat.FIELD, false);
    Tasks tasks = readTasks(fields, List.of(fields.amount("cycleTime")));
    return new Salbp1Instance(tasks, time(fields, "cycleTime", tasks.units()));
  }

  @Override
  public void writeInstance(Salbp1Instance instance, ObjectNode json) {
    json.put("cycleTime", instance.tasks().units().toUser(instance.cycleTime()));
    writeTasks(instance.tasks(), json);
  }

  @Override
  protected boolean isChosenBy(List<String> fields) {
    return fields.contains("cycleTime");
  }
}
