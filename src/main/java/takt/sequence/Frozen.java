package takt.sequence;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.io.Catalogue;
import takt.io.Fields;

/** The start of a sequence that has been released, and can no longer change. */
public final class Frozen {
  public static final String FIELD = "frozen";

  private Frozen() {}

  /** Reads it, for models with these demands. */
  public static List<String> read(Fields fields, Catalogue models, int[] demand) {
    int[] left = demand.clone();
    for (String id : fields.ids(FIELD)) {
      int model = fields.require(models, id, FIELD);
      if (left[model]-- == 0) {
        throw fields.error(
            FIELD,
            "it holds model \"%s\" more often than its demand of %d, which must include the frozen ones."
                .formatted(id, demand[model]));
      }
    }
    return fields.ids(FIELD);
  }

  public static void write(List<String> frozen, ObjectNode json) {
    frozen.forEach(id -> json.withArrayProperty(FIELD).add(id));
  }

  /** Each frozen position that holds something else, or nothing. */
  public static List<String> violations(List<String> frozen, Sequence sequence) {
    return IntStream.range(0, frozen.size())
        .filter(at -> at >= sequence.length() || !sequence.cars().get(at).equals(frozen.get(at)))
        .mapToObj(
            at ->
                "%s, but it holds %s."
                    .formatted(
                        words(frozen, at),
                        at < sequence.length() ? '"' + sequence.cars().get(at) + '"' : "nothing"))
        .toList();
  }

  public static String words(List<String> frozen, int position) {
    return "position %d is frozen as \"%s\"".formatted(position + 1, frozen.get(position));
  }

  /** An obstacle from the first rule that the frozen cars break by themselves. */
  public static Optional<String> obstacle(List<String> violations) {
    return violations.stream()
        .findFirst()
        .map(violation -> "the frozen start breaks a rule: " + violation);
  }
}
