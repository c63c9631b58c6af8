package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import takt.RuledInstances;
import takt.Specimen;
import takt.format.Json;
import takt.solver.carsequencing.bound.Pruning;
import takt.solver.carsequencing.cp.ChocoRestarts;
import takt.spec.Names;

/** The car sequencing problems on the test bench. */
public record SequenceSpecimen(String problem) implements Specimen {
  private static final List<String> COUNTINGS =
      List.of(
          "excess-sides", "excess-start", "excess", "windows", "windows-sides", "leading-excess");

  @Override
  public ObjectNode tiny(Random random) {
    ObjectNode json = Json.object().put("problem", problem);
    if (problem.equals("csp")) {
      json.put("counting", COUNTINGS.get(random.nextInt(COUNTINGS.size())));
    }
    int optionCount = random.nextInt(12) == 0 ? 0 : 2 + random.nextInt(3);
    ArrayNode options = json.putArray("options");
    for (int option = 0; option < optionCount; option++) {
      int window = random.nextInt(8) == 0 ? 1 + random.nextInt(10) : 2 + random.nextInt(4);
      int max =
          random.nextInt(12) == 0
              ? random.nextInt(2) * window
              : 1 + random.nextInt(Math.max(1, Math.min(3, window - 1)));
      ObjectNode rule =
          options.addObject().put("id", "o" + option).put("max", max).put("window", window);
      if (problem.equals("csp") && random.nextBoolean()) {
        rule.put("weight", random.nextInt(5));
      }
    }
    int[] demand = new int[2 + random.nextInt(4)];
    random
        .ints(random.nextInt(10) == 0 ? random.nextInt(3) : 6 + random.nextInt(3), 0, demand.length)
        .forEach(model -> demand[model]++);
    ArrayNode models = json.putArray("models");
    for (int model = 0; model < demand.length; model++) {
      ArrayNode has =
          models
              .addObject()
              .put("id", "m" + model)
              .put("demand", demand[model])
              .putArray("options");
      IntStream.range(0, optionCount)
          .filter(option -> random.nextInt(5) < 2)
          .forEach(option -> has.add("o" + option));
    }
    return json;
  }

  @Override
  public Optional<List<BigDecimal>> optimum(JsonNode instance) {
    int[] left =
        instance
            .get("models")
            .valueStream()
            .mapToInt(model -> model.get("demand").asInt())
            .toArray();
    double best = enumerate(instance, new ArrayList<>(), left);
    return Double.isInfinite(best)
        ? Optional.empty()
        : Optional.of(
            List.of(BigDecimal.valueOf(Math.abs(best)).setScale(9, RoundingMode.HALF_UP)));
  }

  @Override
  public ObjectNode disguise(ObjectNode instance, Random random) {
    ObjectNode disguised =
        Json.parseObject(Json.line(instance).replaceAll("\"([om])(\\d)\"", "\"$2<$1é\""));
    for (String key : List.of("options", "models")) {
      List<JsonNode> entries = new ArrayList<>(disguised.get(key).valueStream().toList());
      Collections.shuffle(entries, random);
      disguised.putArray(key).addAll(entries);
    }
    return disguised;
  }

  @Override
  public List<Spoiled> spoil(JsonNode instance, ObjectNode solution) {
    List<Spoiled> spoiled = new ArrayList<>();
    spoiled.add(edit(solution, "is not a model", cars -> cars.add("ghost")));
    spoiled.add(
        edit(
            solution,
            "but its demand is",
            cars -> IntStream.range(0, 9).forEach(car -> cars.add("m0"))));
    if (!problem.equals("max-csp") && !solution.get("sequence").isEmpty()) {
      spoiled.add(edit(solution, "but its demand is", cars -> cars.remove(0)));
    }
    List<JsonNode> all =
        instance
            .get("models")
            .valueStream()
            .flatMap(model -> Collections.nCopies(model.get("demand").asInt(), model).stream())
            .toList();
    if (problem.equals("max-csp") && slowdown(instance, all) > 0) {
      spoiled.add(
          edit(
              solution,
              "cars with the option",
              cars ->
                  cars.removeAll().addAll(all.stream().map(model -> model.get("id")).toList())));
    }
    return spoiled;
  }

  @Override
  public Map<String, List<String>> pruningRules() {
    return Map.of(
        "dp",
        Arrays.stream(Pruning.values()).map(Names::label).toList(),
        "choco",
        Arrays.stream(ChocoRestarts.Rule.values()).map(Names::label).toList());
  }

  @Override
  public Map<String, String> briefParameters(String method) {
    return method.equals("lns") || method.startsWith("v") ? Map.of("steps", "2") : Map.of();
  }

  /** The least value of any sequence that starts with these cars; a length counts negatively. */
  private double enumerate(JsonNode instance, List<JsonNode> cars, int[] left) {
    boolean partial = problem.equals("max-csp");
    if (partial && slowdown(instance, cars) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (!partial && Arrays.stream(left).sum() == 0) {
      if (!RuledInstances.startsFrozen(instance, cars)) {
        return Double.POSITIVE_INFINITY;
      }
      return problem.equals("csp") ? violations(instance, cars) : slowdown(instance, cars);
    }
    double best =
        partial && RuledInstances.startsFrozen(instance, cars)
            ? -cars.size()
            : Double.POSITIVE_INFINITY;
    for (int model = 0; model < left.length; model++) {
      if (left[model] > 0) {
        left[model]--;
        cars.add(instance.get("models").get(model));
        best = Math.min(best, enumerate(instance, cars, left));
        cars.remove(cars.size() - 1);
        left[model]++;
      }
    }
    return best;
  }

  static double violations(JsonNode instance, List<JsonNode> cars) {
    String counting = instance.get("counting").asText();
    double total = 0;
    for (JsonNode rule : instance.get("options")) {
      int window = rule.get("window").asInt();
      int[] has = flags(rule, cars);
      int first = counting.endsWith("sides") || counting.endsWith("start") ? 1 - window : 0;
      int last =
          counting.endsWith("sides") || counting.startsWith("leading")
              ? has.length - 1
              : has.length - window;
      for (int start = first; start <= last; start++) {
        int excess = Math.max(0, carsIn(has, start, window) - rule.get("max").asInt());
        int amount =
            counting.startsWith("windows")
                ? Math.min(1, excess)
                : counting.startsWith("leading") ? has[start] * excess : excess;
        total += rule.path("weight").asInt(1) * amount;
      }
    }
    return total;
  }

  static double slowdown(JsonNode instance, List<JsonNode> cars) {
    double slowdown = 0;
    for (JsonNode rule : instance.get("options")) {
      int[] has = flags(rule, cars);
      for (int start = 0; start < has.length; start++) {
        int count = carsIn(has, start, rule.get("window").asInt());
        slowdown =
            count == 0 ? slowdown : Math.max(slowdown, count / rule.get("max").asDouble() - 1);
      }
    }
    return slowdown;
  }

  static int[] flags(JsonNode rule, List<JsonNode> cars) {
    int[] has = new int[cars.size()];
    for (int position = 0; position < has.length; position++) {
      for (JsonNode option : cars.get(position).path("options")) {
        has[position] += option.equals(rule.get("id")) ? 1 : 0;
      }
    }
    return has;
  }

  static int carsIn(int[] has, int start, int window) {
    int cars = 0;
    for (int position = Math.max(0, start);
        position < Math.min(has.length, start + window);
        position++) {
      cars += has[position];
    }
    return cars;
  }

  private static Spoiled edit(ObjectNode solution, String reason, Consumer<ArrayNode> change) {
    ObjectNode copy = solution.deepCopy();
    change.accept((ArrayNode) copy.get("sequence"));
    return new Spoiled(copy, reason);
  }
}
