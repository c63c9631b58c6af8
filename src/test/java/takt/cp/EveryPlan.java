package takt.cp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.LinePlan;
import takt.PaintPlan;
import takt.Plan;
import takt.SequencePlan;
import takt.format.Json;

/**
 * Lists every plan of a tiny instance, valid or not, with code that knows nothing of the models.
 */
final class EveryPlan {
  /** The stations that are tried on a line whose number is not given. */
  static final int STATIONS = 5;

  private static final int MOST_PLANS = 6000;

  private EveryPlan() {}

  /** Nothing if there are too many. */
  static List<Plan> of(JsonNode instance) {
    if (instance.has("tasks")) {
      return lines(instance);
    }
    return instance.has("carrierTypes") ? paintings(instance) : sequences(instance);
  }

  static List<String> ids(JsonNode entries) {
    return entries.valueStream().map(entry -> entry.get("id").asText()).toList();
  }

  private static List<Plan> lines(JsonNode instance) {
    List<String> tasks = ids(instance.get("tasks"));
    List<Integer> stations =
        IntStream.range(0, instance.path("stations").asInt(STATIONS)).boxed().toList();
    return product(Collections.nCopies(tasks.size(), stations)).stream()
        .map(
            stationOf ->
                IntStream.range(0, instance.path("stations").asInt(Collections.max(stationOf) + 1))
                    .mapToObj(
                        station ->
                            tasks.stream()
                                .filter(task -> stationOf.get(tasks.indexOf(task)) == station)
                                .toList())
                    .toList())
        .map(lists -> new LinePlan(lists).toPlan())
        .toList();
  }

  private static List<Plan> sequences(JsonNode instance) {
    Map<String, Integer> demand = new TreeMap<>();
    instance
        .get("models")
        .forEach(model -> demand.put(model.get("id").asText(), model.get("demand").asInt()));
    boolean anyLength = instance.get("problem").asText().equals("max-csp");
    List<Plan> plans = new ArrayList<>();
    for (List<String> order : orders(demand, anyLength)) {
      plans.addAll(
          instance.has("plans")
              ? withVariants(instance, order)
              : List.of(new SequencePlan(order).toPlan()));
      if (plans.size() > MOST_PLANS) {
        return List.of();
      }
    }
    return plans;
  }

  /** In {@code robust-csp}, each production plan fills the places of the special cars anew. */
  private static List<Plan> withVariants(JsonNode instance, List<String> reference) {
    List<String> special =
        instance
            .get("models")
            .valueStream()
            .filter(model -> model.path("special").asBoolean())
            .map(model -> model.get("id").asText())
            .toList();
    List<List<List<String>>> fillings = new ArrayList<>();
    for (JsonNode plan : instance.get("plans")) {
      Map<String, Integer> demand = new TreeMap<>();
      special.forEach(model -> demand.put(model, plan.get("demand").path(model).asInt()));
      fillings.add(orders(demand, false));
    }
    List<Plan> plans = new ArrayList<>();
    for (List<List<String>> choice : product(fillings)) {
      ObjectNode json = Json.parseObject(new SequencePlan(reference).toPlan().toJson());
      ObjectNode variants = json.putObject("plans");
      for (int plan = 0; plan < choice.size(); plan++) {
        List<String> left = new ArrayList<>(choice.get(plan));
        reference.stream()
            .map(model -> special.contains(model) ? left.remove(0) : model)
            .forEach(variants.putArray(ids(instance.get("plans")).get(plan))::add);
      }
      plans.add(Plan.parse(Json.line(json)));
    }
    return plans;
  }

  private static List<List<String>> orders(Map<String, Integer> demand, boolean anyLength) {
    List<List<String>> orders = new ArrayList<>();
    if (anyLength || demand.values().stream().allMatch(left -> left == 0)) {
      orders.add(List.of());
    }
    for (String model : demand.keySet()) {
      if (demand.get(model) > 0 && orders.size() <= MOST_PLANS) {
        demand.merge(model, -1, Integer::sum);
        orders(demand, anyLength)
            .forEach(rest -> orders.add(Stream.concat(Stream.of(model), rest.stream()).toList()));
        demand.merge(model, 1, Integer::sum);
      }
    }
    return orders;
  }

  private static List<Plan> paintings(JsonNode instance) {
    List<String> colors = ids(instance.get("colors"));
    if (instance.has("carriers")) {
      List<List<List<String>>> rounds =
          instance
              .get("carriers")
              .valueStream()
              .map(round -> product(Collections.nCopies(round.size(), colors)))
              .toList();
      return product(rounds).stream().map(plan -> new PaintPlan(plan, List.of()).toPlan()).toList();
    }
    List<List<String>> carriers = product(List.of(colors, ids(instance.get("configurations"))));
    if (Math.pow(carriers.size(), instance.get("maxCarriers").asInt()) > MOST_PLANS) {
      return List.of();
    }
    List<List<List<String>>> round =
        IntStream.rangeClosed(
                instance.get("minCarriers").asInt(), instance.get("maxCarriers").asInt())
            .boxed()
            .flatMap(size -> product(Collections.nCopies(size, carriers)).stream())
            .toList();
    return product(Collections.nCopies(instance.get("rounds").asInt(), round)).stream()
        .map(plan -> new PaintPlan(column(plan, 0), column(plan, 1)).toPlan())
        .toList();
  }

  private static List<List<String>> column(List<List<List<String>>> rounds, int entry) {
    return rounds.stream()
        .map(round -> round.stream().map(carrier -> carrier.get(entry)).toList())
        .toList();
  }

  /** Every way to take one entry from each list; nothing if there are too many. */
  private static <T> List<List<T>> product(List<List<T>> factors) {
    List<List<T>> all = List.of(List.of());
    for (List<T> factor : factors) {
      if ((long) all.size() * factor.size() > MOST_PLANS) {
        return List.of();
      }
      all =
          all.stream()
              .flatMap(
                  start ->
                      factor.stream()
                          .map(entry -> Stream.concat(start.stream(), Stream.of(entry)).toList()))
              .toList();
    }
    return all;
  }
}
