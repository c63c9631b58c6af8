package takt.spec.paintshop;

import java.util.Arrays;
import java.util.List;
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

  /** How many carriers after one in {@code from} may not be in {@code to}. */
  public int gap(int from, int to) {
    return from == NONE ? 0 : gap[from][to];
  }

  public int longestGap() {
    return longestGap;
  }

  public int highestCost() {
    return Math.max(usualCost, costs.stream().mapToInt(Pair::amount).max().orElse(0));
  }
}
