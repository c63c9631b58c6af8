package takt.solver.paintshop;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.format.Json;

/** Tries every schedule of a tiny instance, carrier by carrier, straight from its JSON. */
final class PaintEnumeration {
  private record Carrier(int round, String type, String color, JsonNode load) {}

  private final JsonNode json;
  private final boolean fixed;
  private final int rounds;
  private final List<Carrier> line = new ArrayList<>();
  private long best = Long.MAX_VALUE;

  PaintEnumeration(JsonNode json) {
    this.json = json;
    fixed = json.has("carriers");
    rounds = fixed ? json.get("carriers").size() : json.get("rounds").asInt();
    json.path("history")
        .forEach(
            carrier ->
                line.add(
                    new Carrier(
                        -1,
                        carrier.get("carrierType").asText(),
                        carrier.get("color").asText(),
                        Json.object())));
    if (json.has("historyColor")) {
      line.add(new Carrier(-1, "", json.get("historyColor").asText(), Json.object()));
    }
  }

  long optimum() {
    extend(0, 0, 0);
    return best;
  }

  /** The length of the longest common subsequence, by the textbook table. */
  static <T> int common(List<T> one, List<T> other) {
    int[][] table = new int[one.size() + 1][other.size() + 1];
    for (int i = 1; i <= one.size(); i++) {
      for (int j = 1; j <= other.size(); j++) {
        table[i][j] =
            one.get(i - 1).equals(other.get(j - 1))
                ? table[i - 1][j - 1] + 1
                : Math.max(table[i - 1][j], table[i][j - 1]);
      }
    }
    return table[one.size()][other.size()];
  }

  private void extend(int round, int size, long cost) {
    if (cost >= best) {
      return;
    }
    if (round == rounds) {
      best = blockIsComplete() ? cost : best;
      return;
    }
    int most = fixed ? json.get("carriers").get(round).size() : json.get("maxCarriers").asInt();
    if (size >= (fixed ? most : json.get("minCarriers").asInt()) && demandsMet(round)) {
      extend(round + 1, 0, cost + costOf(round));
    }
    for (Carrier next : size < most ? candidates(round, size) : List.<Carrier>of()) {
      if (fixed || allowed(next)) {
        line.add(next);
        extend(round, size + 1, cost);
        line.remove(line.size() - 1);
      }
    }
  }

  private List<Carrier> candidates(int round, int place) {
    List<Carrier> candidates = new ArrayList<>();
    for (String color : json.get("colors").findValuesAsText("id")) {
      if (fixed) {
        String type = json.get("carriers").get(round).get(place).asText();
        candidates.add(new Carrier(round, type, color, Json.object().put(type, 1)));
      }
      json.path("configurations")
          .forEach(
              load ->
                  candidates.add(
                      new Carrier(
                          round, load.get("carrierType").asText(), color, load.path("load"))));
    }
    return candidates;
  }

  private boolean allowed(Carrier next) {
    JsonNode available = rules(next.type).path("available");
    if (Collections.frequency(types(next.round), next.type)
        >= (available.isArray() ? available.get(next.round) : available).asInt(99)) {
      return false;
    }
    for (int back = 1; back <= line.size(); back++) {
      if (pair("forbiddenColorSequences", line.get(line.size() - back).color, next.color)
              .map(rule -> rule.get("gap").asInt())
              .orElse(0)
          >= back) {
        return false;
      }
    }
    String last = line.isEmpty() ? "" : line.get(line.size() - 1).type;
    return last.equals(next.type)
        ? block() < rules(last).path("maxBlock").asInt(99)
        : blockIsComplete() && pair("forbiddenCarrierSequences", last, next.type).isEmpty();
  }

  private boolean blockIsComplete() {
    return fixed
        || line.isEmpty()
        || block() >= rules(line.get(line.size() - 1).type).path("minBlock").asInt(1);
  }

  private long block() {
    return IntStream.rangeClosed(1, line.size())
        .takeWhile(back -> line.get(line.size() - back).type.equals(line.get(line.size() - 1).type))
        .count();
  }

  private boolean demandsMet(int round) {
    Map<List<String>, Integer> due = new HashMap<>();
    json.path("demands")
        .valueStream()
        .filter(demand -> demand.get("dueRound").asInt() <= round + 1)
        .forEach(
            demand ->
                due.merge(
                    List.of(
                        demand.get(fixed ? "carrierType" : "material").asText(),
                        demand.get("color").asText()),
                    demand.get("quantity").asInt(),
                    Integer::sum));
    return due.entrySet().stream()
        .allMatch(
            lot ->
                line.stream()
                        .filter(carrier -> carrier.color.equals(lot.getKey().get(1)))
                        .mapToInt(carrier -> carrier.load.path(lot.getKey().get(0)).asInt())
                        .sum()
                    >= lot.getValue());
  }

  private long costOf(int round) {
    long colors = 0;
    for (int at = 1; at < line.size(); at++) {
      if (line.get(at).round == round && !line.get(at).color.equals(line.get(at - 1).color)) {
        colors +=
            pair("colorCosts", line.get(at - 1).color, line.get(at).color)
                .map(rule -> rule.get("cost"))
                .orElse(json.path("colorChangeCost"))
                .asInt(1);
      }
    }
    long changes =
        types(round - 1).size() + types(round).size() - 2L * common(types(round - 1), types(round));
    return fixed ? colors : colors * colors + changes * changes;
  }

  private List<String> types(int round) {
    return line.stream().filter(carrier -> carrier.round == round).map(Carrier::type).toList();
  }

  private JsonNode rules(String type) {
    return json.get("carrierTypes")
        .valueStream()
        .filter(entry -> entry.get("id").asText().equals(type))
        .findFirst()
        .orElseThrow();
  }

  private Optional<JsonNode> pair(String key, String from, String to) {
    return json.path(key)
        .valueStream()
        .filter(
            entry -> entry.get("from").asText().equals(from) && entry.get("to").asText().equals(to))
        .findFirst();
  }
}
