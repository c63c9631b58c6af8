package takt.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import takt.Check;
import takt.Instance;
import takt.Plan;
import takt.Takt;

/**
 * What the checker says of one task at each station of a line, and on each of its sides. A rule is
 * held against a place only if the plan keeps it while the task is left out.
 */
final class Destinations {
  /** The task at one index of a station's list. */
  private record Trial(int index, Check check, List<String> broken) {}

  private final Instance instance;
  private final ObjectNode solution;
  private final String task;
  private final Set<String> brokenAnyway;

  /** It takes the task out of the solution. */
  Destinations(Instance instance, ObjectNode solution, String task) {
    this.instance = instance;
    this.solution = solution;
    this.task = task;
    if (!solution.has("stations")) {
      throw Body.bad("plan: only the tasks of a line have destinations.");
    }
    solution
        .get("stations")
        .valueStream()
        .flatMap(station -> station.isObject() ? station.valueStream() : Stream.of(station))
        .filter(JsonNode::isArray)
        .forEach(list -> ((ArrayNode) list).removeIf(id -> id.asText().equals(task)));
    brokenAnyway = new HashSet<>(check().violations());
  }

  ObjectNode json() {
    ObjectNode json = Body.object();
    ArrayNode places = json.putArray("destinations");
    JsonNode stations = solution.get("stations");
    for (int station = 0; station < stations.size(); station++) {
      ObjectNode place = Body.object().put("station", station);
      if (stations.get(station) instanceof ArrayNode tasks) {
        places.add(json(place.put("side", ""), best(tasks)));
      }
      for (var side : stations.get(station).properties()) {
        if (side.getValue() instanceof ArrayNode tasks) {
          places.add(json(place.deepCopy().put("side", side.getKey()), best(tasks)));
        }
      }
    }
    return json;
  }

  private static ObjectNode json(ObjectNode place, Trial trial) {
    place.put("index", trial.index);
    trial.check.objective().entries().forEach(place.putArray("objective")::add);
    trial.broken.forEach(place.putArray("broken")::add);
    return place;
  }

  /**
   * The last index that breaks the fewest rules. Where the two ends break the same, the order is
   * taken not to matter.
   */
  private Trial best(ArrayNode tasks) {
    Trial best = trial(tasks, tasks.size());
    if (best.broken.isEmpty() || tasks.isEmpty() || trial(tasks, 0).broken.equals(best.broken)) {
      return best;
    }
    for (int index = tasks.size() - 1; index >= 0 && !best.broken.isEmpty(); index--) {
      Trial other = trial(tasks, index);
      best = other.broken.size() < best.broken.size() ? other : best;
    }
    return best;
  }

  private Trial trial(ArrayNode tasks, int index) {
    tasks.insert(index, task);
    Check check = check();
    tasks.remove(index);
    return new Trial(
        index,
        check,
        check.violations().stream().filter(rule -> !brokenAnyway.contains(rule)).toList());
  }

  private Check check() {
    return Takt.check(instance, Plan.parse(solution.toString()));
  }
}
