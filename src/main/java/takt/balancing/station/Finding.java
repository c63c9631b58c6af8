package takt.balancing.station;

import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.core.Answer;
import takt.core.Run;

/**
 * What a search learnt about a target.
 *
 * @param stationOf a station per task if the answer is yes; empty otherwise
 * @param depth the most stations that a partial line reached, where the search tracks that
 */
public record Finding(Answer answer, int[] stationOf, int depth) {
  public static Finding found(int[] stationOf) {
    return new Finding(Answer.YES, stationOf, 0);
  }

  /** No line was found; that is a proof only if the search was complete. */
  public static Finding none(boolean complete, int depth) {
    return new Finding(complete ? Answer.NO : Answer.UNKNOWN, new int[0], depth);
  }

  /** The same finding from a method whose failure proves nothing. */
  public Finding withoutProof() {
    return answer == Answer.NO ? none(false, depth) : this;
  }

  /** Offers the line, if there is one, and returns the answer. */
  public Answer report(Run<? extends SimpleLine, Line> run) {
    if (answer == Answer.YES) {
      run.offer(run.instance().line(stationOf));
    }
    return answer;
  }
}
