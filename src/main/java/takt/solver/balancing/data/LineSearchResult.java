package takt.solver.balancing.data;

import java.util.Optional;
import java.util.function.Function;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.spec.balancing.LineBalance;

/**
 * How a search for a line ended.
 *
 * @param line the station of each task in the best line that it found
 * @param complete whether nothing was cut, which proves that there is no better line, or none at
 *     all
 * @param depth the most stations that a partial line reached, where the search tracks that
 */
public record LineSearchResult(Optional<int[]> line, boolean complete, int depth) {
  public static LineSearchResult found(int[] stationOf) {
    return new LineSearchResult(Optional.of(stationOf), false, 0);
  }

  public static LineSearchResult none(boolean complete, int depth) {
    return new LineSearchResult(Optional.empty(), complete, depth);
  }

  /**
   * Runs a heuristic from the front and, if that finds no line, from the back. It proves nothing.
   */
  public static LineSearchResult eitherWay(Function<Boolean, LineSearchResult> fromEnd) {
    LineSearchResult forward = fromEnd.apply(false);
    return forward.line.isPresent() ? forward : fromEnd.apply(true).withoutProof();
  }

  /** The answer to the question whether a target can be met. */
  public SearchStatus status() {
    return line.isPresent()
        ? SearchStatus.SOLVED
        : complete ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN;
  }

  /** The same result from a method whose failure proves nothing. */
  public LineSearchResult withoutProof() {
    return new LineSearchResult(line, false, depth);
  }

  /** Offers the line, if there is one, and returns the status. */
  public SearchStatus report(Run<? extends ProbedLine, LineBalance> run) {
    line.ifPresent(stationOf -> run.offer(run.instance().line(stationOf)));
    return status();
  }
}
