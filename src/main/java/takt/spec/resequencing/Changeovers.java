package takt.spec.resequencing;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** Every colour that has costs, those of the cars first. */
  public Catalogue colors() {
    return colors;
  }

  private static IntStream others(int color, int count) {
    return IntStream.range(0, count).filter(other -> other != color);
  }
}
