package takt.solver.resequencing.bound;

/** A bound on the cost of emptying a buffer from which some blocks are taken. One per thread. */
@FunctionalInterface
public interface CrpCompletionBound {
  long after(int[] taken, int lastColor);
}
