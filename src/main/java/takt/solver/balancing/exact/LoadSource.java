package takt.solver.balancing.exact;

import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.StationLimit;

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

  /**
   * The enumerator for a probe, with a limit on its steps per station.
   *
   * @param byBlend whether to rank loads by the sum of their dimensions even where there are prices
   */
  static LoadSource of(Probe probe, LineEnd end, long steps, boolean byBlend) {
    if (probe.test() instanceof StationLimit limit) {
      HeaviestLoads loads = new HeaviestLoads(probe, end, limit, byBlend);
      loads.limitSteps(steps);
      return loads;
    }
    return new LeastIdleLoads(probe, end).limitSteps(steps);
  }

  /** Whether it fills the line from the back. */
  boolean back();
}
