package takt.solver.balancing.bound;

import takt.search.Bits;
import takt.search.StateTable;
import takt.solver.balancing.data.ProbedLine;

/**
 * Remembers that a set of open tasks does not fit k stations of some capacity. That is a fact about
 * those tasks alone: had they fitted, they would have completed a line, and no rule cuts off every
 * line. So it holds for any fewer stations and any smaller capacity, and is kept from one target to
 * the next; a search that is run again passes quickly over what it has done. One per thread.
 */
public final class FailedStates {
  private static final int STATION_BITS = 16;
  private static final int MOST_STATIONS = (1 << STATION_BITS) - 1;

  private final StateTable table;

  /** For targets over one set of tasks and one kind of limit. */
  public FailedStates(int tasks, long memoryBytes) {
    table = new StateTable(Bits.words(tasks), memoryBytes);
  }

  /** The capacity is given by its {@link ProbedLine#capacityRank}. */
  public void add(long[] open, int stations, long capacityRank) {
    table.put(open, capacityRank << STATION_BITS | Math.min(MOST_STATIONS, stations));
  }

  public boolean holds(long[] open, int stations, long capacityRank) {
    long entry = table.get(open);
    return (entry & MOST_STATIONS) >= stations && entry >>> STATION_BITS >= capacityRank;
  }
}
