package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import takt.solver.balancing.data.StationLimit;

/**
 * The robust load: each of the chosen stations keeps the cycle time in its worst case. A worst load
 * only grows as tasks join it, so a task that does not fit beside those fixed in a station cannot
 * stand there. That is tested at the start of each task's window.
 */
final class WorstCasePropagator extends Propagator<IntVar> {
  private static final int END = -1;

  private final IntPredicate chosen;
  private final StationLimit.OpenStation openStation;

  // Linked lists of tasks: by station, those fixed there and those whose window starts there.
  private final int[] firstFixed;
  private final int[] firstOpen;
  private final int[] next;

  WorstCasePropagator(IntVar[] station, int stations, IntPredicate chosen, StationLimit limit) {
    super(station, PropagatorPriority.LINEAR, false);
    this.chosen = chosen;
    openStation = limit.openStation();
    firstFixed = new int[stations];
    firstOpen = new int[stations];
    next = new int[station.length];
  }

  @Override
  public int getPropagationConditions(int task) {
    return IntEventType.lowerBoundAndInst();
  }

  /** A task that leaves a station joins the list of a later one, so one pass is a fixpoint. */
  @Override
  public void propagate(int events) throws ContradictionException {
    listTasks();
    for (int station = 0; station < firstFixed.length; station++) {
      if (chosen.test(station)) {
        if (!fixedTasksFit(station)) {
          fails();
        }
        removeMisfits(station);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    listTasks();
    for (int station = 0; station < firstFixed.length; station++) {
      if (chosen.test(station) && !fixedTasksFit(station)) {
        return ESat.FALSE;
      }
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  private void listTasks() {
    Arrays.fill(firstFixed, END);
    Arrays.fill(firstOpen, END);
    for (int task = 0; task < vars.length; task++) {
      list(task);
    }
  }

  private void list(int task) {
    int[] first = vars[task].isInstantiated() ? firstFixed : firstOpen;
    int station = vars[task].getLB();
    next[task] = first[station];
    first[station] = task;
  }

  private boolean fixedTasksFit(int station) {
    openStation.open(station);
    for (int task = firstFixed[station]; task != END; task = next[task]) {
      openStation.add(task);
    }
    return openStation.room() >= 0;
  }

  private void removeMisfits(int station) throws ContradictionException {
    int task = firstOpen[station];
    while (task != END) {
      int following = next[task];
      if (!openStation.fits(task)) {
        vars[task].updateLowerBound(station + 1, this);
        list(task);
      }
      task = following;
    }
  }
}
