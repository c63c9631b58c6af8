package takt.certificate;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import takt.spec.carsequencing.RatioRule;

/**
 * Sequences as paths from node 0. A node holds, for each option, which of the last window - 1 cars
 * have it, as bits with the oldest lowest. An arc adds a car, and costs the windows that end with
 * it. An arc that costs more than the budget is in no sequence within the budget, and is left out.
 */
final class TailGraph {
  private static final int MOST_NODES = 1 << 20;
  private static final int MOST_ARCS = 1 << 22;

  record Arc(int type, int head, long cost) {}

  private final OptionGroups day;
  private final List<RatioRule> rules;
  private final List<long[]> tails = new ArrayList<>();
  private final List<Arc[]> arcs = new ArrayList<>();

  /** A type is its options, as bits in the order of the rules. */
  TailGraph(
      OptionGroups day, List<RatioRule> rules, List<Long> types, long budget, Allowance allowance) {
    this.day = day;
    this.rules = rules;
    int longest = rules.stream().mapToInt(RatioRule::window).max().orElseThrow();
    Allowance.requireAtMost(Long.SIZE - 1, longest, "cars in a window");
    // A node's last entry counts its cars, for as long as that decides whether a window counts.
    int mostCounted = day.countsOverStart() ? 0 : longest - 1;
    tails.add(new long[rules.size() + 1]);
    Map<LongBuffer, Integer> numbers = new HashMap<>(Map.of(LongBuffer.wrap(tails.get(0)), 0));
    long arcCount = 0;
    for (int node = 0; node < tails.size(); node++) {
      List<Arc> leaving = new ArrayList<>();
      for (int type = 0; type < types.size(); type++) {
        long[] tail = tails.get(node).clone();
        long cost = addCar(tail, types.get(type));
        tail[rules.size()] = Math.min(mostCounted, tail[rules.size()] + 1);
        if (cost <= budget) {
          int head = numbers.computeIfAbsent(LongBuffer.wrap(tail), unseen -> tails.size());
          if (head == tails.size()) {
            tails.add(tail);
          }
          leaving.add(new Arc(type, head, cost));
        }
      }
      arcs.add(leaving.toArray(Arc[]::new));
      arcCount += leaving.size();
      allowance.spend(5L * types.size() * rules.size() + 40L * leaving.size());
      Allowance.requireAtMost(MOST_ARCS, arcCount, "arcs");
      Allowance.requireAtMost(MOST_NODES / (1 + rules.size() / 8), tails.size(), "nodes");
    }
  }

  int nodes() {
    return arcs.size();
  }

  Arc[] arcs(int node) {
    return arcs.get(node);
  }

  /** The cost of the windows that hang over the end of a sequence that ends in this node. */
  long endCost(int node) {
    long cost = 0;
    for (int option = 0; option < rules.size() && day.countsOverEnd(); option++) {
      for (long window = tails.get(node)[option]; window != 0; window >>>= 1) {
        cost += cost(rules.get(option), window);
      }
    }
    return cost;
  }

  /** Moves the tail on by one car, and returns the cost of the windows that end with it. */
  private long addCar(long[] tail, long type) {
    long cost = 0;
    for (int option = 0; option < rules.size(); option++) {
      RatioRule rule = rules.get(option);
      long window = tail[option] | (((type >>> option) & 1) << (rule.window() - 1));
      if (day.countsOverStart() || tail[rules.size()] >= rule.window() - 1) {
        cost += cost(rule, window);
      }
      tail[option] = window >>> 1;
    }
    return cost;
  }

  private long cost(RatioRule rule, long window) {
    long excess = Math.max(0, Long.bitCount(window) - rule.max());
    return rule.weight()
        * switch (day.counting()) {
          case EXCESS, EXCESS_START, EXCESS_SIDES -> excess;
          case WINDOWS, WINDOWS_SIDES -> Math.min(1, excess);
          case LEADING_EXCESS -> (window & 1) * excess;
        };
  }
}
