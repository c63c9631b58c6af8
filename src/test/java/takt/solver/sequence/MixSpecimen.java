package takt.solver.sequence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import takt.Specimen;
import takt.format.Json;

/** Tiny instances of the problems that order a mix. */
public record MixSpecimen(String problem) implements Specimen {
  private static final List<String> HEAD_RULES =
      List.of("state-dominance", "arrival", "idle-stations", "tails");

  @Override
  public ObjectNode tiny(Random random) {
    return draw(random, problem.equals("mmsp-w") ? 6 : 8);
  }

  /** An instance with at most this many units. */
  public ObjectNode draw(Random random, int mostUnits) {
    ObjectNode json = Json.object().put("problem", problem);
    int[] demand = new int[1 + random.nextInt(problem.equals("blocking-flowshop") ? 7 : 5)];
    for (int units = mostUnits - random.nextInt(random.nextInt(4) == 0 ? mostUnits : 2);
        units > 0;
        units--) {
      demand[random.nextInt(demand.length)]++;
    }
    ArrayNode models = json.putArray("models");
    Arrays.stream(demand)
        .forEach(count -> models.addObject().put("id", "m" + models.size()).put("demand", count));
    switch (problem) {
      case "mmsp-w" -> addPacedLine(json, random);
      case "orv" -> addUsage(json, random);
      case "prv" -> json.put("measure", random.nextBoolean() ? "squared" : "absolute");
      default -> addTimes(json, 1 + random.nextInt(5), 10, random);
    }
    if (problem.equals("mmsp-w") || problem.equals("heijunka-flowshop")) {
      json.put("preserveMix", random.nextInt(3) > 0);
    }
    return json;
  }

  @Override
  public Optional<List<BigDecimal>> optimum(JsonNode instance) {
    return MixEnumeration.optimum(instance).map(List::of);
  }

  @Override
  public ObjectNode disguise(ObjectNode instance, Random random) {
    ObjectNode json = instance.deepCopy();
    List<JsonNode> models = new ArrayList<>();
    json.get("models")
        .forEach(
            model -> models.add(((ObjectNode) model).put("id", "<" + model.get("id").asText())));
    Collections.shuffle(models, random);
    json.putArray("models").addAll(models);
    return json;
  }

  @Override
  public List<Spoiled> spoil(JsonNode instance, ObjectNode solution) {
    ObjectNode shorter = solution.deepCopy();
    shorter.withArray("sequence").remove(0);
    ObjectNode longer = solution.deepCopy();
    longer.withArray("sequence").add(solution.get("sequence").get(0));
    ObjectNode foreign = solution.deepCopy();
    foreign.withArray("sequence").add("nobody");
    List<Spoiled> spoiled =
        new ArrayList<>(
            List.of(
                new Spoiled(shorter, "but its demand is"),
                new Spoiled(longer, "but its demand is"),
                new Spoiled(foreign, "not a model")));
    int[] demand =
        instance.get("models").findValues("demand").stream().mapToInt(JsonNode::asInt).toArray();
    int[] batched = MixEnumeration.orders(demand).get(0);
    if (instance.path("preserveMix").asBoolean() && !MixEnumeration.withinQuota(batched, demand)) {
      ObjectNode uneven = Json.object();
      Arrays.stream(batched)
          .forEach(
              model ->
                  uneven.withArray("sequence").add(instance.get("models").get(model).get("id")));
      spoiled.add(new Spoiled(uneven, "its quota is"));
    }
    return spoiled;
  }

  @Override
  public Map<String, List<String>> pruningRules() {
    return switch (problem) {
      case "mmsp-w" ->
          Map.of(
              "dp",
              List.of("state-dominance", "trade", "useful-stops", "blocks"),
              "choco",
              List.of("blocks", "remembered-states"));
      case "orv" -> Map.of("dp", List.of("mirror", "completion", "equal-models"));
      case "prv" ->
          Map.of(
              "bdp",
              List.of(
                  "faster-behind",
                  "equal-behind",
                  "slower-behind",
                  "equal-first",
                  "family-open",
                  "family-due",
                  "cycle"));
      case "blocking-flowshop" ->
          Map.of("dp", HEAD_RULES, "bidirectional", List.of("state-dominance", "equal-units"));
      default -> Map.of("bdp", HEAD_RULES);
    };
  }

  @Override
  public Map<String, String> briefParameters(String method) {
    return switch (method) {
      case "lns" -> Map.of("steps", "3");
      case "annealing" -> Map.of("moves", "200");
      case "iterated-greedy" -> Map.of("iterations", "5");
      case "ms-q" -> Map.of("starts", "2");
      default -> Map.of();
    };
  }

  /** Short cycles give windows above two of them, where a delay can pass through a whole cell. */
  private static void addPacedLine(ObjectNode json, Random random) {
    int cycle = 1 + random.nextInt(5);
    ArrayNode stations = json.put("cycleTime", cycle).putArray("stations");
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      stations
          .addObject()
          .put("id", "s" + count)
          .put("window", cycle + random.nextInt(5))
          .put("processors", 1 + random.nextInt(3));
    }
    addTimes(json, stations.size(), 2 * cycle + 2, random);
  }

  private static void addTimes(ObjectNode json, int stations, int most, Random random) {
    json.get("models")
        .forEach(
            model ->
                random
                    .ints(stations, 0, most + 1)
                    .forEach(((ObjectNode) model).putArray("times")::add));
  }

  private static void addUsage(ObjectNode json, Random random) {
    ArrayNode components =
        json.put("measure", random.nextInt(3) > 0 ? "squared" : "absolute").putArray("components");
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      String id = "c" + count;
      components.addObject().put("id", id);
      json.get("models").forEach(model -> model.withObject("/usage").put(id, random.nextInt(4)));
    }
  }
}
