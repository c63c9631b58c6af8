package takt.solver.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.RuledInstances;

/**
 * Tries every station for every task of a tiny instance, straight from its JSON. The tasks must be
 * listed after their predecessors.
 */
final class LineEnumeration {
  private final JsonNode json;
  private final String problem;
  private final List<JsonNode> tasks;
  private final int stations;

  /** The stations that plant rules may name. */
  private final int named;

  private final Map<String, Integer> stationOf = new HashMap<>();

  /** By set of tasks, as bits: whether a station holds it. */
  private final boolean[] fits;

  private double @Nullable [] best;

  LineEnumeration(JsonNode json) {
    this.json = json;
    problem = json.get("problem").asText();
    tasks = json.get("tasks").valueStream().toList();
    named = json.has("together") ? RuledInstances.NAMED_STATIONS : 0;
    stations = json.path("stations").asInt(tasks.size() + named);
    fits = new boolean[1 << tasks.size()];
    IntStream.range(0, fits.length).forEach(set -> fits[set] = fits(members(set)));
  }

  Optional<List<BigDecimal>> optimum() {
    place(0, new int[stations]);
    return Optional.ofNullable(best)
        .map(
            values ->
                Arrays.stream(values)
                    .mapToObj(
                        value ->
                            BigDecimal.valueOf(Math.abs(value) + 1e-11)
                                .setScale(9, RoundingMode.FLOOR))
                    .toList());
  }

  boolean fitsOneStation() {
    return fits[fits.length - 1];
  }

  private void place(int task, int[] sets) {
    if (task == tasks.size()) {
      // Where the count is free, a line with a gap has a twin without one.
      boolean gap =
          !json.has("stations")
              && IntStream.range(1 + named, stations)
                  .anyMatch(station -> sets[station] != 0 && sets[station - 1] == 0);
      double[] value =
          gap || !RuledInstances.keptBy(json, stationOf)
              ? best
              : value(Arrays.stream(sets).mapToObj(this::members).toList());
      best = best == null || (value != null && Arrays.compare(value, best) < 0) ? value : best;
      return;
    }
    for (int station =
            tasks
                .get(task)
                .path("after")
                .valueStream()
                .mapToInt(id -> stationOf.get(id.asText()))
                .max()
                .orElse(0);
        station < stations;
        station++) {
      sets[station] ^= 1 << task;
      if (fits[sets[station]]) {
        stationOf.put(tasks.get(task).get("id").asText(), station);
        place(task + 1, sets);
      }
      sets[station] ^= 1 << task;
    }
  }

  private boolean fits(List<JsonNode> load) {
    int cycle = json.path("cycleTime").asInt(Integer.MAX_VALUE);
    if (problem.equals("cost-albp")) {
      return json.get("models")
          .valueStream()
          .allMatch(
              model ->
                  load.stream()
                          .mapToInt(
                              task ->
                                  task.path("times")
                                      .path(model.get("id").asText())
                                      .asInt(task.path("time").asInt()))
                          .sum()
                      <= model.path("cycleTime").asInt(cycle));
    }
    return worst(load) <= cycle && sum(load, "area") <= json.path("stationArea").asInt();
  }

  /** Lower is better. */
  private double[] value(List<List<JsonNode>> line) {
    Stream<List<JsonNode>> used = line.stream().limit(1 + Collections.max(stationOf.values()));
    return switch (problem) {
      case "lb-albp" ->
          line.stream().mapToDouble(load -> -sum(load, "time")).sorted().map(Math::abs).toArray();
      case "stability-radius" ->
          new double[] {
            -IntStream.range(0, stations)
                .mapToDouble(station -> radius(line.get(station), station + 1))
                .min()
                .orElseThrow()
          };
      case "rebalance" ->
          new double[] {
            tasks.stream()
                .filter(
                    task ->
                        task.has("currentStation")
                            && task.get("currentStation").asInt()
                                != stationOf.get(task.get("id").asText()) + 1)
                .mapToInt(task -> task.path("moveCost").asInt(1))
                .sum()
          };
      case "cost-albp" -> new double[] {used.mapToInt(this::cost).sum()};
      default ->
          new double[] {
            json.has("stations") ? used.mapToInt(this::worst).max().orElse(0) : (int) used.count()
          };
    };
  }

  private double radius(List<JsonNode> load, int station) {
    boolean all =
        json.get("uncertainStations").valueStream().anyMatch(number -> number.asInt() == station);
    long exposed = load.stream().filter(task -> all || task.get("uncertain").asBoolean()).count();
    double cycle = json.get("cycleTime").asInt();
    return exposed == 0 ? cycle : (cycle - sum(load, "time")) / exposed;
  }

  private int cost(List<JsonNode> load) {
    return json.get("stationCost").asInt()
        + json.get("resources")
            .valueStream()
            .filter(
                resource ->
                    load.stream()
                        .anyMatch(
                            task ->
                                task.path("needs")
                                    .valueStream()
                                    .anyMatch(resource.get("id")::equals)))
            .mapToInt(resource -> resource.get("cost").asInt())
            .sum();
  }

  private int worst(List<JsonNode> load) {
    return sum(load, "time")
        - load.stream()
            .mapToInt(task -> -task.path("deviation").asInt())
            .sorted()
            .limit(json.path("protectionLevel").asInt())
            .sum();
  }

  private static int sum(List<JsonNode> load, String key) {
    return load.stream().mapToInt(task -> task.path(key).asInt()).sum();
  }

  private List<JsonNode> members(int set) {
    return IntStream.range(0, tasks.size())
        .filter(task -> (set >> task & 1) != 0)
        .mapToObj(tasks::get)
        .toList();
  }
}
