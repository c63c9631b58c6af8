package takt.search;

/** A shortest-path problem over packed states. Every move leads to a higher level. */
public interface Graph {
  int words();

  /** The level of the goals. */
  int depth();

  /** Writes the first state into words that are zero, and returns a bound on the whole path. */
  long start(long[] state);

  /** Offers each move from a state that was reached at this cost. */
  void expand(int level, long[] state, long cost, Moves moves);

  /** The steps of an {@link Effort} that one call of {@code expand} takes. */
  long stepsPerState();

  /**
   * Breaks ties between states with equal bounds: a beam keeps those with the lower value, from 0
   * to 1023.
   */
  default int reluctance(long[] state) {
    return 0;
  }

  /** Takes the moves from a state. */
  interface Moves {
    /** Paths that cost this much or more are of no interest. */
    long cutoff();

    /**
     * Adds a move.
     *
     * @param cost the cost of the whole path to the child
     * @param rest the completion bound, a bound on the cost from the child on; 0 at a goal
     */
    void add(long[] child, int level, int move, long cost, long rest);
  }
}
