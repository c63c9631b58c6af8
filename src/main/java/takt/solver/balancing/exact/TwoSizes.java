package takt.solver.balancing.exact;

import takt.search.Bits;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.VectorLimit;
import takt.solver.balancing.data.Weighting;

/** The tasks of a target whose stations limit time and one more sum, which is called area. */
record TwoSizes(PrecedenceGraph graph, int[] time, int cycle, int[] area, int stationArea) {
  /** Whether those two sums are all that the target asks of a load. */
  static boolean describes(Target target) {
    return target.limit() instanceof VectorLimit limit
        && limit.dimensions().size() == 1
        && !target.hasRules();
  }

  static TwoSizes of(Target target) {
    Weighting area = target.limit().dimensions().get(0);
    return new TwoSizes(
        target.graph(), target.time(), target.cycle(), area.weight(), (int) area.capacity());
  }

  /** The time that so many stations leave idle if they take the open tasks. */
  long spareTime(long[] open, int stations) {
    return (long) stations * cycle - Bits.sum(open, time);
  }

  long spareArea(long[] open, int stations) {
    return (long) stations * stationArea - Bits.sum(open, area);
  }
}
