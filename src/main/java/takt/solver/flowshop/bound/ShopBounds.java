package takt.solver.flowshop.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.solver.flowshop.data.Shop;

/**
 * Bounds on the makespan of a whole shop. They count its head, and ignore its quota and any frozen
 * start in its mix.
 */
public final class ShopBounds {
  private ShopBounds() {}

  /** LB1: a station's load, after the first unit has come and before another has left the line. */
  public static long oneStation(Shop shop) {
    if (shop.mix.units() == 1) {
      return shop.makespan(shop.mix.levelOrder());
    }
    return IntStream.range(0, shop.stations)
        .mapToLong(k -> shop.load(k) + leastEnds(shop, k, k + 1))
        .max()
        .orElseThrow();
  }

  /** LB2: one unit's whole way, while each other unit passes the first or the last station. */
  public static long oneJob(Shop shop) {
    IntUnaryOperator end =
        model -> Math.min(shop.times[model][0], shop.times[model][shop.stations - 1]);
    long all =
        shop.mix
            .built()
            .mapToLong(model -> (long) shop.mix.demand(model) * end.applyAsInt(model))
            .sum();
    // No unit enters the line before the head has left the first station.
    return shop.head[0]
        + all
        + shop.mix
            .built()
            .map(model -> shop.span(model, 0, shop.stations) - end.applyAsInt(model))
            .max()
            .orElseThrow();
  }

  /** Two neighbouring stations of a blocking shop alone, with the least head and tail. */
  public static long twoStations(Shop shop) {
    if (shop.mix.units() == 1) {
      return shop.makespan(shop.mix.levelOrder());
    }
    return IntStream.range(0, shop.stations - 1)
        .mapToLong(k -> shortestTour(shop, k) + leastEnds(shop, k, k + 2))
        .max()
        .orElse(0);
  }

  /** The least time before some stations plus the least after them, of two different units. */
  private static long leastEnds(Shop shop, int from, int to) {
    List<Integer> firsts = twoLeast(shop, model -> arrival(shop, model, from));
    List<Integer> lasts = twoLeast(shop, model -> shop.span(model, to, shop.stations));
    long least = Long.MAX_VALUE;
    for (int first : firsts) {
      for (int last : lasts) {
        if (first != last || shop.mix.demand(first) > 1) {
          least =
              Math.min(
                  least, (long) arrival(shop, first, from) + shop.span(last, to, shop.stations));
        }
      }
    }
    return least;
  }

  /**
   * When the first unit reaches a station at the earliest: it enters none before the head has left
   * it.
   */
  private static int arrival(Shop shop, int model, int station) {
    int time = shop.head[0];
    for (int k = 0; k < station; k++) {
      time = Math.max(time + shop.times[model][k], shop.head[k + 1]);
    }
    return time;
  }

  private static List<Integer> twoLeast(Shop shop, IntUnaryOperator value) {
    int[] values = IntStream.range(0, shop.times.length).map(value).toArray();
    return shop.mix
        .built()
        .boxed()
        .sorted(Comparator.comparingInt(model -> values[model]))
        .limit(2)
        .toList();
  }

  /**
   * Between two hand-overs passes the longer of one unit's second time and the next unit's first,
   * so an order is a tour through an empty job. Gilmore and Gomory solve it: match the times by
   * rank, then join the subtours by the cheapest exchanges of neighbouring ranks.
   */
  private static long shortestTour(Shop shop, int station) {
    int[] units =
        shop.mix
            .built()
            .flatMap(model -> IntStream.range(0, shop.mix.demand(model)).map(copy -> model))
            .toArray();
    long[] leaving = ranked(units, model -> shop.times[model][station + 1]);
    long[] entering = ranked(units, model -> shop.times[model][station]);
    int[] subtour = IntStream.range(0, leaving.length).toArray();
    long length = 0;
    for (int rank = 0; rank < leaving.length; rank++) {
      length += Math.max(leaving[rank], entering[rank]) >>> Integer.SIZE;
      unite(subtour, (int) leaving[rank], (int) entering[rank]);
    }
    long[] exchanges = new long[units.length];
    for (int rank = 0; rank < exchanges.length; rank++) {
      long low = Math.max(leaving[rank], entering[rank]) >>> Integer.SIZE;
      long high = Math.min(leaving[rank + 1], entering[rank + 1]) >>> Integer.SIZE;
      exchanges[rank] = Math.max(0, high - low) << Integer.SIZE | rank;
    }
    Arrays.sort(exchanges);
    for (long exchange : exchanges) {
      if (unite(subtour, (int) leaving[(int) exchange], (int) leaving[(int) exchange + 1])) {
        length += exchange >>> Integer.SIZE;
      }
    }
    return length;
  }

  /** Each job's time above its number, sorted; the last job is the empty one. */
  private static long[] ranked(int[] units, IntUnaryOperator time) {
    return IntStream.rangeClosed(0, units.length)
        .mapToLong(
            job ->
                (long) (job == units.length ? 0 : time.applyAsInt(units[job])) << Integer.SIZE
                    | job)
        .sorted()
        .toArray();
  }

  private static boolean unite(int[] parent, int one, int other) {
    int oneRoot = root(parent, one);
    int otherRoot = root(parent, other);
    parent[oneRoot] = otherRoot;
    return oneRoot != otherRoot;
  }

  private static int root(int[] parent, int member) {
    int root = member;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
