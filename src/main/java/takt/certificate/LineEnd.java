package takt.certificate;

import java.util.BitSet;
import java.util.Comparator;
import takt.spec.balancing.Precedence;

/**
 * The precedence relations as seen from one end of the line. From the back, every relation is
 * turned round.
 *
 * @param order each task after its predecessors, and otherwise the longest first
 * @param ancestors by task, its direct and indirect predecessors
 */
record LineEnd(int[] order, int[][] predecessors, int[][] successors, BitSet[] ancestors) {
  static LineEnd of(LineQuestion question, boolean back) {
    int[][] inverse = Precedence.invert(question.after());
    int[][] predecessors = back ? inverse : question.after();
    int[][] successors = back ? question.after() : inverse;
    int[] order =
        Precedence.topologicalOrder(
            predecessors, successors, Comparator.comparingInt(task -> -question.time()[task]));
    BitSet[] ancestors = new BitSet[order.length];
    for (int task : order) {
      ancestors[task] = new BitSet();
      for (int earlier : predecessors[task]) {
        ancestors[task].set(earlier);
        ancestors[task].or(ancestors[earlier]);
      }
    }
    return new LineEnd(order, predecessors, successors, ancestors);
  }

  /** The ancestors of a task that are among the open ones. */
  BitSet openAncestors(int task, BitSet open) {
    BitSet both = (BitSet) ancestors[task].clone();
    both.and(open);
    return both;
  }
}
