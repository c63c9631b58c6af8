package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.RuledInstances;
import takt.Specimen;
import takt.solver.carsequencing.bound.Pruning;
import takt.solver.sequence.MixEnumeration;
import takt.spec.Names;

/** csp-roadef, robust-csp and csp-level on the test bench. */
public record IndustrialSpecimen(String problem) implements Specimen {
  private static final SequenceSpecimen PLAIN = new SequenceSpecimen("csp");

  @Override
  public ObjectNode tiny(Random random) {
    ObjectNode json = PLAIN.tiny(random).put("problem", problem);
    ((ObjectNode) json.get("models").get(0)).put("demand", Math.max(1, demands(json)[0]));
    if (!problem.equals("robust-csp")) {
      json.remove("counting");
      json.get("options").forEach(option -> ((ObjectNode) option).remove("weight"));
    }
    switch (problem) {
      case "csp-roadef" -> addPaintShop(json, random);
      case "robust-csp" -> addPlans(json, random);
      default ->
          json.get("options")
              .forEach(
                  option ->
                      ((ObjectNode) option)
                          .put("max", option.get("max").asInt() + random.nextInt(2)));
    }
    return json;
  }

  @Override
  public Optional<List<BigDecimal>> optimum(JsonNode instance) {
    Stream<double[]> values =
        switch (problem) {
          case "csp-roadef" ->
              orders(instance, demands(instance))
                  .filter(cars -> RuledInstances.startsFrozen(instance, cars))
                  .flatMap(cars -> criteria(instance, cars).stream());
          case "robust-csp" ->
              bySkeleton(instance).values().stream().map(value -> new double[] {value});
          default ->
              orders(instance, demands(instance))
                  .filter(cars -> RuledInstances.startsFrozen(instance, cars))
                  .filter(cars -> SequenceSpecimen.slowdown(instance, cars) == 0)
                  .map(cars -> new double[] {distance(cars)});
        };
    return values
        .min(Arrays::compare)
        .map(
            best ->
                Arrays.stream(best)
                    .mapToObj(value -> BigDecimal.valueOf(value).setScale(9, RoundingMode.HALF_UP))
                    .toList());
  }

  @Override
  public ObjectNode disguise(ObjectNode instance, Random random) {
    return PLAIN.disguise(instance, random);
  }

  @Override
  public List<Spoiled> spoil(JsonNode instance, ObjectNode solution) {
    List<Spoiled> spoiled = new ArrayList<>(PLAIN.spoil(instance, solution));
    List<JsonNode> listed = orders(instance, demands(instance)).findFirst().orElseThrow();
    ObjectNode batched = solution.deepCopy();
    batched.putArray("sequence").addAll(listed.stream().map(car -> car.get("id")).toList());
    if (problem.equals("csp-roadef") && criteria(instance, listed).isEmpty()) {
      spoiled.add(new Spoiled(batched, "but the batch limit is"));
    }
    if (problem.equals("csp-level") && SequenceSpecimen.slowdown(instance, listed) > 0) {
      spoiled.add(new Spoiled(batched, "cars with the option"));
    }
    if (!instance.path("plans").isEmpty()) {
      spoiled.add(new Spoiled(solution.deepCopy().without("plans"), "has no sequence"));
      ObjectNode moved = solution.deepCopy();
      moved.withArray("/plans/p0").set(0, "ghost");
      spoiled.add(new Spoiled(moved, "only special models may differ"));
    }
    return spoiled;
  }

  @Override
  public Map<String, List<String>> pruningRules() {
    List<String> equalModels = List.of("equal-models");
    return switch (problem) {
      case "csp-roadef" ->
          Map.of(
              "choco", equalModels, "cpsat", equalModels, "mip", equalModels, "c-ilp", equalModels);
      case "robust-csp" ->
          Map.of("auto", Arrays.stream(Pruning.values()).map(Names::label).toList());
      default ->
          Map.of(
              "dp",
              List.of("looser-tail", "due-dates", "prices", "merging"),
              "ibs",
              List.of("merging"));
    };
  }

  @Override
  public boolean mayGiveUp(String method) {
    return method.equals("repair");
  }

  @Override
  public Map<String, String> briefParameters(String method) {
    return method.equals("grasp") || method.startsWith("aco")
        ? Map.of("steps", "2")
        : PLAIN.briefParameters(method);
  }

  private static void addPaintShop(ObjectNode json, Random random) {
    List<String> objectives = new ArrayList<>(List.of("high", "low", "color"));
    Collections.shuffle(objectives, random);
    objectives.stream()
        .limit(random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 3)
        .forEach(json.putArray("objectives")::add);
    if (random.nextInt(4) > 0) {
      json.put("batchLimit", 1 + random.nextInt(4)).put("batchCarriesOver", random.nextBoolean());
    }
    json.get("options")
        .forEach(
            option -> ((ObjectNode) option).put("priority", random.nextBoolean() ? "high" : "low"));
    json.get("models").forEach(model -> ((ObjectNode) model).put("color", "c" + random.nextInt(3)));
    ArrayNode previous = json.putArray("previous");
    for (int count = random.nextInt(5); count > 0; count--) {
      ArrayNode has =
          previous
              .addObject()
              .put("color", "c" + random.nextInt(2) * random.nextInt(4))
              .putArray("options");
      json.get("options").findValues("id").stream()
          .filter(option -> random.nextBoolean())
          .forEach(has::add);
    }
  }

  private static void addPlans(ObjectNode json, Random random) {
    List<ObjectNode> special =
        json.get("models")
            .valueStream()
            .limit(1 + random.nextInt(3))
            .map(model -> ((ObjectNode) model).put("special", true))
            .toList();
    ArrayNode plans = json.put("referenceWeight", random.nextInt(4)).putArray("plans");
    for (int plan = random.nextInt(3) - 1; plan >= 0; plan--) {
      ObjectNode demand =
          plans
              .addObject()
              .put("id", "p" + plan)
              .put("weight", random.nextInt(3))
              .putObject("demand");
      for (int car = special.stream().mapToInt(model -> model.get("demand").asInt()).sum();
          car > 0;
          car--) {
        String id = special.get(random.nextInt(special.size())).get("id").asText();
        demand.put(id, demand.path(id).asInt() + 1);
      }
    }
  }

  private static int[] demands(JsonNode instance) {
    return instance
        .get("models")
        .valueStream()
        .mapToInt(model -> model.get("demand").asInt())
        .toArray();
  }

  private static Stream<List<JsonNode>> orders(JsonNode instance, int[] demands) {
    return MixEnumeration.orders(demands).stream()
        .map(order -> Arrays.stream(order).mapToObj(instance.get("models")::get).toList());
  }

  /** Empty if the batch limit is broken. */
  private static Optional<double[]> criteria(JsonNode instance, List<JsonNode> today) {
    List<JsonNode> cars =
        Stream.concat(instance.get("previous").valueStream(), today.stream()).toList();
    int first = cars.size() - today.size();
    Map<String, Integer> values = new HashMap<>();
    for (int position = 0, run = 0; position < cars.size(); position++) {
      boolean change =
          position > 0
              && !cars.get(position).get("color").equals(cars.get(position - 1).get("color"));
      run =
          change || (position == first && !instance.path("batchCarriesOver").asBoolean())
              ? 1
              : run + 1;
      values.merge("color", change && position >= first ? 1 : 0, Integer::sum);
      if (position >= first && run > instance.path("batchLimit").asInt(Integer.MAX_VALUE)) {
        return Optional.empty();
      }
    }
    for (JsonNode rule : instance.get("options")) {
      int window = rule.get("window").asInt();
      for (int start = first + 1 - window; start < cars.size(); start++) {
        int excess =
            SequenceSpecimen.carsIn(SequenceSpecimen.flags(rule, cars), start, window)
                - rule.get("max").asInt();
        values.merge(rule.get("priority").asText(), Math.max(0, excess), Integer::sum);
      }
    }
    return Optional.of(
        instance
            .get("objectives")
            .valueStream()
            .mapToDouble(name -> values.getOrDefault(name.asText(), 0))
            .toArray());
  }

  /**
   * For each placing of the regular cars, the sum over the plans of their best weighted violations.
   */
  private static Map<List<String>, Double> bySkeleton(JsonNode instance) {
    Map<List<String>, Double> total =
        best(
            instance,
            orders(instance, demands(instance))
                .filter(cars -> RuledInstances.startsFrozen(instance, cars)),
            instance.get("referenceWeight").asInt());
    for (JsonNode plan : instance.get("plans")) {
      int[] demands =
          instance
              .get("models")
              .valueStream()
              .mapToInt(
                  model ->
                      (model.has("special")
                              ? plan.get("demand").path(model.get("id").asText())
                              : model.get("demand"))
                          .asInt())
              .toArray();
      best(instance, orders(instance, demands), plan.get("weight").asInt())
          .forEach(
              (skeleton, value) -> total.computeIfPresent(skeleton, (same, sum) -> sum + value));
    }
    return total;
  }

  private static Map<List<String>, Double> best(
      JsonNode instance, Stream<List<JsonNode>> orders, int weight) {
    return orders.collect(
        Collectors.toMap(
            cars ->
                cars.stream().map(car -> car.has("special") ? "" : car.get("id").asText()).toList(),
            cars -> weight * SequenceSpecimen.violations(instance, cars),
            Math::min));
  }

  private static double distance(List<JsonNode> cars) {
    double total = 0;
    for (int position = 1; position <= cars.size(); position++) {
      JsonNode car = cars.get(position - 1);
      total +=
          Math.abs(
              position
                  - (Collections.frequency(cars.subList(0, position), car) - 0.5)
                      * cars.size()
                      / car.get("demand").asInt());
    }
    return total;
  }
}
