package takt.search;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one pass of a search found: its best path below the cut-off, if any, and a bound on every
 * path.
 */
public final class SearchResult {
  private final int @Nullable [] moves;
  private final long bound;
  private final boolean complete;

  SearchResult(int @Nullable [] moves, long bound, boolean complete) {
    this.moves = moves;
    this.bound = bound;
    this.complete = complete;
  }

  public Optional<int[]> moves() {
    return Optional.ofNullable(moves);
  }

  /** {@link Long#MAX_VALUE} if it is proved that there is no path at all. */
  public long bound() {
    return bound;
  }

  /** Whether neither the window nor a limit cut the search. */
  public boolean complete() {
    return complete;
  }
}
