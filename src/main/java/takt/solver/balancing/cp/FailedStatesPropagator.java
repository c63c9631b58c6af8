package takt.solver.balancing.cp;

import java.util.Arrays;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import takt.search.Bits;
import takt.solver.balancing.bound.FailedStates;

/**
 * Dominance by remembered states: it fails where the open tasks are known not to fit the stations
 * that are left. These are the nogoods of the search, and they outlive the model.
 *
 * <p>It learns from a depth-first search that decides station after station, ends at its first
 * solution and never restarts. When that search turns to a station, no decision concerns that one
 * or any after it. So once it has backtracked out of that node, the open tasks have no completion.
 */
final class FailedStatesPropagator extends Propagator<IntVar> {
  private final int stations;
  private final FailedStates failed;
  private final long capacityRank;

  // The states that the search has entered, by depth: their next station and their open tasks.
  private final int[] nextAt;
  private final long[][] openAt;
  private int entered;

  /** How many of those lie on the path to the current node. */
  private final IStateInt onPath;

  /** The next station of the last state that was looked up on that path. */
  private final IStateInt lookedUp;

  private final long[] open;

  FailedStatesPropagator(IntVar[] station, int stations, FailedStates failed, long capacityRank) {
    super(station, PropagatorPriority.TERNARY, false);
    this.stations = stations;
    this.failed = failed;
    this.capacityRank = capacityRank;
    open = new long[Bits.words(station.length)];
    nextAt = new int[stations];
    openAt = new long[stations][open.length];
    onPath = model.getEnvironment().makeInt(0);
    lookedUp = model.getEnvironment().makeInt(-1);
  }

  /**
   * The branching calls this before each decision on a station. Propagation is complete by then, so
   * nothing about the earlier stations can be the cause of a later failure.
   */
  void enter(int next) {
    recordStatesLeft();
    if (entered == 0 || nextAt[entered - 1] < next) {
      nextAt[entered] = next;
      collectOpen(next, openAt[entered]);
      onPath.set(++entered);
    }
  }

  @Override
  public int getPropagationConditions(int task) {
    return IntEventType.lowerBoundAndInst();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    recordStatesLeft();
    int next = ChocoStations.nextStation(vars, stations);
    if (next < stations && next > lookedUp.get()) {
      lookedUp.set(next);
      collectOpen(next, open);
      if (failed.holds(open, stations - next, capacityRank)) {
        fails();
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  private void recordStatesLeft() {
    while (entered > onPath.get()) {
      entered--;
      failed.add(openAt[entered], stations - nextAt[entered], capacityRank);
    }
  }

  private void collectOpen(int next, long[] set) {
    Arrays.fill(set, 0);
    for (int task = 0; task < vars.length; task++) {
      if (vars[task].getLB() >= next) {
        Bits.set(set, task);
      }
    }
  }
}
