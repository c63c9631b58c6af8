package takt.resequencing;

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

/** The colours of some cars, and what a change from one to another costs. */
public final class Changeovers {
  public static final int MAX_COLORS = 500;
  public static final int MAX_CARS = 20_000;
  public static final int MAX_COST = 100_000_000;

  /** No colour: before the first car and after the last, which is free. */
  public static final int NONE = -1;

  private final Catalogue colors;
  private final int[][] cost;
  private final int used;

  /** The cars' colours are the first {@code used}. */
  public Changeovers(Catalogue colors, int[][] cost, int used) {
    this.colors = colors;
    this.cost = Stream.of(cost).map(int[]::clone).toArray(int[][]::new);
    this.used = used;
  }

  /** Reads {@code colors}, whose entries have their costs under {@code costKey}. */
  public static Changeovers read(
      Fields fields, List<String> ofCars, String costKey, String defaultKey) {
    List<Fields> entries = fields.optionalObjects("colors");
    if (fields.has("colors")) {
      fields.catalogue("color", "colors", MAX_COLORS, costKey);
    }
    List<String> ids =
        Stream.concat(ofCars.stream(), entries.stream().map(entry -> entry.id("id")))
            .distinct()
            .toList();
    if (ids.size() > MAX_COLORS) {
      throw fields.error(
          "cars", "there are %d colors, but the most is %d.".formatted(ids.size(), MAX_COLORS));
    }
    Catalogue colors = new Catalogue("color", ids);
    int fallback = fields.integer(defaultKey, 0, MAX_COST, 1);
    int[][] cost = new int[ids.size()][ids.size()];
    IntStream.range(0, cost.length)
        .forEach(from -> Arrays.setAll(cost[from], to -> from == to ? 0 : fallback));
    for (Fields entry : entries.stream().filter(each -> each.has(costKey)).toList()) {
      Fields costs = entry.object(costKey);
      int from = entry.numberIn(colors, "id");
      for (String id : costs.keys()) {
        int to = costs.require(colors, id, id);
        cost[from][to] = costs.integer(id, 0, from == to ? 0 : MAX_COST);
      }
    }
    return new Changeovers(colors, cost, (int) ofCars.stream().distinct().count());
  }

  /** Writes the commonest cost as the default, and the others one by one. */
  public void write(ObjectNode json, String costKey, String defaultKey) {
    Map<Integer, Integer> counts = new TreeMap<>();
    IntStream.range(0, cost.length)
        .forEach(
            from ->
                others(from, cost.length)
                    .forEach(to -> counts.merge(cost[from][to], 1, Integer::sum)));
    int commonest =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(1);
    ArrayNode entries = json.put(defaultKey, commonest).putArray("colors");
    for (int each = 0; each < cost.length; each++) {
      int from = each;
      ObjectNode entry = entries.addObject().put("id", colors.id(from));
      others(from, cost.length)
          .filter(to -> cost[from][to] != commonest)
          .forEach(to -> entry.withObjectProperty(costKey).put(colors.id(to), cost[from][to]));
    }
  }

  /** The number of colours that cars have. */
  public int count() {
    return used;
  }

  public int numberOf(String id) {
    return colors.find(id);
  }

  public String id(int color) {
    return colors.id(color);
  }

  public int cost(int from, int to) {
    return from == NONE || to == NONE ? 0 : cost[from][to];
  }

  /** The cost of painting these colours in turn. */
  public long total(int[] painted) {
    return IntStream.range(1, painted.length)
        .mapToLong(at -> cost(painted[at - 1], painted[at]))
        .sum();
  }

  /** The cheapest change into a colour; 0 if it is the only one. */
  public int cheapestInto(int color) {
    return others(color, used).map(from -> cost[from][color]).min().orElse(0);
  }

  public int cheapest() {
    return IntStream.range(0, used).map(this::cheapestInto).min().orElse(0);
  }

  public int dearest() {
    return IntStream.range(0, used)
        .flatMap(from -> Arrays.stream(cost[from], 0, used))
        .max()
        .orElse(0);
  }

  /**
   * The costs when a change may go by way of other colours that cars have. They obey the triangle
   * inequality.
   */
  public Changeovers closure() {
    Changeovers closed = new Changeovers(colors, cost, used);
    for (int via = 0; via < used; via++) {
      for (int from = 0; from < used; from++) {
        for (int to = 0; to < used; to++) {
          closed.cost[from][to] =
              Math.min(closed.cost[from][to], closed.cost[from][via] + closed.cost[via][to]);
        }
      }
    }
    return closed;
  }

  public boolean sameCosts(Changeovers other) {
    return Arrays.deepEquals(cost, other.cost);
  }

  private static IntStream others(int color, int count) {
    return IntStream.range(0, count).filter(other -> other != color);
  }
}
