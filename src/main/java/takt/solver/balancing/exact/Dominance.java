package takt.solver.balancing.exact;

import takt.search.Effort;
import takt.solver.balancing.bound.Completion;

/**
 * The bound on the states of a general line, which also leaves out a state if another has only some
 * of its open tasks; see {@link LeastOpenSets}. In a depth-first search the other must have failed.
 * In a beam it must have reached the same stage, where it is either kept or makes the beam
 * incomplete.
 */
record Dominance(Staffing staffing, LeastOpenSets sets, boolean inBeam, Effort effort)
    implements Completion {
  @Override
  public int items() {
    return staffing.items();
  }

  @Override
  public long[] start() {
    return staffing.start();
  }

  /** The rest is counted only where it is spent. */
  @Override
  public int cost() {
    return 0;
  }

  @Override
  public long waste(long[] open, int front, int back) {
    long waste = NO_COMPLETION;
    if (!sets.covers(open, left(front, back), need(), false)) {
      effort.spend(staffing.cost());
      waste = staffing.waste(open, front, back);
      if (inBeam && waste != NO_COMPLETION) {
        sets.add(open, left(front, back), need());
      }
    }
    effort.spend(sets.takeSteps());
    return waste;
  }

  @Override
  public boolean isOutdone(long[] open, int front, int back) {
    return sets.covers(open, left(front, back), need(), true);
  }

  @Override
  public void fail(long[] open, int front, int back) {
    sets.add(open, left(front, back), need());
  }

  private int left(int front, int back) {
    return staffing.probe.target().stations() - front - back;
  }

  private long need() {
    return staffing.data.need(staffing.value);
  }
}
