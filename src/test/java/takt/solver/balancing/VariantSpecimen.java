package takt.solver.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import takt.Specimen;

/**
 * The five problems that build on SALBP, on the test bench. Their tasks and spoiled plans are those
 * of {@link LineSpecimen}.
 */
public record VariantSpecimen(String problem) implements Specimen {
  private static final int MOST_TASKS = 7;

  @Override
  public ObjectNode tiny(Random random) {
    ObjectNode json = new LineSpecimen("salbp-1").tiny(random).put("problem", problem);
    ArrayNode tasks = (ArrayNode) json.get("tasks");
    if (tasks.size() > MOST_TASKS) {
      tasks.remove(MOST_TASKS);
    }
    int cycle = json.get("cycleTime").asInt();
    json.put("cycleTime", cycle + random.nextInt(1 + cycle / 2));
    List<ObjectNode> entries = tasks.valueStream().map(ObjectNode.class::cast).toList();
    switch (problem) {
      case "rsalbp-1" -> makeRobust(json, entries, random);
      case "tsalbp-1" -> {
        json.put("stationArea", 9 + random.nextInt(8));
        entries.forEach(task -> task.put("area", random.nextInt(11)));
      }
      case "lb-albp" -> json.put("stations", 1 + random.nextInt(5)).remove("cycleTime");
      case "stability-radius" -> makeUncertain(json, entries, random);
      case "rebalance" -> makeRunning(json, entries, random);
      default -> addModelsAndResources(json, entries, random);
    }
    return json;
  }

  @Override
  public Optional<List<BigDecimal>> optimum(JsonNode instance) {
    return new LineEnumeration(instance).optimum();
  }

  @Override
  public ObjectNode disguise(ObjectNode instance, Random random) {
    return new LineSpecimen(problem).disguise(instance, random);
  }

  @Override
  public List<Spoiled> spoil(JsonNode instance, ObjectNode solution) {
    List<Spoiled> spoiled = new ArrayList<>(LineSpecimen.spoilOrder(instance, solution));
    if (instance.has("stations")) {
      spoiled.add(LineSpecimen.edit(solution, "but the line has", ArrayNode::addArray));
    }
    if (!new LineEnumeration(instance).fitsOneStation()) {
      spoiled.add(
          LineSpecimen.edit(
              solution,
              ", above the",
              stations ->
                  instance
                      .get("tasks")
                      .findValues("id")
                      .forEach(stations.removeAll().addArray()::add)));
    }
    return spoiled;
  }

  @Override
  public Map<String, List<String>> pruningRules() {
    return switch (problem) {
      case "lb-albp" ->
          Map.of("dp", List.of("jackson", "memory", "subset-sum", "windows", "waste"));
      case "rebalance" -> Map.of("dp", new LineSpecimen(problem).pruningRules().get("bbr"));
      case "cost-albp" -> Map.of("bdp", List.of("maximal-load", "memory"));
      default -> new LineSpecimen(problem).pruningRules();
    };
  }

  @Override
  public Map<String, String> briefParameters(String method) {
    return switch (method) {
      case "lns", "rand", "beam-aco", "grasp", "tabu", "scatter" -> Map.of("steps", "3");
      case "hoffmann", "eda", "colgen" ->
          problem.equals("cost-albp") ? Map.of("runs", "100") : Map.of();
      default -> Map.of();
    };
  }

  /** Today's line may break precedence, lack tasks, and have a station more than is left. */
  private static void makeRunning(ObjectNode json, List<ObjectNode> tasks, Random random) {
    int stations = 2 + random.nextInt(3);
    int work = tasks.stream().mapToInt(task -> task.get("time").asInt()).sum();
    json.put("stations", stations)
        .put("cycleTime", 1 + work * (105 + random.nextInt(60)) / 100 / stations);
    boolean priced = random.nextBoolean();
    for (int place = 0; place < tasks.size(); place++) {
      if (place == 0 || random.nextInt(8) > 0) {
        tasks
            .get(place)
            .put("currentStation", 1 + place * stations / tasks.size() + random.nextInt(4) / 3);
      }
      if (priced) {
        tasks.get(place).put("moveCost", random.nextInt(6));
      }
    }
  }

  private static void makeRobust(ObjectNode json, List<ObjectNode> tasks, Random random) {
    json.put(
        "protectionLevel", random.nextInt(8) == 0 ? random.nextInt(2) * 9 : 1 + random.nextInt(3));
    tasks.forEach(
        task -> task.put("deviation", random.nextInt(2 + json.get("cycleTime").asInt() / 4)));
    if (random.nextInt(3) == 0) {
      json.put("minimize", "cycleTime").put("stations", 1 + random.nextInt(4)).remove("cycleTime");
    }
  }

  private static void makeUncertain(ObjectNode json, List<ObjectNode> tasks, Random random) {
    int stations = 3 + random.nextInt(3);
    int share = random.nextInt(4);
    ArrayNode uncertain = json.put("stations", stations).putArray("uncertainStations");
    IntStream.rangeClosed(1, stations)
        .filter(station -> random.nextInt(4) < share)
        .forEach(uncertain::add);
    tasks.forEach(task -> task.put("uncertain", random.nextInt(5) < 2));
  }

  private static void addModelsAndResources(
      ObjectNode json, List<ObjectNode> tasks, Random random) {
    int cycle = json.get("cycleTime").asInt();
    ArrayNode models = json.put("stationCost", random.nextInt(6)).putArray("models");
    models.addObject().put("id", "a");
    models.addObject().put("id", "b").put("cycleTime", cycle + random.nextInt(3));
    ArrayNode resources = json.putArray("resources");
    IntStream.range(0, random.nextInt(4))
        .forEach(
            resource ->
                resources.addObject().put("id", "r" + resource).put("cost", random.nextInt(8)));
    for (ObjectNode task : tasks) {
      task.putObject("times").put("b", random.nextInt(1 + cycle * 2 / 3));
      ArrayNode needs = task.putArray("needs");
      resources
          .valueStream()
          .filter(resource -> random.nextInt(5) < 2)
          .forEach(resource -> needs.add(resource.get("id")));
    }
  }
}
