package takt.spec.paintshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import takt.spec.BadInputException;
import takt.spec.Catalogue;

/** The colours, what a change between two costs, and how far apart two must stay. */
public final class ColorRules {
  public static final int MAX_COLORS = 1000;

  /** The colour before the first carrier of a line without history. */
  public static final int NONE = -1;

  /** A cost or a gap from one colour to another. */
  public record Pair(int from, int to, int amount) {}

  private final Catalogue colors;
  private final int usualCost;
  private final List<Pair> costs;
  private final List<Pair> gaps;
  private final int[][] cost;
  private final int[][] gap;
  private final int[] cheapestEntry;
  private final int longestGap;

  public ColorRules(Catalogue colors, int usualCost, List<Pair> costs, List<Pair> gaps) {
    if (colors.size() == 0) {
      throw new BadInputException("colors: the list is empty; give at least one.");
    }
    this.colors = colors;
    this.usualCost = usualCost;
    this.costs = List.copyOf(costs);
    this.gaps = List.copyOf(gaps);
    cost = new int[size()][size()];
    gap = new int[size()][size()];
    for (int from = 0; from < size(); from++) {
      Arrays.fill(cost[from], usualCost);
      cost[from][from] = 0;
    }
    costs.forEach(pair -> cost[pair.from()][pair.to()] = pair.amount());
    gaps.forEach(pair -> gap[pair.from()][pair.to()] = pair.amount());
    longestGap = gaps.stream().mapToInt(Pair::amount).max().orElse(0);
    cheapestEntry =
        IntStream.range(0, size())
            .map(
                to ->
                    IntStream.range(0, size())
                        .filter(from -> from != to)
                        .map(from -> cost[from][to])
                        .min()
                        .orElse(0))
            .toArray();
  }

  /** Every change costs 1, and none is forbidden. */
  public static ColorRules plain(Catalogue colors) {
    return new ColorRules(colors, 1, List.of(), List.of());
  }

  public Catalogue colors() {
    return colors;
  }

  public int size() {
    return colors.size();
  }

  public int usualCost() {
    return usualCost;
  }

  public List<Pair> costs() {
    return costs;
  }

  public List<Pair> gaps() {
    return gaps;
  }

  public int cost(int from, int to) {
    return from == NONE ? 0 : cost[from][to];
  }

  /** Every cost that a change can have, and 0, rising. */
  public int[] distinctCosts() {
    return IntStream.concat(IntStream.of(0, usualCost), costs.stream().mapToInt(Pair::amount))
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

  /** How many carriers after one in {@code from} may not be in {@code to}. */
  public int gap(int from, int to) {
    return from == NONE ? 0 : gap[from][to];
  }

  public int longestGap() {
    return longestGap;
  }

  /** The least that a change to this colour costs. */
  public int cheapestEntry(int color) {
    return cheapestEntry[color];
  }

  public int highestCost() {
    return Math.max(usualCost, costs.stream().mapToInt(Pair::amount).max().orElse(0));
  }

  /** The cost of a round's colours after the colour {@code before}. */
  public long costOf(int before, int[] round) {
    long total = 0;
    int last = before;
    for (int color : round) {
      total += cost(last, color);
      last = color;
    }
    return total;
  }
}
