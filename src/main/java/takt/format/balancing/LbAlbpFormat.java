package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.format.Fields;
import takt.spec.balancing.LbAlbpInstance;
import takt.spec.balancing.Salbp2Instance;

/** The fields of a lexicographic instance, which are those of SALBP-2. */
public final class LbAlbpFormat extends LineFormat<LbAlbpInstance> {
  @Override
  public List<String> fields() {
    return List.of("stations", "tasks");
  }

  @Override
  public LbAlbpInstance readInstance(Fields fields) {
    require(fields, "stations", "the number of stations", "5");
    return new LbAlbpInstance(
        new Salbp2Instance(
            readTasks(fields, List.of()),
            fields.integer("stations", 1, LbAlbpInstance.MAX_STATIONS)));
  }

  @Override
  public void writeInstance(LbAlbpInstance instance, ObjectNode json) {
    writeTasks(instance.tasks(), json.put("stations", instance.bottleneck().stations()));
  }
}
