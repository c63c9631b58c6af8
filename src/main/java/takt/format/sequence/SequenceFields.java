package takt.format.sequence;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.format.Fields;
import takt.format.Json;
import takt.spec.Catalogue;
import takt.spec.sequence.Frozen;
import takt.spec.sequence.Sequence;

/** A sequence, and a frozen start, in JSON. */
public final class SequenceFields {
  private SequenceFields() {}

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

  public static ObjectNode json(Sequence sequence) {
    ObjectNode json = Json.object();
    sequence.cars().forEach(json.putArray("sequence")::add);
    return json;
  }

  /** Reads the frozen start, for models with these demands. */
  public static List<String> readFrozen(Fields fields, Catalogue models, int[] demand) {
    int[] left = demand.clone();
    for (String id : fields.ids(Frozen.NAME)) {
      int model = fields.require(models, id, Frozen.NAME);
      if (left[model]-- == 0) {
        throw fields.error(
            Frozen.NAME,
            "it holds model \"%s\" more often than its demand of %d, which must include the frozen ones."
                .formatted(id, demand[model]));
      }
    }
    return fields.ids(Frozen.NAME);
  }

  public static void writeFrozen(List<String> frozen, ObjectNode json) {
    frozen.forEach(id -> json.withArrayProperty(Frozen.NAME).add(id));
  }
}
