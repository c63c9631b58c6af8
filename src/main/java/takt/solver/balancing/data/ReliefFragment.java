package takt.solver.balancing.data;

import java.util.Set;

/**
 * A range of stations whose tasks LNS shares out anew. The exempt stations may exceed the target's
 * limit, and get as little work as possible; the others must keep it.
 *
 * @param work by task, what it counts in an exempt station
 */
public record ReliefFragment(
    Target target, StationRangeFragment range, Set<Integer> exempt, int[] work) {
  public boolean isLimited(int station) {
    return range.holds(station) && !exempt.contains(station);
  }
}
