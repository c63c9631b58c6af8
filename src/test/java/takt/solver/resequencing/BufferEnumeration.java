package takt.solver.resequencing;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;
import takt.solver.sequence.MixEnumeration;

/** The optima of the resequencing problems, straight from their definitions. */
final class BufferEnumeration {
  private BufferEnumeration() {}

  static long crp(JsonNode json) {
    JsonNode cars = json.get("cars");
    List<String> lanes = cars.findValuesAsText("lane");
    return orders(cars.size())
        .filter(
            order ->
                IntStream.range(0, order.length)
                    .noneMatch(
                        at ->
                            IntStream.range(0, at)
                                .anyMatch(
                                    before ->
                                        order[before] > order[at]
                                            && lanes
                                                .get(order[before])
                                                .equals(lanes.get(order[at])))))
        .mapToLong(order -> changes(json, order, "costTo", "defaultCost"))
        .min()
        .orElseThrow();
  }

  static long rfap(JsonNode json) {
    return orders(json.get("cars").size())
        .filter(
            order ->
                IntStream.range(0, order.length)
                    .allMatch(at -> order[at] - at <= json.get("tables").asInt()))
        .mapToLong(order -> flushes(json, order, 0, ""))
        .min()
        .orElseThrow();
  }

  /** The cost times the number of cars. */
  static OptionalLong storage(JsonNode json) {
    int[] demand =
        json.get("models").findValues("demand").stream().mapToInt(JsonNode::asInt).toArray();
    int cars = Arrays.stream(demand).sum();
    Set<List<Integer>> shuffles = new HashSet<>();
    for (int[] lanes : fillings(cars, json.get("lanes").asInt())) {
      orders(cars)
          .filter(
              order ->
                  keepsLanes(order, lanes)
                      && fitsClock(order, lanes, json.get("laneCapacity").asInt()))
          .forEach(order -> shuffles.add(Arrays.stream(order).boxed().toList()));
    }
    return MixEnumeration.orders(demand).stream()
        .map(order -> Arrays.stream(order).mapToObj(json.get("models")::get).toList())
        .filter(upstream -> withinBatches(upstream, json.path("colorBatchLimit").asInt(cars)))
        .flatMapToLong(
            upstream ->
                shuffles.stream()
                    .mapToLong(
                        shuffle ->
                            cars
                                    * (json.get("bodyChangeCost").asLong()
                                            * switches(upstream, "body")
                                        + json.get("colorChangeCost").asLong()
                                            * switches(upstream, "color"))
                                + json.get("levelingCost").asLong()
                                    * deviation(
                                        json, shuffle.stream().map(upstream::get).toList())))
        .min();
  }

  static List<List<BigDecimal>> front(JsonNode json) {
    int cars = json.get("cars").size();
    List<int[]> orders = orders(cars).toList();
    TreeMap<Long, Long> best = new TreeMap<>();
    for (int[] lanes : fillings(cars, json.get("lanes").asInt())) {
      // The lanes are those of paint positions, so the assembly orders that they allow are the same
      // for all paint orders.
      List<int[]> shuffles = orders.stream().filter(order -> keepsLanes(order, lanes)).toList();
      for (int[] paint : withinCapacities(json, lanes) ? orders : List.<int[]>of()) {
        best.merge(
            changes(json, paint, "emissionTo", "defaultEmission"),
            shuffles.stream()
                .mapToLong(shuffle -> tardiness(json, paint, shuffle))
                .min()
                .orElseThrow(),
            Math::min);
      }
    }
    return best.entrySet().stream()
        .filter(
            point ->
                best.headMap(point.getKey()).values().stream()
                    .allMatch(late -> late > point.getValue()))
        .map(
            point ->
                List.of(BigDecimal.valueOf(point.getKey()), BigDecimal.valueOf(point.getValue())))
        .toList();
  }

  private static Stream<int[]> orders(int cars) {
    return MixEnumeration.orders(IntStream.range(0, cars).map(car -> 1).toArray()).stream();
  }

  private static List<int[]> fillings(int cars, int lanes) {
    return IntStream.range(0, (int) Math.pow(lanes, cars))
        .mapToObj(
            code ->
                IntStream.range(0, cars)
                    .map(car -> code / (int) Math.pow(lanes, car) % lanes)
                    .toArray())
        .toList();
  }

  private static boolean keepsLanes(int[] order, int[] lanes) {
    for (int at = 0; at < order.length; at++) {
      for (int before = 0; before < at; before++) {
        if (order[before] > order[at] && lanes[order[before]] == lanes[order[at]]) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean fitsClock(int[] order, int[] lanes, int capacity) {
    int[] held = new int[Arrays.stream(lanes).max().orElseThrow() + 1];
    for (int tick = 0, next = 0; tick < order.length; tick++) {
      held[lanes[tick]]++;
      if (order[next] <= tick) {
        held[lanes[order[next++]]]--;
      }
      if (held[lanes[tick]] > capacity) {
        return false;
      }
    }
    return true;
  }

  private static boolean withinCapacities(JsonNode json, int[] lanes) {
    return Arrays.stream(lanes)
        .allMatch(
            lane ->
                Arrays.stream(lanes).filter(other -> other == lane).count()
                    <= json.path("laneCapacities")
                        .path(lane)
                        .asInt(json.path("laneCapacity").asInt(lanes.length)));
  }

  private static long tardiness(JsonNode json, int[] paint, int[] shuffle) {
    long total = 0;
    for (int at = 0; at < paint.length; at++) {
      JsonNode car = json.get("cars").get(paint[shuffle[at]]);
      total += car.get("weight").asLong() * Math.max(0, at + 1 - car.get("due").asInt());
    }
    return total;
  }

  private static long changes(JsonNode json, int[] order, String costKey, String defaultKey) {
    long total = 0;
    for (int at = 1; at < order.length; at++) {
      String from = json.get("cars").get(order[at - 1]).get("color").asText();
      String to = json.get("cars").get(order[at]).get("color").asText();
      total +=
          from.equals(to)
              ? 0
              : entry(json, "colors", from)
                  .path(costKey)
                  .path(to)
                  .asLong(json.path(defaultKey).asLong(1));
    }
    return total;
  }

  private static long flushes(JsonNode json, int[] order, int at, String last) {
    return at == order.length
        ? 0
        : json.get("cars")
            .get(order[at])
            .get("colors")
            .valueStream()
            .map(JsonNode::asText)
            .mapToLong(
                color ->
                    (color.equals(last) ? 0 : entry(json, "colors", color).get("cost").asLong())
                        + flushes(json, order, at + 1, color))
            .min()
            .orElseThrow();
  }

  private static boolean withinBatches(List<JsonNode> upstream, int limit) {
    return IntStream.range(limit, upstream.size())
        .allMatch(end -> switches(upstream.subList(end - limit, end + 1), "color") > 0);
  }

  private static long switches(List<JsonNode> models, String key) {
    return IntStream.range(1, models.size())
        .filter(at -> !models.get(at).get(key).equals(models.get(at - 1).get(key)))
        .count();
  }

  private static long deviation(JsonNode json, List<JsonNode> assembly) {
    long total = 0;
    for (String option : List.of("a", "b")) {
      int[] use =
          assembly.stream()
              .mapToInt(
                  model ->
                      entry(json, "configurations", model.get("configuration").asText())
                          .path("options")
                          .path(option)
                          .asInt())
              .toArray();
      for (int done = 1; done <= use.length; done++) {
        total +=
            Math.abs(
                use.length * Arrays.stream(use, 0, done).sum() - done * Arrays.stream(use).sum());
      }
    }
    return total;
  }

  private static JsonNode entry(JsonNode json, String list, String id) {
    return json.path(list)
        .valueStream()
        .filter(entry -> entry.get("id").asText().equals(id))
        .findFirst()
        .orElse(Json.object());
  }
}
