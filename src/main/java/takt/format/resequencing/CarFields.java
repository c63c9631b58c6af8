package takt.format.resequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.spec.Catalogue;
import takt.spec.resequencing.Changeovers;

/** Named cars, and the costs of changing between their colours, in JSON. */
final class CarFields {
  private CarFields() {}

  /** The ids of {@code cars}, whose entries may have the other keys too. */
  public static Catalogue read(Fields fields, String... otherKeys) {
    Catalogue ids = fields.catalogue("car", "cars", Changeovers.MAX_CARS, otherKeys);
    if (ids.size() == 0) {
      throw fields.error("cars", "the list is empty; give at least one.");
    }
    return ids;
  }

  /** The entries of {@code cars}, which errors call by their ids. */
  public static List<Fields> entries(Fields fields) {
    return fields.objects("cars").stream()
        .map(entry -> entry.called("car \"" + entry.id("id") + "\""))
        .toList();
  }

  /** Reads {@code colors}, whose entries have their costs under {@code costKey}. */
  public static Changeovers readCosts(
      Fields fields, List<String> ofCars, String costKey, String defaultKey) {
    List<Fields> entries = fields.optionalObjects("colors");
    if (fields.has("colors")) {
      fields.catalogue("color", "colors", Changeovers.MAX_COLORS, costKey);
    }
    List<String> ids =
        Stream.concat(ofCars.stream(), entries.stream().map(entry -> entry.id("id")))
            .distinct()
            .toList();
    if (ids.size() > Changeovers.MAX_COLORS) {
      throw fields.error(
          "cars",
          "there are %d colors, but the most is %d.".formatted(ids.size(), Changeovers.MAX_COLORS));
    }
    Catalogue colors = new Catalogue("color", ids);
    int fallback = fields.integer(defaultKey, 0, Changeovers.MAX_COST, 1);
    int[][] cost = new int[ids.size()][ids.size()];
    IntStream.range(0, cost.length)
        .forEach(from -> Arrays.setAll(cost[from], to -> from == to ? 0 : fallback));
    for (Fields entry : entries.stream().filter(each -> each.has(costKey)).toList()) {
      Fields costs = entry.object(costKey);
      int from = entry.numberIn(colors, "id");
      for (String id : costs.keys()) {
        int to = costs.require(colors, id, id);
        cost[from][to] = costs.integer(id, 0, from == to ? 0 : Changeovers.MAX_COST);
      }
    }
    return new Changeovers(colors, cost, (int) ofCars.stream().distinct().count());
  }

  /** Writes the commonest cost as the default, and the others one by one. */
  public static void writeCosts(
      Changeovers costs, ObjectNode json, String costKey, String defaultKey) {
    Catalogue colors = costs.colors();
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int from = 0; from < colors.size(); from++) {
      for (int to = 0; to < colors.size(); to++) {
        if (from != to) {
          counts.merge(costs.cost(from, to), 1, Integer::sum);
        }
      }
    }
    int commonest =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(1);
    ArrayNode entries = json.put(defaultKey, commonest).putArray("colors");
    for (int from = 0; from < colors.size(); from++) {
      ObjectNode entry = entries.addObject().put("id", colors.id(from));
      for (int to = 0; to < colors.size(); to++) {
        if (from != to && costs.cost(from, to) != commonest) {
          entry.withObjectProperty(costKey).put(colors.id(to), costs.cost(from, to));
        }
      }
    }
  }
}
