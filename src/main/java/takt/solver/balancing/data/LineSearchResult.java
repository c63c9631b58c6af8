package takt.solver.balancing.data;

import takt.core.Run;
import takt.core.SearchStatus;
import takt.spec.balancing.LineBalance;

/**
 * What a search learnt about a target.
 *
 * @param stationOf a station per task if the answer is yes; empty otherwise
 * @param depth the most stations that a partial line reached, where the search tracks that
 */
public record LineSearchResult(SearchStatus status, int[] stationOf, int depth) {
  public static LineSearchResult found(int[] stationOf) {
    return new LineSearchResult(SearchStatus.SOLVED, stationOf, 0);
  }

  /** No line was found; that is a proof only if the search was complete. */
  public static LineSearchResult none(boolean complete, int depth) {
    return new LineSearchResult(
        complete ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN, new int[0], depth);
  }

  /** The same finding from a method whose failure proves nothing. */
  public LineSearchResult withoutProof() {
    return status == SearchStatus.INFEASIBLE ? none(false, depth) : this;
  }

  /** Offers the line, if there is one, and returns the answer. */
  public SearchStatus report(Run<? extends ProbedLine, LineBalance> run) {
    if (status == SearchStatus.SOLVED) {
      run.offer(run.instance().line(stationOf));
    }
    return status;
  }
}
