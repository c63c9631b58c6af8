package takt.balancing;

import takt.core.Axis;
import takt.core.Run;
import takt.search.Bracket;

/**
 * An instance that fixes one of cycle time and station count and minimises the other. Every method
 * is written against this, and so serves both SALBP-1 and SALBP-2.
 */
public interface SimpleLine {
  Tasks tasks();

  /** The question "is there a line with at most this objective?", from {@link #least} up. */
  Target target(long value);

  /** The lowest objective that makes sense: one station, or the time of the longest task. */
  long least();

  /** An objective that no line can beat, by counting work alone. */
  long floor();

  /** An objective that filling stations in any precedence order is sure to reach. */
  long ceiling();

  /** The solution for a station number per task. */
  Line line(int[] stationOf);

  /** The values that a run still has to decide. */
  static Bracket bracket(Run<? extends SimpleLine, Line> run) {
    return new Bracket(run, Axis.PLAIN, run.instance().floor(), run.instance().ceiling());
  }
}
