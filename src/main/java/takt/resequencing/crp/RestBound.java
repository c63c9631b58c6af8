package takt.resequencing.crp;

/** A bound on the cost of emptying a buffer from which some blocks are taken. One per thread. */
@FunctionalInterface
interface RestBound {
  long after(int[] taken, int lastColor);
}
