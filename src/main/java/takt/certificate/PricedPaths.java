package takt.certificate;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.RatioRule;

/**
 * Shows that no sequence keeps the violations of a group's options within a budget, which is one
 * less than the evidence claims. Cars that agree on these options are of one type.
 *
 * <p>Let each car pay a price for its type, which is not negative. The rest of a sequence is a path
 * in the {@link TailGraph} that pays at most the price of all the cars that are left. So its
 * violations are at least the cheapest path, with violations and prices, less that price. Where
 * that does not refute the empty sequence, it cuts the states of a search through all sequences.
 */
final class PricedPaths {
  private static final long NO_PATH = Long.MAX_VALUE;
  private static final long MOST_ENTRIES = 1 << 24;
  private static final int FREE = -1;

  /** Prices by type, and the cheapest path to the end by position and node. */
  private record Priced(long[] price, long[][] cheapest) {}

  private final List<RatioRule> rules;
  private final Evidence.Paths evidence;
  private final Allowance allowance;
  private final long budget;
  private final List<Long> types;
  private final int[] demand;

  /** By position: the type of its frozen car, or {@link #FREE}. */
  private final int[] frozen;

  private final TailGraph graph;

  PricedPaths(
      OptionGroups day, List<RatioRule> rules, Evidence.Paths evidence, Allowance allowance) {
    Rejection.unless(evidence.scale() > 0, "the scale is not above zero.");
    this.rules = rules;
    this.evidence = evidence;
    this.allowance = allowance;
    budget = evidence.violations() - 1L;
    Map<Long, Integer> demands = new LinkedHashMap<>();
    Map<String, Long> typeOfModel = new HashMap<>();
    for (CarModel model : day.orders().models()) {
      typeOfModel.put(model.id(), type(model.options()));
      demands.merge(type(model.options()), model.demand(), Integer::sum);
    }
    demands.values().removeIf(cars -> cars == 0);
    types = List.copyOf(demands.keySet());
    demand = demands.values().stream().mapToInt(Integer::intValue).toArray();
    List<String> start = day.orders().frozen();
    frozen =
        IntStream.range(0, day.length())
            .map(at -> at < start.size() ? types.indexOf(typeOfModel.get(start.get(at))) : FREE)
            .toArray();
    graph = new TailGraph(day, rules, types, budget, allowance);
  }

  /** The claimed violations, once they are shown. */
  long violations() {
    boolean atOnce =
        !evidence.prices().isEmpty()
            && exceeds(priced(evidence.prices().get(0), false), 0, 0, demand, 0);
    Rejection.unless(
        atOnce || searchFails(),
        "a sequence of %d cars keeps %s within %d violations.",
        frozen.length,
        rules,
        budget);
    return evidence.violations();
  }

  private long type(List<String> options) {
    return IntStream.range(0, rules.size())
        .mapToLong(option -> options.contains(rules.get(option).option()) ? 1L << option : 0)
        .sum();
  }

  /** A type that the evidence does not list costs nothing. Unless asked, only row 0 is kept. */
  private Priced priced(int[] listed, boolean keepsRows) {
    Rejection.unless(listed.length == evidence.types().size(), "each type needs a price.");
    long[] price = new long[types.size()];
    for (int index = 0; index < listed.length; index++) {
      allowance.spend(types.size() + 20L * rules.size());
      Rejection.unless(listed[index] >= 0, "a price is negative.");
      int type = types.indexOf(type(evidence.types().get(index)));
      if (type >= 0) {
        price[type] = listed[index];
      }
    }
    long[][] cheapest = new long[frozen.length + 1][];
    long[] row = new long[graph.nodes()];
    Arrays.setAll(row, node -> Math.multiplyExact(graph.endCost(node), evidence.scale()));
    for (int position = frozen.length; position > 0; position--) {
      cheapest[position] = keepsRows ? row : new long[0];
      row = rowBefore(row, position - 1, price);
    }
    cheapest[0] = row;
    return new Priced(price, cheapest);
  }

  private long[] rowBefore(long[] after, int position, long[] price) {
    long[] row = new long[after.length];
    for (int node = 0; node < row.length; node++) {
      long best = NO_PATH;
      for (TailGraph.Arc arc : graph.arcs(node)) {
        if (after[arc.head()] != NO_PATH && allows(position, arc.type())) {
          // A cost is within the budget, and all three numbers have 31 bits.
          long length = arc.cost() * evidence.scale() + price[arc.type()];
          best = Math.min(best, Math.addExact(length, after[arc.head()]));
        }
      }
      row[node] = best;
      allowance.spend(1L + graph.arcs(node).length);
    }
    return row;
  }

  private boolean allows(int position, int type) {
    return frozen[position] == FREE || frozen[position] == type;
  }

  /** Whether every sequence that goes on from here with the cars that are left is over budget. */
  private boolean exceeds(Priced priced, int position, int node, int[] left, long cost) {
    long supply = 0;
    for (int type = 0; type < demand.length; type++) {
      supply += left[type] * priced.price[type];
    }
    long rest = priced.cheapest[position][node];
    return rest == NO_PATH || rest - supply > (budget - cost) * evidence.scale();
  }

  /**
   * Follows all sequences, position by position. A state is the cars left of each type and then the
   * node. Of the prefixes that reach a state, only the cheapest needs to go on.
   */
  private boolean searchFails() {
    long entries = (frozen.length + 1L) * (graph.nodes() + demand.length);
    Allowance.requireAtMost(MOST_ENTRIES, entries * evidence.prices().size(), "path lengths");
    List<Priced> bounds = new ArrayList<>();
    evidence.prices().forEach(listed -> bounds.add(priced(listed, true)));
    Map<IntBuffer, Long> states =
        Map.of(IntBuffer.wrap(Arrays.copyOf(demand, demand.length + 1)), 0L);
    for (int position = 0; position < frozen.length; position++) {
      Map<IntBuffer, Long> next = new HashMap<>();
      for (Map.Entry<IntBuffer, Long> state : states.entrySet()) {
        extend(state.getKey().array(), state.getValue(), position, bounds, next);
        Allowance.requireAtMost(2 * MOST_ENTRIES / (32 + demand.length), next.size(), "states");
      }
      states = next;
    }
    Predicate<Map.Entry<IntBuffer, Long>> overBudget =
        state -> state.getValue() + graph.endCost(state.getKey().get(demand.length)) > budget;
    return states.entrySet().stream().allMatch(overBudget);
  }

  private void extend(
      int[] state, long cost, int position, List<Priced> bounds, Map<IntBuffer, Long> next) {
    for (TailGraph.Arc arc : graph.arcs(state[demand.length])) {
      allowance.spend(20 + (1L + bounds.size()) * demand.length);
      long total = cost + arc.cost();
      if (state[arc.type()] > 0 && allows(position, arc.type()) && total <= budget) {
        int[] after = state.clone();
        after[arc.type()]--;
        after[demand.length] = arc.head();
        if (bounds.stream().noneMatch(by -> exceeds(by, position + 1, arc.head(), after, total))) {
          next.merge(IntBuffer.wrap(after), total, Math::min);
        }
      }
    }
  }
}
