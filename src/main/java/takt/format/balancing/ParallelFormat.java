package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.format.Fields;
import takt.spec.balancing.ParallelInstance;

/** The fields of a SALBP-1 instance with parallel stations. */
public final class ParallelFormat extends LineFormat<ParallelInstance> {
  public static final String FIELD = "parallelStations";

  private final Salbp1Format plain = new Salbp1Format();

  @Override
  public List<String> fields() {
    return plain.fields();
  }

  @Override
  public ParallelInstance readInstance(Fields fields) {
    return new ParallelInstance(plain.readInstance(fields));
  }

  @Override
  public void writeInstance(ParallelInstance instance, ObjectNode json) {
    plain.writeInstance(instance.line(), json.put(FIELD, true));
  }
}
