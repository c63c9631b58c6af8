package takt.sequence;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.io.Fields;
import takt.io.Json;

/** A solution: the model of each car, in line order. */
public record Sequence(List<String> cars) {
  public Sequence {
    cars = List.copyOf(cars);
  }

  /** Reads a solution that is nothing but a sequence. */
  public static Sequence read(Fields fields) {
    fields.allowOnly(List.of("sequence"));
    return read(fields, "sequence");
  }

  /** Reads one field as a sequence. */
  public static Sequence read(Fields fields, String key) {
    if (!fields.has(key)) {
      throw fields.error(key, "missing; give the list of model ids.");
    }
    return new Sequence(fields.ids(key));
  }

  public ObjectNode json() {
    ObjectNode json = Json.object();
    cars.forEach(json.putArray("sequence")::add);
    return json;
  }

  public int length() {
    return cars.size();
  }
}
