package takt.solver.carsequencing.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.Effort;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.TailGraph;

/**
 * The cheapest paths of a {@link TailGraph} when each car also pays its type's price.
 *
 * <p>This gives a Lagrangian bound. A real sequence is a path that uses no more cars than there
 * are, so it pays at most the price of all the cars; its violations are therefore at least the
 * cheapest path less that price. This holds for any prices that are not negative, and from any node
 * for the cars that are left there. All arithmetic is in integers, in units of 1 / scale.
 *
 * <p>Every sequence begins with the frozen cars, so only the paths that begin with their arcs
 * count. The cheapest paths from a node on do not depend on how it was reached.
 */
final class PricedPaths {
  /** Above the length of any path; a node without a path of some length has at least this. */
  static final int NO_PATH = 1 << 30;

  private final TailGraph graph;
  private final int scale;
  private final int[] price;
  private final int[] arcLength;

  /** The arcs of the frozen cars, and the node that they lead to. */
  private final int[] frozen;

  private final int afterFrozen;

  /** Whether the frozen cars break a hard rule, so that there is no path at all. */
  private final boolean blocked;

  /** By cars left and node. */
  private final int[][] cheapest;

  /** For the goal of the graph, and for shorter ones that hold all its frozen cars. */
  PricedPaths(TailGraph graph, Goal goal, int scale) {
    this.graph = graph;
    this.scale = scale;
    Optional<int[]> arcs = graph.frozenArcs(goal);
    blocked = arcs.isEmpty();
    frozen = arcs.orElse(new int[0]);
    afterFrozen = frozen.length == 0 ? 0 : graph.head()[frozen[frozen.length - 1]];
    price = new int[goal.carTypes().count()];
    arcLength = new int[graph.head().length];
    cheapest = new int[goal.length() + 1][graph.nodes()];
    Arrays.setAll(cheapest[0], node -> graph.finalCost()[node] * scale);
  }

  /** Recomputes the paths of up to this length for new prices, in cost units. */
  void reprice(double[] prices, int length, Effort effort) {
    Arrays.setAll(price, type -> scaled(prices[type]));
    Arrays.setAll(arcLength, arc -> graph.cost()[arc] * scale + price[graph.type()[arc]]);
    for (int left = 1; left <= length; left++) {
      extend(cheapest[left - 1], cheapest[left]);
    }
    effort.spend((long) length * (arcLength.length + 4L * graph.nodes()) / 8);
  }

  int scaled(double inCostUnits) {
    return (int) Math.round(Math.max(0, inCostUnits) * scale);
  }

  TailGraph graph() {
    return graph;
  }

  int scale() {
    return scale;
  }

  int price(int type) {
    return price[type];
  }

  int arcLength(int arc) {
    return arcLength[arc];
  }

  int cheapest(int left, int node) {
    return cheapest[left][node];
  }

  /** The bound on the violations of any sequence of this many of the cars, in scaled units. */
  long bound(CarTypes carTypes, int length) {
    int rest = cheapest[length - frozen.length][afterFrozen];
    if (blocked || rest >= NO_PATH) {
      return Long.MAX_VALUE;
    }
    return rest
        + Arrays.stream(frozen).mapToLong(arc -> arcLength[arc]).sum()
        - IntStream.range(0, price.length)
            .mapToLong(type -> (long) price[type] * carTypes.demand(type))
            .sum();
  }

  /**
   * The arcs of a path that takes, at each node after the frozen cars, a random arc within {@code
   * slack} of the best.
   */
  int[] path(int length, int slack, SplittableRandom random) {
    int[] arcs = Arrays.copyOf(frozen, length);
    int node = afterFrozen;
    for (int position = frozen.length; position < length; position++) {
      int[] rest = cheapest[length - position - 1];
      int limit = Math.min(NO_PATH - 1, cheapest[length - position][node] + slack);
      int seen = 0;
      for (int arc = graph.firstArc()[node]; arc < graph.firstArc()[node + 1]; arc++) {
        if (arcLength[arc] + rest[graph.head()[arc]] <= limit && random.nextInt(++seen) == 0) {
          arcs[position] = arc;
        }
      }
      node = graph.head()[arcs[position]];
    }
    return arcs;
  }

  private void extend(int[] shorter, int[] longer) {
    int[] firstArc = graph.firstArc();
    int[] head = graph.head();
    for (int node = 0; node < longer.length; node++) {
      int best = NO_PATH;
      for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        best = Math.min(best, arcLength[arc] + shorter[head[arc]]);
      }
      longer[node] = best;
    }
  }
}
