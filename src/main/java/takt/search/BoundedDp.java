package takt.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Bounded dynamic programming, which is a beam search with a bound: it seeks a shortest path level
 * by level, and keeps at most {@code width} states per level, called its window.
 *
 * <p>A state is dropped if one with the same key dominates it, or if its bound reaches the cut-off.
 * The least bound of the states that do not fit the window is remembered. So the search always ends
 * with a valid bound, and that bound proves its path optimal if the window cut nothing better.
 */
public final class BoundedDp {
  /**
   * A problem as layers of states. A state is {@code words} longs, of which the first are its key.
   */
  public interface Space {
    /** The number of moves in a whole path. */
    int depth();

    int keyWords();

    int words();

    /** Writes the first state into words that are zero, and returns its bound. */
    long start(long[] state);

    /**
     * Offers each child of a state, which it may overwrite. A child's bound holds for every whole
     * path through it; on the last level it is the path's value.
     */
    void expand(int level, long[] state, Children children);

    /**
     * Whether the state at one offset ends no worse than that at the other; their keys are equal.
     */
    boolean dominates(long[] states, int one, int other);

    /** The steps of an {@link Effort} that one call of {@code expand} takes. */
    long stepsPerState();
  }

  /** Takes the children of a state. The window keeps the lowest ranks. */
  public interface Children {
    /** Whether a child is worth building. One that is not counts as dropped. */
    boolean wanted(long bound, long rank);

    /** Adds the child that was just found wanted. */
    void add(long[] child, int move);

    /** A child of this rank or more is not wanted. */
    long rankLimit();

    /** A child with this bound or more is not wanted. */
    long cutoff();

    /** The moves that lead to the state that is being expanded. */
    int[] pathToParent();
  }

  private static final int BYTES_PER_STEP = 2 * Integer.BYTES;

  private final Space space;
  private final long[] state;
  private final List<int[]> stepsByLevel = new ArrayList<>();
  private Level current;
  private Level next;
  private long dropped = Long.MAX_VALUE;
  private boolean cut;

  private BoundedDp(Space space, int width) {
    this.space = space;
    state = new long[space.words()];
    current = new Level(space, width, this::path);
    next = new Level(space, width, this::path);
  }

  /** Searches for a path below the cut-off, which is read anew on each level and may only fall. */
  public static SearchResult search(Space space, int width, LongSupplier cutoff, Effort effort) {
    return new BoundedDp(space, width).search(cutoff, effort);
  }

  /** The widest window that fits this much memory. */
  public static int widest(Space space, long bytes) {
    long perState = Level.bytesPerWidth(space) * 2 + (long) BYTES_PER_STEP * space.depth();
    return (int) Math.max(1, Math.min(bytes / perState, (1 << 29) / space.words()));
  }

  private SearchResult search(LongSupplier cutoff, Effort effort) {
    long rootBound = space.start(state);
    current.open(Long.MAX_VALUE);
    current.from(0, rootBound);
    if (current.wanted(rootBound, 0)) {
      current.add(state, 0);
    }
    current.close();
    for (int level = 0; level < space.depth() && current.size() > 0; level++) {
      if (!expand(level, cutoff.getAsLong(), effort)) {
        return new SearchResult(null, Math.min(dropped, current.leastBound()), false);
      }
    }
    return new SearchResult(
        current.size() == 0 ? null : path(current.best()),
        Math.min(dropped, current.leastBound()),
        !cut);
  }

  private boolean expand(int level, long cutoff, Effort effort) {
    next.open(cutoff);
    for (int parent : current.byRank()) {
      if (effort.exhausted()) {
        return false;
      }
      current.copy(parent, state);
      next.from(parent, current.bound(parent));
      space.expand(level, state, next);
      effort.spend(space.stepsPerState() + next.takeSteps());
    }
    next.close();
    dropped = Math.min(dropped, next.leastDropped());
    cut |= next.overflowed();
    stepsByLevel.add(next.steps());
    Level spare = current;
    current = next;
    next = spare;
    return true;
  }

  private int[] path(int last) {
    int[] moves = new int[stepsByLevel.size()];
    int at = last;
    for (int level = moves.length - 1; level >= 0; level--) {
      moves[level] = stepsByLevel.get(level)[2 * at + 1];
      at = stepsByLevel.get(level)[2 * at];
    }
    return moves;
  }
}
