package takt.solver.paintshop.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import takt.spec.paintshop.ColorRules;

/** What the searches and models derive from the costs of colour changes. */
public final class ColorCosts {
  private final ColorRules rules;
  private final int[] cheapestEntry;
  private final long usualEntry;

  ColorCosts(ColorRules rules) {
    this.rules = rules;
    cheapestEntry =
        IntStream.range(0, rules.size())
            .map(
                to ->
                    IntStream.range(0, rules.size())
                        .filter(from -> from != to)
                        .map(from -> rules.cost(from, to))
                        .min()
                        .orElse(0))
            .toArray();
    usualEntry = Math.max(1, IntStream.of(cheapestEntry).asLongStream().sum() / rules.size());
  }

  /** The least that a change to this colour costs. */
  public int cheapestEntry(int color) {
    return cheapestEntry[color];
  }

  /** The mean of those least costs, and at least 1. */
  public long usualEntry() {
    return usualEntry;
  }

  /** A number of which every cost is a multiple. */
  public int commonFactor() {
    BigInteger factor =
        IntStream.of(distinctCosts())
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return Math.max(1, factor.intValue());
  }

  /** Every cost that a change can have, and 0, rising. */
  public int[] distinctCosts() {
    return IntStream.concat(
            IntStream.of(0, rules.usualCost()),
            rules.costs().stream().mapToInt(ColorRules.Pair::amount))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Every total up to {@code most} of this many changes or fewer, rising. */
  public long[] totals(int changes, long most) {
    int[] amounts = distinctCosts();
    Set<Long> totals = new TreeSet<>(List.of(0L));
    List<Long> newest = List.of(0L);
    for (int change = 0; change < changes && !newest.isEmpty(); change++) {
      List<Long> next = new ArrayList<>();
      for (long total : newest) {
        for (int amount : amounts) {
          if (total + amount <= most && totals.add(total + amount)) {
            next.add(total + amount);
          }
        }
      }
      newest = next;
    }
    return totals.stream().mapToLong(Long::longValue).toArray();
  }

  /** The cost of a round's colours after the colour {@code before}. */
  public long costOf(int before, int[] round) {
    long total = 0;
    int last = before;
    for (int color : round) {
      total += rules.cost(last, color);
      last = color;
    }
    return total;
  }
}
