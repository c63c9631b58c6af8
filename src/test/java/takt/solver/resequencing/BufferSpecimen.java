package takt.solver.resequencing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import takt.Specimen;
import takt.format.Json;

/** Tiny instances of the resequencing problems. */
public record BufferSpecimen(String problem) implements Specimen {
  private static final Map<JsonNode, List<List<BigDecimal>>> FRONTS = new ConcurrentHashMap<>();

  @Override
  public ObjectNode tiny(Random random) {
    int most = problem.equals("crp") ? 7 : problem.equals("rfap") ? 6 : 5;
    return draw(random, most - random.nextInt(random.nextInt(4) == 0 ? most : 1));
  }

  public ObjectNode draw(Random random, int cars) {
    ObjectNode json = Json.object().put("problem", problem);
    int colors = random.nextInt(6) == 0 ? 1 : 2 + random.nextInt(3);
    switch (problem) {
      case "crp" -> addLanes(json, cars, colors, random);
      case "rfap" -> addTables(json, cars, colors, random);
      case "crp-pbs" -> addStorage(json, cars, colors, random);
      default -> addBank(json, cars, colors, random);
    }
    return json;
  }

  @Override
  public Optional<List<BigDecimal>> optimum(JsonNode instance) {
    return switch (problem) {
      case "crp" -> Optional.of(List.of(BigDecimal.valueOf(BufferEnumeration.crp(instance))));
      case "rfap" -> Optional.of(List.of(BigDecimal.valueOf(BufferEnumeration.rfap(instance))));
      case "crp-pbs" -> {
        BigDecimal cars =
            BigDecimal.valueOf(
                instance.findValues("demand").stream().mapToInt(JsonNode::asInt).sum());
        yield BufferEnumeration.storage(instance).stream()
            .mapToObj(
                score -> List.of(BigDecimal.valueOf(score).divide(cars, 9, RoundingMode.HALF_UP)))
            .findFirst();
      }
      default -> front(instance).stream().findFirst();
    };
  }

  @Override
  public List<List<BigDecimal>> front(JsonNode instance) {
    return problem.equals("paint-emission")
        ? FRONTS.computeIfAbsent(instance, BufferEnumeration::front)
        : List.of();
  }

  /** The order of the cars has a meaning in two of the problems. */
  @Override
  public ObjectNode disguise(ObjectNode instance, Random random) {
    ObjectNode json =
        Json.parseObject(
            Json.line(instance).replace("\"c0\"", "\"<white>\"").replace("\"k", "\"car "));
    for (String key :
        problem.equals("crp") || problem.equals("rfap")
            ? List.of("colors")
            : List.of("colors", "cars", "models", "configurations")) {
      if (json.has(key)) {
        List<JsonNode> entries = new ArrayList<>(json.get(key).valueStream().toList());
        Collections.shuffle(entries, random);
        json.putArray(key).addAll(entries);
      }
    }
    return json;
  }

  @Override
  public List<Spoiled> spoil(JsonNode instance, ObjectNode solution) {
    ObjectNode shorter = solution.deepCopy();
    shorter.withArray("sequence").remove(0);
    ObjectNode foreign = solution.deepCopy();
    foreign.withArray("sequence").add("nobody");
    List<Spoiled> spoiled =
        new ArrayList<>(
            List.of(
                new Spoiled(shorter, problem.equals("crp-pbs") ? "but its demand is" : "not once"),
                new Spoiled(foreign, "nobody")));
    ObjectNode reversed = solution.deepCopy();
    ArrayNode backwards = reversed.putArray("sequence");
    (problem.equals("rfap") ? instance.get("cars").findValues("id") : solution.get("sequence"))
        .forEach(car -> backwards.insert(0, car));
    int cars = backwards.size();
    if (problem.equals("crp-pbs")) {
      ObjectNode astray = solution.deepCopy();
      astray.withArray("entryLanes").set(0, 99);
      spoiled.add(new Spoiled(astray, "must have a lane"));
    } else if (problem.equals("rfap") && cars > instance.get("tables").asInt() + 1) {
      spoiled.add(new Spoiled(reversed, "gains"));
    } else if (!problem.equals("rfap") && cars > 3) {
      spoiled.add(new Spoiled(reversed, "in front of it"));
    }
    return spoiled;
  }

  @Override
  public Map<String, List<String>> pruningRules() {
    return switch (problem) {
      case "crp" ->
          Map.of("astar", List.of("whole-colors", "tables"), "choco", List.of("whole-colors"));
      case "rfap" -> Map.of("batch-dp", List.of("cleared", "suffixes"));
      case "crp-pbs" -> Map.of("nlbbd-ksp", List.of("capacity-1", "capacity-2", "cliques"));
      default -> Map.of("choco", List.of("lane-symmetry"), "cpsat", List.of("lane-symmetry"));
    };
  }

  @Override
  public Map<String, String> briefParameters(String method) {
    return switch (method) {
      case "lns" -> Map.of("steps", "3");
      case "mopso" -> Map.of("steps", "3", "particles", "5");
      case "weighted-sum" -> Map.of("weights", "1");
      default -> Map.of();
    };
  }

  private static void addLanes(ObjectNode json, int cars, int colors, Random random) {
    addCosts(json, "costTo", colors, random);
    int lanes = 1 + random.nextInt(3);
    IntStream.range(0, cars)
        .forEach(
            car ->
                addCar(json)
                    .put("color", "c" + random.nextInt(colors))
                    .put("lane", "L" + random.nextInt(lanes)));
  }

  private static void addTables(ObjectNode json, int cars, int colors, Random random) {
    json.put("tables", random.nextInt(random.nextInt(5) == 0 ? 8 : 3));
    IntStream.range(0, colors)
        .forEach(
            color ->
                json.withArray("colors")
                    .addObject()
                    .put("id", "c" + color)
                    .put("cost", random.nextInt(12)));
    for (int car = 0; car < cars; car++) {
      random
          .ints(random.nextInt(3) == 0 ? 2 : 1, 0, colors)
          .distinct()
          .mapToObj(color -> "c" + color)
          .forEach(addCar(json).putArray("colors")::add);
    }
  }

  private static void addStorage(ObjectNode json, int cars, int colors, Random random) {
    json.put("lanes", 1 + random.nextInt(3))
        .put("laneCapacity", 1 + random.nextInt(2))
        .put("colorBatchLimit", 1 + random.nextInt(4));
    json.put("bodyChangeCost", random.nextInt(4))
        .put("colorChangeCost", random.nextInt(9))
        .put("levelingCost", random.nextInt(5));
    IntStream.range(0, 3)
        .forEach(
            number ->
                json.withArray("configurations")
                    .addObject()
                    .put("id", "j" + number)
                    .putObject("options")
                    .put("a", random.nextInt(3))
                    .put("b", random.nextInt(2)));
    for (int left = cars; left > 0; ) {
      int demand = Math.min(left, random.nextInt(3) == 0 ? random.nextInt(3) : 1);
      ArrayNode models = json.withArray("models");
      models
          .addObject()
          .put("id", "k" + models.size())
          .put("body", "b" + random.nextInt(2))
          .put("color", "c" + random.nextInt(colors))
          .put("configuration", "j" + random.nextInt(3))
          .put("demand", demand);
      left -= demand;
    }
  }

  private static void addBank(ObjectNode json, int cars, int colors, Random random) {
    addCosts(json, "emissionTo", colors, random);
    int lanes = 1 + random.nextInt(2);
    json.put("lanes", lanes);
    if (random.nextInt(3) == 0) {
      random.ints(lanes, 1, cars + 2).forEach(json.putArray("laneCapacities")::add);
    }
    IntStream.range(0, cars)
        .forEach(
            car ->
                addCar(json)
                    .put("color", "c" + random.nextInt(colors))
                    .put("due", 1 + random.nextInt(cars))
                    .put("weight", random.nextInt(6)));
  }

  /** Equal costs, costs that obey the triangle inequality, or any. */
  private static void addCosts(ObjectNode json, String key, int colors, Random random) {
    int kind = random.nextInt(4);
    for (int from = 0; from < colors && kind > 0; from++) {
      ObjectNode costs = json.withArray("colors").addObject().put("id", "c" + from).putObject(key);
      for (int to = 0; to < colors; to++) {
        costs.put(
            "c" + to, from == to ? 0 : kind == 1 ? random.nextInt(5, 11) : random.nextInt(20));
      }
    }
  }

  private static ObjectNode addCar(ObjectNode json) {
    ArrayNode cars = json.withArray("cars");
    return cars.addObject().put("id", "k" + cars.size());
  }
}
