package takt.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import takt.Check;
import takt.Instance;
import takt.Plan;
import takt.Takt;
import takt.format.Json;
import takt.spec.BadInputException;

/** Turns the balance of a mixed-model line into the station times of its sequencing problem. */
final class BalancedLine {
  static final String FROM = "mixed-model-albp";
  static final String TO = "mmsp-w";

  /** The settings that are for the sequencing problem; the others are for reading the line. */
  static final List<String> SEQUENCING_FIELDS = List.of("window", "preserveMix", "frozen");

  private BalancedLine() {}

  /** Each model keeps its demand, and its time at a station is its load there. */
  static Instance toSequence(Instance line, Plan plan, Map<String, String> settings) {
    Check check = Takt.check(line, plan);
    if (!check.valid()) {
      throw new BadInputException(
          "the plan breaks a rule: %s \"takt check\" lists every broken rule."
              .formatted(check.violations().get(0)));
    }
    JsonNode details = Json.parseObject(check.toJson()).get("details");
    ObjectNode json =
        Json.object()
            .put("problem", TO)
            .put("name", line.name())
            .set("cycleTime", details.get("cycleTime"));
    IntStream.rangeClosed(1, details.get("stations").asInt())
        .forEach(
            station ->
                json.withArrayProperty("stations")
                    .addObject()
                    .put("id", Integer.toString(station)));
    for (JsonNode model : Json.parseObject(line.toJson()).get("models")) {
      json.withArrayProperty("models")
          .add(
              model
                  .<ObjectNode>deepCopy()
                  .<ObjectNode>set(
                      "times", details.get("modelLoads").get(model.get("id").asText())));
    }
    return Takt.read(Json.line(json).getBytes(StandardCharsets.UTF_8), line.name(), TO, settings);
  }
}
