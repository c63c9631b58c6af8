package takt.solver.balancing.exact;

import java.util.Arrays;
import takt.search.Bits;
import takt.solver.balancing.data.PrecedenceGraph;

/**
 * How far precedence narrows the ways to share out some open tasks, for ranking the states of a
 * beam. By the hook length formula, each task of a tree divides the number of its orders by one
 * more than its descendants. This adds up the logarithms of that, for ancestors and descendants
 * alike.
 */
final class OrderPenalty {
  private final PrecedenceGraph graph;
  private final double[] logs;

  OrderPenalty(PrecedenceGraph graph) {
    this.graph = graph;
    logs = new double[graph.size()];
    Arrays.setAll(logs, Math::log1p);
  }

  /** The steps that one call of {@link #of} takes. */
  int steps() {
    return logs.length * (1 + Bits.words(logs.length)) / 8;
  }

  double of(long[] open) {
    double penalty = 0;
    for (int task = Bits.next(open, 0); task >= 0; task = Bits.next(open, task + 1)) {
      penalty +=
          logs[common(open, graph.ancestors(task))] + logs[common(open, graph.descendants(task))];
    }
    return penalty;
  }

  private static int common(long[] set, long[] other) {
    int count = 0;
    for (int word = 0; word < set.length; word++) {
      count += Long.bitCount(set[word] & other[word]);
    }
    return count;
  }
}
