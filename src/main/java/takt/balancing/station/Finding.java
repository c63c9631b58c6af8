package takt.balancing.station;

import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.core.Run;
import takt.core.SearchStatus;

/**
 * What a search learnt about a target.
 *
 * @param stationOf a station per task if the answer is yes; empty otherwise
 * @param depth the most stations that a partial line reached, where the search tracks that
 */
public record Finding(SearchStatus answer, int[] stationOf, int depth) {
  public static Finding found(int[] stationOf) {
    return new Finding(SearchStatus.SOLVED, stationOf, 0);
  }

  /** No line was found; that is a proof only if the search was complete. */
  public static Finding none(boolean complete, int depth) {
    return new Finding(
        complete ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN, new int[0], depth);
  }

  /** The same finding from a method whose failure proves nothing. */
  public Finding withoutProof() {
    return answer == SearchStatus.INFEASIBLE ? none(false, depth) : this;
  }

  /** Offers the line, if there is one, and returns the answer. */
  public SearchStatus report(Run<? extends SimpleLine, Line> run) {
    if (answer == SearchStatus.SOLVED) {
      run.offer(run.instance().line(stationOf));
    }
    return answer;
  }
}
