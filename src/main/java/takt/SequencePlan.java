package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.format.Fields;
import takt.format.Json;

/**
 * A plan of a sequencing problem.
 *
 * @param sequence the id of the model, or of the car, at each position
 */
public record SequencePlan(List<String> sequence) {
  /** Copies the list. */
  public SequencePlan {
    sequence = List.copyOf(sequence);
  }

  /** The plan, to check or to start from. */
  public Plan toPlan() {
    ObjectNode json = Json.object();
    sequence.forEach(json.putArray("sequence")::add);
    return new Plan(json, "the plan");
  }

  static SequencePlan read(Fields plan) {
    if (!plan.has("sequence")) {
      throw plan.error("sequence", "missing, so this is no plan of a sequence.");
    }
    return new SequencePlan(plan.ids("sequence"));
  }
}
