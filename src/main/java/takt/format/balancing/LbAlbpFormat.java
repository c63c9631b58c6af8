package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.format.Fields;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.Salbp2Data;

/** The fields of a lexicographic instance, which are those of SALBP-2. */
public final class LbAlbpFormat extends LineFormat<LbAlbpData> {
  @Override
  public List<String> fields() {
    return List.of("stations", "tasks");
  }

  @Override
  public LbAlbpData readInstance(Fields fields) {
    require(fields, "stations", "the number of stations", "5");
    return new LbAlbpData(
        new Salbp2Data(
            readTasks(fields, List.of()), fields.integer("stations", 1, LbAlbpData.MAX_STATIONS)));
  }

  @Override
  public void writeInstance(LbAlbpData instance, ObjectNode json) {
    writeTasks(instance.tasks(), json.put("stations", instance.bottleneck().stations()));
  }
}
