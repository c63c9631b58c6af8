package takt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import takt.format.Fields;
import takt.format.Json;

/**
 * A plan of a paint shop.
 *
 * @param colors the colour of each carrier, round by round
 * @param configurations how each carrier is loaded, in the same shape; empty where the carriers are
 *     given, as in {@code psccp}
 */
public record PaintPlan(List<List<String>> colors, List<List<String>> configurations) {
  /**
   * Copies the lists.
   *
   * @throws InputException if there are configurations, but not one for each carrier
   */
  public PaintPlan {
    colors = colors.stream().map(List::copyOf).toList();
    configurations = configurations.stream().map(List::copyOf).toList();
    if (!configurations.isEmpty() && !shape(colors).equals(shape(configurations))) {
      throw new InputException(
          "the plan's colours and configurations differ in shape; give one of each per carrier.");
    }
  }

  /** The plan, to check or to start from. */
  public Plan toPlan() {
    ObjectNode json = Json.object();
    ArrayNode rounds = json.putArray(configurations.isEmpty() ? "colors" : "schedule");
    for (int round = 0; round < colors.size(); round++) {
      ArrayNode carriers = rounds.addArray();
      for (int at = 0; at < colors.get(round).size(); at++) {
        String color = colors.get(round).get(at);
        if (configurations.isEmpty()) {
          carriers.add(color);
        } else {
          carriers
              .addObject()
              .put("configuration", configurations.get(round).get(at))
              .put("color", color);
        }
      }
    }
    return new Plan(json, "the plan");
  }

  static PaintPlan read(Fields plan) {
    if (plan.has("schedule")) {
      Function<String, List<List<String>>> each =
          key ->
              plan.objectLists("schedule").stream()
                  .map(round -> round.stream().map(carrier -> carrier.id(key)).toList())
                  .toList();
      return new PaintPlan(each.apply("color"), each.apply("configuration"));
    }
    if (!plan.isList("colors")) {
      throw plan.error("schedule", "missing, so this is no plan of a paint shop.");
    }
    return new PaintPlan(plan.idLists("colors"), List.of());
  }

  private static List<Integer> shape(List<List<String>> rounds) {
    return rounds.stream().map(List::size).toList();
  }
}
