package peers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import takt.Instance;
import takt.Plan;
import takt.SequencePlan;
import takt.format.Json;

/**
 * A day of CSPLib's car sequencing. For {@code csp}, windows that hang over either end count too.
 */
final class DayData {
  private final List<String> ids;
  final int[] demand;
  final int[] max;
  final int[] window;

  /** By model and option, as 0 or 1. */
  final int[][] needs;

  /** Whether cars may be left out, and no rule may be broken. */
  final boolean seeksLength;

  DayData(Instance instance) {
    JsonNode json = Json.parseObject(instance.toJson());
    List<JsonNode> models = json.get("models").valueStream().toList();
    List<JsonNode> options = json.get("options").valueStream().toList();
    ids = models.stream().map(model -> model.get("id").asText()).toList();
    demand = models.stream().mapToInt(model -> model.get("demand").asInt()).toArray();
    max = options.stream().mapToInt(option -> option.get("max").asInt()).toArray();
    window = options.stream().mapToInt(option -> option.get("window").asInt()).toArray();
    needs =
        models.stream()
            .map(model -> model.path("options").valueStream().toList())
            .map(
                own ->
                    options.stream()
                        .mapToInt(option -> own.contains(option.get("id")) ? 1 : 0)
                        .toArray())
            .toArray(int[][]::new);
    seeksLength = instance.problem().equals("max-csp");
  }

  int cars() {
    return IntStream.of(demand).sum();
  }

  int models() {
    return demand.length;
  }

  int options() {
    return max.length;
  }

  /** A position without a car has a number below 0. */
  Plan plan(int[] modelAt) {
    return new SequencePlan(
            IntStream.of(modelAt).filter(model -> model >= 0).mapToObj(ids::get).toList())
        .toPlan();
  }
}
