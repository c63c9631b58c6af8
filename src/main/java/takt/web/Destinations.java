package takt.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.Check;
import takt.Instance;
import takt.Plan;
import takt.Takt;

/**
 * What the checker says of one task at each station that its predecessors and successors leave it,
 * and on each side of those. A rule is held against a place only if the plan keeps it while the
 * task is left out.
 */
final class Destinations {
  /** The task at one index of a station's list. */
  private record Trial(int index, Check check, List<String> broken) {}

  private final JsonNode tasks;
  private final Instance instance;
  private final ObjectNode solution;
  private final String task;
  private final boolean countsStations;
  private final Set<String> brokenAnyway;

  /** The request has the instance, the plan and the task. */
  Destinations(Body request) {
    tasks = request.object("instance").path("tasks");
    instance = request.instance();
    solution = Body.parse(request.plan("plan").toJson());
    task = request.text("task");
    countsStations = !request.object("instance").has("stations") && !solution.has("workers");
    if (!solution.has("stations")) {
      throw Body.bad("plan: only the tasks of a line have destinations.");
    }
    solution
        .get("stations")
        .valueStream()
        .flatMap(Destinations::sidesOf)
        .filter(JsonNode::isArray)
        .forEach(list -> ((ArrayNode) list).removeIf(id -> id.asText().equals(task)));
    brokenAnyway = new HashSet<>(check().violations());
  }

  ObjectNode json() {
    ObjectNode json = Body.object();
    ArrayNode places = json.putArray("destinations");
    JsonNode stations = solution.get("stations");
    for (int station : inReach(stations).toArray()) {
      ObjectNode place = Body.object().put("station", station);
      if (stations.get(station) instanceof ArrayNode list) {
        places.add(json(place.put("side", ""), best(list)));
      }
      for (var side : stations.get(station).properties()) {
        if (side.getValue() instanceof ArrayNode list) {
          places.add(json(place.deepCopy().put("side", side.getKey()), best(list)));
        }
      }
    }
    return json;
  }

  /** On a straight line, precedence closes the other stations, which saves asking about them. */
  private IntStream inReach(JsonNode stations) {
    Map<String, Integer> stationOf = new HashMap<>();
    for (int station = 0; station < stations.size(); station++) {
      for (JsonNode id : sidesOf(stations.get(station)).flatMap(JsonNode::valueStream).toList()) {
        stationOf.put(id.asText(), station);
      }
    }
    int first = 0;
    int last = stations.size() - 1;
    for (JsonNode each : instance.problem().equals("u-line") ? List.<JsonNode>of() : tasks) {
      String id = each.path("id").asText();
      for (JsonNode earlier : each.path("after")) {
        first =
            id.equals(task)
                ? Math.max(first, stationOf.getOrDefault(earlier.asText(), first))
                : first;
        last =
            earlier.asText().equals(task) ? Math.min(last, stationOf.getOrDefault(id, last)) : last;
      }
    }
    return IntStream.rangeClosed(first, last);
  }

  private static Stream<JsonNode> sidesOf(JsonNode station) {
    return station.isObject() ? station.valueStream() : Stream.of(station);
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
  private Trial best(ArrayNode list) {
    Trial best = trial(list, list.size());
    if (best.broken.isEmpty() || list.isEmpty() || trial(list, 0).broken.equals(best.broken)) {
      return best;
    }
    for (int index = list.size() - 1; index >= 0 && !best.broken.isEmpty(); index--) {
      Trial other = trial(list, index);
      best = other.broken.size() < best.broken.size() ? other : best;
    }
    return best;
  }

  private Trial trial(ArrayNode list, int index) {
    list.insert(index, task);
    Check check = check();
    list.remove(index);
    return new Trial(
        index,
        check,
        check.violations().stream().filter(rule -> !brokenAnyway.contains(rule)).toList());
  }

  /**
   * Where the stations are counted, the spare ones at the end count only once the task is there.
   */
  private Check check() {
    ObjectNode plan = Body.object().setAll(solution);
    if (countsStations && solution.get("stations") instanceof ArrayNode stations) {
      int used = stations.size();
      while (used > 1 && sidesOf(stations.get(used - 1)).allMatch(JsonNode::isEmpty)) {
        used--;
      }
      plan.putArray("stations").addAll(stations.valueStream().limit(used).toList());
    }
    return Takt.check(instance, Plan.parse(plan.toString()));
  }
}
