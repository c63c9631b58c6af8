package takt.solver.open;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import org.chocosolver.solver.variables.IntVar;

/** The variables of an open model that make up a plan, under the names that a user knows. */
public sealed interface Decisions permits LineDecisions, SequenceDecisions, PaintDecisions {
  /** Every decision, in an order that is the same in each model of an instance. */
  IntVar[] variables();

  /**
   * The decisions that one step of LNS frees: about {@code size} of them.
   *
   * @param values the plan under search, as a value per variable
   * @param around a decision that the fragment is to hold
   */
  BitSet fragment(int[] values, int around, int size, Random random);

  /** Tells LNS which of two plans of one score is nearer to a better one; lower is nearer. */
  default long tieBreak(int[] values) {
    return 0;
  }

  /** Other values that are likely to make a better plan, if they make one at all. */
  default Optional<int[]> shortcut(int[] values) {
    return Optional.empty();
  }
}
