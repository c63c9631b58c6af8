package takt.solver.balancing;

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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.Specimen;
import takt.format.Json;
import takt.solver.balancing.data.LinePruningRule;
import takt.spec.Names;

/** The five problems of a general line on the test bench. */
public record GeneralSpecimen(String problem) implements Specimen {
  /** More can be asked for with {@code -Dtasks=N}. */
  private static final int MOST_TASKS = Integer.getInteger("tasks", 6);

  private static final Map<String, Optional<List<BigDecimal>>> OPTIMA = new ConcurrentHashMap<>();

  @Override
  public ObjectNode tiny(Random random) {
    int count = random.nextInt(10) == 0 ? 1 + random.nextInt(3) : MOST_TASKS - random.nextInt(2);
    int longest = List.of(2, 6, 9, 20, 20, 500).get(random.nextInt(6));
    IntSupplier time = () -> random.nextInt(8) == 0 ? 0 : random.nextInt(longest / 4, longest + 1);
    ObjectNode json = Json.object().put("problem", problem);
    if (random.nextBoolean()) {
      json.put(
          "cycleTime",
          Math.max(
              1,
              longest * (problem.equals("setup-albp") ? 130 : 95 + random.nextInt(70)) / 100
                  + random.nextInt(2)));
    } else if (!problem.equals("worker-albp") || random.nextBoolean()) {
      json.put(
          "stations",
          1 + random.nextInt(problem.equals("two-sided-albp") ? 2 : 3) + random.nextInt(2));
    }
    double density = 0.7 * random.nextDouble();
    List<ObjectNode> tasks = new ArrayList<>();
    for (int task = 0; task < count; task++) {
      tasks.add(
          json.withArrayProperty("tasks")
              .addObject()
              .put("id", "t" + task)
              .put("time", time.getAsInt()));
      ArrayNode after = tasks.get(task).putArray("after");
      IntStream.range(0, task)
          .filter(earlier -> random.nextDouble() < density)
          .forEach(earlier -> after.add("t" + earlier));
    }
    int extra = random.nextInt(3);
    if (problem.equals("mixed-model-albp") || (extra == 0 && problem.matches("u-line|two.*"))) {
      addModels(json, tasks, time, random);
    } else if (problem.equals("worker-albp") || (extra == 1 && problem.matches("u-line|setup.*"))) {
      addWorkers(json, tasks, time, random);
    }
    if (problem.equals("setup-albp")) {
      addSetups(tasks, longest, random);
    } else if (problem.equals("two-sided-albp")) {
      tasks.forEach(
          task ->
              task.put(
                  "side", List.of("left", "right", "either", "either").get(random.nextInt(4))));
      if (json.has("cycleTime") && random.nextInt(4) == 0) {
        json.put("minimize", "stations");
      }
    }
    return json;
  }

  @Override
  public Optional<List<BigDecimal>> optimum(JsonNode instance) {
    return OPTIMA.computeIfAbsent(
        Json.line(instance), text -> new GeneralEnumeration(instance, station -> true).optimum());
  }

  @Override
  public ObjectNode disguise(ObjectNode instance, Random random) {
    ObjectNode disguised =
        Json.parseObject(Json.line(instance).replaceAll("\"([tmw])(\\d)\"", "\"<$2$1é\""));
    for (String key : Stream.of("tasks", "models", "workers").filter(disguised::has).toList()) {
      List<JsonNode> entries = new ArrayList<>(disguised.get(key).valueStream().toList());
      Collections.shuffle(entries, random);
      disguised.putArray(key).addAll(entries);
    }
    return disguised;
  }

  @Override
  public List<Spoiled> spoil(JsonNode instance, ObjectNode solution) {
    String side =
        problem.equals("u-line") ? "front" : problem.equals("two-sided-albp") ? "left" : "";
    Function<JsonNode, ArrayNode> list =
        station -> (ArrayNode) (side.isEmpty() ? station : station.get(side));
    List<Spoiled> spoiled = new ArrayList<>();
    spoiled.add(LineSpecimen.edit(solution, "is in no station", ArrayNode::removeAll));
    spoiled.add(
        LineSpecimen.edit(
            solution, "is listed twice", stations -> list.apply(stations.get(0)).add("t0")));
    spoiled.add(
        LineSpecimen.edit(
            solution, "is not a task", stations -> list.apply(stations.get(0)).add("ghost")));
    if (instance.get("tasks").valueStream().anyMatch(task -> !task.get("after").isEmpty())) {
      spoiled.add(
          LineSpecimen.edit(
              solution,
              "must come after",
              stations -> {
                stations.removeAll();
                instance
                    .get("tasks")
                    .forEach(
                        task ->
                            (side.isEmpty()
                                    ? stations.insertArray(0)
                                    : stations.insertObject(0).putArray(side))
                                .add(task.get("id")));
              }));
    }
    if (solution.has("workers")) {
      ObjectNode twice = solution.deepCopy();
      twice.withArrayProperty("workers").add(solution.get("workers").get(0));
      spoiled.add(new Spoiled(twice, "more than one station"));
    }
    return spoiled;
  }

  @Override
  public Map<String, List<String>> pruningRules() {
    return Map.of("bbr", Arrays.stream(LinePruningRule.values()).map(Names::label).toList());
  }

  @Override
  public Map<String, String> briefParameters(String method) {
    return method.equals("lns") ? Map.of("steps", "3") : Map.of();
  }

  private static void addModels(
      ObjectNode json, List<ObjectNode> tasks, IntSupplier time, Random random) {
    json.put("loadRule", List.of("each-model", "average", "both", "both").get(random.nextInt(4)));
    json.put("tolerancePercent", List.of(0, 10, 25, 50).get(random.nextInt(4)));
    for (int model = random.nextInt(6) == 0 ? 0 : 1 + random.nextInt(2); model >= 0; model--) {
      String id = "m" + model;
      json.withArrayProperty("models")
          .addObject()
          .put("id", id)
          .put("demand", 1 + random.nextInt(4));
      tasks.stream()
          .filter(task -> random.nextInt(4) > 0)
          .forEach(task -> task.withObjectProperty("times").put(id, time.getAsInt()));
    }
  }

  /** Now and then a worker has the tasks' own times, so that two may be alike. */
  private static void addWorkers(
      ObjectNode json, List<ObjectNode> tasks, IntSupplier time, Random random) {
    for (int worker = 1 + random.nextInt(3); worker >= 0; worker--) {
      String id = "w" + worker;
      json.withArrayProperty("workers").addObject().put("id", id);
      for (ObjectNode task : random.nextInt(4) == 0 ? List.<ObjectNode>of() : tasks) {
        if (random.nextInt(5) == 0) {
          task.withArrayProperty("cannot").add(id);
        } else {
          task.withObjectProperty("workerTimes").put(id, time.getAsInt());
        }
      }
    }
  }

  /** Half of the lines have distances as setups, which keep the triangle inequality. */
  private static void addSetups(List<ObjectNode> tasks, int longest, Random random) {
    boolean distances = random.nextBoolean();
    int[] x = random.ints(tasks.size(), 0, longest / 3 + 2).toArray();
    for (int from = 0; from < tasks.size(); from++) {
      for (int to = 0; to < tasks.size(); to++) {
        for (String key : List.of("forwardSetups", "backwardSetups")) {
          int setup =
              distances
                  ? Math.abs(x[from] - x[to])
                  : random.nextInt(2) * random.nextInt(longest + 1);
          tasks.get(from).withObjectProperty(key).put("t" + to, setup);
        }
      }
    }
  }
}
