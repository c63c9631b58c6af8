package takt.solver.balancing.exact;

import takt.search.Effort;
import takt.search.Shortlist;

/** Proposes loads for the next station at one end of a partly filled line. */
public interface LoadSource {
  /**
   * Adds to {@code loads}, for each load, the set of tasks that it leaves open.
   *
   * @param open the tasks not yet in a station
   * @param closed the stations already filled at this end
   * @param left the stations still empty, this one included
   * @return whether the list is complete: if the open tasks fit at all, they fit after one of these
   */
  boolean propose(long[] open, int closed, int left, Shortlist loads, Effort effort);

  /** Whether it fills the line from the back. */
  boolean back();
}
