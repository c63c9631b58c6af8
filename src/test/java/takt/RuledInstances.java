package takt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.run.Problems;
import takt.search.Draws;

/** Random plant rules for tiny instances, and their meaning for the enumerations. */
public final class RuledInstances {
  public static final int NAMED_STATIONS = 3;

  /** The kinds of rule of a line, as bits: allowed stations, together, apart, and moves. */
  public static final int ALL_KINDS = 15;

  private static final int MOST_TASKS = 5;

  private RuledInstances() {}

  public static boolean takesRules(String problem) {
    return !Problems.named(problem).format().ruleFields().isEmpty();
  }

  /** A tiny instance with at least one rule, unless it has no cars. */
  public static ObjectNode draw(Specimen specimen, Random random) {
    ObjectNode json = specimen.tiny(random);
    if (json.has("tasks")) {
      addLineRules(json, 1 + random.nextInt(ALL_KINDS), MOST_TASKS, random);
    } else {
      List<JsonNode> cars =
          new ArrayList<>(
              json.get("models")
                  .valueStream()
                  .flatMap(
                      model ->
                          Collections.nCopies(model.get("demand").asInt(), model.get("id"))
                              .stream())
                  .toList());
      Collections.shuffle(cars, random);
      json.putArray("frozen")
          .addAll(
              cars.subList(
                  0, Math.min(cars.size(), 1 + random.nextInt(random.nextInt(6) == 0 ? 9 : 3))));
    }
    return json;
  }

  /** A tiny line with rules of the given kinds. */
  public static ObjectNode drawLine(Specimen specimen, int kinds, int mostTasks, Random random) {
    ObjectNode json = specimen.tiny(random);
    addLineRules(json, kinds, mostTasks, random);
    return json;
  }

  public static boolean startsFrozen(JsonNode instance, List<JsonNode> cars) {
    JsonNode frozen = instance.path("frozen");
    return cars.size() >= frozen.size()
        && IntStream.range(0, frozen.size())
            .allMatch(at -> cars.get(at).get("id").equals(frozen.get(at)));
  }

  /** Stations count from 0 here. */
  public static boolean keptBy(JsonNode instance, Map<String, Integer> stationOf) {
    if (!instance.has("together")) {
      return true;
    }
    ToLongFunction<JsonNode> stations =
        group -> group.valueStream().map(id -> stationOf.get(id.asText())).distinct().count();
    BiPredicate<JsonNode, JsonNode> isIn =
        (task, station) -> station.asInt() == stationOf.get(task.get("id").asText()) + 1;
    return instance
            .get("together")
            .valueStream()
            .allMatch(group -> stations.applyAsLong(group) == 1)
        && instance
            .path("apart")
            .valueStream()
            .allMatch(group -> stations.applyAsLong(group) == group.size())
        && instance
            .get("tasks")
            .valueStream()
            .filter(task -> task.has("allowedStations"))
            .allMatch(
                task ->
                    task.get("allowedStations")
                        .valueStream()
                        .anyMatch(station -> isIn.test(task, station)))
        && instance
                .get("tasks")
                .valueStream()
                .filter(
                    task ->
                        task.has("currentStation") && !isIn.test(task, task.get("currentStation")))
                .count()
            <= instance.path("maxMoves").asInt(Integer.MAX_VALUE);
  }

  private static void addLineRules(ObjectNode json, int wanted, int mostTasks, Random random) {
    List<JsonNode> tasks = json.get("tasks").valueStream().limit(mostTasks).toList();
    json.putArray("tasks").addAll(tasks);
    List<String> ids = tasks.stream().map(task -> task.get("id").asText()).toList();
    Stream.of("forwardSetups", "backwardSetups")
        .flatMap(key -> json.findValues(key).stream())
        .forEach(setups -> ((ObjectNode) setups).retain(ids));
    json.putArray("together");
    int kinds = tasks.size() < 2 ? 1 : wanted;
    for (int confined = kinds % 2 * (1 + random.nextInt(2)); confined > 0; confined--) {
      random
          .ints(2, 1, NAMED_STATIONS + 1)
          .forEach(
              ((ObjectNode) tasks.get(random.nextInt(tasks.size()))).putArray("allowedStations")
                  ::add);
    }
    for (String key : List.of("together", "apart")) {
      kinds /= 2;
      if (kinds % 2 == 1) {
        Arrays.stream(Draws.permutation(tasks.size(), random))
            .limit(random.nextInt(4) == 0 ? 3 : 2)
            .mapToObj(task -> tasks.get(task).get("id"))
            .forEach(json.withArray(key).addArray()::add);
      }
    }
    if (kinds > 1) {
      int[] stations = random.ints(tasks.size(), 1, NAMED_STATIONS + 1).sorted().toArray();
      IntStream.range(random.nextInt(2), tasks.size())
          .forEach(task -> ((ObjectNode) tasks.get(task)).put("currentStation", stations[task]));
      json.put("maxMoves", random.nextInt(4));
    }
  }
}
