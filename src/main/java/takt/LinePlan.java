package takt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import takt.format.Fields;
import takt.format.Json;

/**
 * A plan of a line balancing problem.
 *
 * @param stations the ids of each station's tasks, in line order. Where a station has two sides or
 *     legs, this holds the tasks of both, and {@link Plan#toMap} tells them apart and has the
 *     workers.
 */
public record LinePlan(List<List<String>> stations) {
  /** Copies the lists. */
  public LinePlan {
    stations = stations.stream().map(List::copyOf).toList();
  }

  /** The station of a task, counted from 1; empty if the plan lacks the task. */
  public OptionalInt stationOf(String task) {
    return IntStream.rangeClosed(1, stations.size())
        .filter(number -> stations.get(number - 1).contains(task))
        .findFirst();
  }

  /** The plan, to check or to start from. */
  public Plan toPlan() {
    ObjectNode json = Json.object();
    ArrayNode lists = json.putArray("stations");
    stations.forEach(tasks -> tasks.forEach(lists.addArray()::add));
    return new Plan(json, "the plan");
  }

  static LinePlan read(Fields plan) {
    if (!plan.has("stations")) {
      throw plan.error("stations", "missing, so this is no plan of a line.");
    }
    if (plan.holdsObjects("stations")) {
      return new LinePlan(
          plan.objects("stations").stream()
              .map(
                  station ->
                      station.keys().stream().flatMap(side -> station.ids(side).stream()).toList())
              .toList());
    }
    return new LinePlan(plan.idLists("stations"));
  }
}
