package takt.solver.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import takt.Specimen;
import takt.format.Json;
import takt.solver.balancing.data.LinePruningRule;
import takt.spec.Names;

/** SALBP-1 and SALBP-2 on the test bench. */
public record LineSpecimen(String problem) implements Specimen {
  @Override
  public ObjectNode tiny(Random random) {
    int count = random.nextInt(8) == 0 ? 1 + random.nextInt(3) : 6 + random.nextInt(3);
    int longest = List.of(1, 6, 20, 20, 60, 60, 5000, 5000).get(random.nextInt(8));
    double density = 0.6 * random.nextDouble();
    ObjectNode json = Json.object().put("problem", problem);
    if (fixesCycle()) {
      json.put("cycleTime", Math.max(1, longest * (85 + random.nextInt(100)) / 100));
    } else {
      json.put("stations", random.nextInt(10) == 0 ? 1 : 2 + random.nextInt(4));
    }
    ArrayNode tasks = json.putArray("tasks");
    for (int task = 0; task < count; task++) {
      int time = random.nextInt(10) == 0 ? 0 : random.nextInt(longest / 4, longest + 1);
      ArrayNode after = tasks.addObject().put("id", "t" + task).put("time", time).putArray("after");
      IntStream.range(0, task)
          .filter(earlier -> random.nextDouble() < density)
          .forEach(earlier -> after.add("t" + earlier));
    }
    return json;
  }

  /** Tries every station for every task; the tasks must be listed after their predecessors. */
  @Override
  public Optional<List<BigDecimal>> optimum(JsonNode instance) {
    if (instance.has("together")) {
      return new LineEnumeration(instance).optimum();
    }
    int stations = fixesCycle() ? instance.get("tasks").size() : instance.get("stations").asInt();
    long best = enumerate(instance, new HashMap<>(), new long[stations]);
    return best == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(List.of(BigDecimal.valueOf(best)));
  }

  @Override
  public ObjectNode disguise(ObjectNode instance, Random random) {
    UnaryOperator<String> rename = id -> "<" + new StringBuilder(id).reverse() + "é";
    List<JsonNode> tasks = new ArrayList<>();
    for (JsonNode task : instance.get("tasks")) {
      ObjectNode renamed =
          task.<ObjectNode>deepCopy().put("id", rename.apply(task.get("id").asText()));
      ArrayNode after = renamed.putArray("after");
      task.path("after").forEach(id -> after.insert(0, rename.apply(id.asText())));
      tasks.add(renamed);
    }
    Collections.shuffle(tasks, random);
    ObjectNode disguised = instance.deepCopy();
    disguised.putArray("tasks").addAll(tasks);
    return disguised;
  }

  /** Plans that break the rules which every line must keep. */
  static List<Spoiled> spoilOrder(JsonNode instance, ObjectNode solution) {
    List<Spoiled> spoiled = new ArrayList<>();
    spoiled.add(
        edit(
            solution,
            "is in no station",
            stations -> stations.forEach(station -> ((ArrayNode) station).removeAll())));
    spoiled.add(
        edit(solution, "is listed twice", stations -> ((ArrayNode) stations.get(0)).add("t0")));
    spoiled.add(
        edit(solution, "is not a task", stations -> ((ArrayNode) stations.get(0)).add("ghost")));
    List<JsonNode> tasks = instance.get("tasks").valueStream().toList();
    if (tasks.stream().anyMatch(task -> !task.path("after").isEmpty())) {
      spoiled.add(
          edit(
              solution,
              "must come after",
              stations -> {
                stations.removeAll();
                tasks.forEach(task -> stations.insertArray(0).add(task.get("id")));
              }));
    }
    return spoiled;
  }

  @Override
  public List<Spoiled> spoil(JsonNode instance, ObjectNode solution) {
    List<Spoiled> spoiled = spoilOrder(instance, solution);
    List<JsonNode> tasks = instance.get("tasks").valueStream().toList();
    if (!fixesCycle()) {
      spoiled.add(edit(solution, "but the line has", ArrayNode::addArray));
    } else if (tasks.stream().mapToInt(task -> task.get("time").asInt()).sum()
        > instance.get("cycleTime").asInt()) {
      spoiled.add(
          edit(
              solution,
              "above the cycle time",
              stations ->
                  stations
                      .removeAll()
                      .addArray()
                      .addAll(tasks.stream().map(task -> task.get("id")).toList())));
    }
    return spoiled;
  }

  @Override
  public Map<String, List<String>> pruningRules() {
    List<String> all = Arrays.stream(LinePruningRule.values()).map(Names::label).toList();
    return Map.of("bbr", all, "choco", all.stream().filter(rule -> !rule.equals("waste")).toList());
  }

  @Override
  public Map<String, String> briefParameters(String method) {
    return switch (method) {
      case "lns", "ibt-sampling", "rand", "beam-aco" -> Map.of("steps", "4");
      case "ibt-ga", "rk-ga" -> Map.of("steps", "8", "population", "3");
      case "ibs" -> Map.of("patience", "0.001");
      default -> Map.of();
    };
  }

  private boolean fixesCycle() {
    return problem.equals("salbp-1");
  }

  private long enumerate(JsonNode instance, Map<String, Integer> stationOf, long[] load) {
    JsonNode task = instance.get("tasks").get(stationOf.size());
    if (task == null) {
      return fixesCycle()
          ? Collections.max(stationOf.values()) + 1
          : Arrays.stream(load).max().orElseThrow();
    }
    long best = Long.MAX_VALUE;
    int first =
        task.path("after").valueStream().mapToInt(id -> stationOf.get(id.asText())).max().orElse(0);
    for (int station = first; station < load.length; station++) {
      load[station] += task.get("time").asInt();
      if (!fixesCycle() || load[station] <= instance.get("cycleTime").asInt()) {
        stationOf.put(task.get("id").asText(), station);
        best = Math.min(best, enumerate(instance, stationOf, load));
        stationOf.remove(task.get("id").asText());
      }
      load[station] -= task.get("time").asInt();
    }
    return best;
  }

  static Spoiled edit(ObjectNode solution, String reason, Consumer<ArrayNode> change) {
    ObjectNode copy = solution.deepCopy();
    change.accept((ArrayNode) copy.get("stations"));
    return new Spoiled(copy, reason);
  }
}
