package takt.solver.balancing.bound;

/**
 * What the station search knows of a state, which is the set of the items that are still open. The
 * items are the tasks, and on a general line also the workers and whatever else can be used up.
 */
public interface Completion {
  long NO_COMPLETION = -1;

  /** How many items there are. */
  int items();

  /** The state of the empty line. That of a finished line is the empty set. */
  long[] start();

  /** The steps that one call of {@link #waste} takes. */
  int cost();

  /**
   * How much of the empty stations is sure to be lost, or {@link #NO_COMPLETION} if the open tasks
   * cannot fit them. {@code front} and {@code back} stations are filled at the two ends.
   */
  long waste(long[] open, int front, int back);

  /**
   * For a beam: whether a state need not be extended, since a better one has joined its stage after
   * it.
   */
  default boolean isOutdone(long[] open, int front, int back) {
    return false;
  }

  /** Hears that a depth-first search has shown a state to have no completion. */
  default void fail(long[] open, int front, int back) {}
}
