package takt.solver.balancing.cp;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Bin packing for bins that stand in a row: each station's load is the sum of its tasks' sizes. It
 * reasons on the tasks' windows alone, in linear time.
 *
 * <p>Beside each load it bounds the total of the stations up to each one. That total holds at least
 * the tasks whose windows end by then, and at most those whose windows have begun, and it grows by
 * one load from station to station. This is the bound LB4 at every node, and it tells each station
 * how much it must take for the others to hold the rest.
 */
final class PackingPropagator extends Propagator<IntVar> {
  private final int[] size;
  private final IntVar[] load;

  /** Whether it also takes a station that a task overfills from within that task's window. */
  private final boolean withinWindows;

  // By station: the size of the tasks that are fixed there, and of those that may still come.
  private final long[] fixed;
  private final long[] possible;

  // By number of leading stations: the size of the tasks that must and that may stand in them,
  // and the bounds on their total load.
  private final long[] due;
  private final long[] released;
  private final long[] least;
  private final long[] most;

  // The bounds of the loads, and the tasks that are not fixed.
  private final int[] lightest;
  private final int[] heaviest;
  private final int[] open;
  private int openCount;

  /** The stations' domains lie within the loads' indices, and no size is negative. */
  PackingPropagator(IntVar[] station, int[] size, IntVar[] load, boolean withinWindows) {
    super(ArrayUtils.append(station, load), PropagatorPriority.LINEAR, false);
    this.withinWindows = withinWindows;
    this.size = size;
    this.load = load;
    fixed = new long[load.length];
    possible = new long[load.length];
    due = new long[load.length + 1];
    released = new long[load.length + 1];
    least = new long[load.length + 1];
    most = new long[load.length + 1];
    lightest = new int[load.length];
    heaviest = new int[load.length];
    open = new int[size.length];
  }

  @Override
  public int getPropagationConditions(int variable) {
    return IntEventType.boundAndInst();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    boolean changed;
    do {
      sumWindows();
      boundTotals();
      changed = boundLoads();
      for (int place = 0; place < openCount; place++) {
        changed |= narrowWindow(open[place]);
      }
    } while (changed);
    for (int station = 0; withinWindows && station < load.length; station++) {
      if (fixed[station] > 0 && possible[station] > 0) {
        removeMisfits(station);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    sumWindows();
    return ESat.eval(
        Arrays.equals(fixed, Arrays.stream(load).mapToLong(IntVar::getValue).toArray()));
  }

  private void sumWindows() {
    Arrays.fill(fixed, 0);
    Arrays.fill(due, 0);
    Arrays.fill(released, 0);
    openCount = 0;
    for (int task = 0; task < size.length; task++) {
      int first = vars[task].getLB();
      int last = vars[task].getUB();
      released[first + 1] += size[task];
      due[last + 1] += size[task];
      if (first == last) {
        fixed[first] += size[task];
      } else if (size[task] > 0) {
        open[openCount++] = task;
      }
    }
    for (int station = 0; station < load.length; station++) {
      released[station + 1] += released[station];
      due[station + 1] += due[station];
      possible[station] = released[station + 1] - due[station] - fixed[station];
    }
  }

  private void boundTotals() throws ContradictionException {
    for (int station = 0; station < load.length; station++) {
      long low = Math.max(load[station].getLB(), fixed[station]);
      long high = Math.min(load[station].getUB(), fixed[station] + possible[station]);
      least[station + 1] = Math.max(due[station + 1], least[station] + low);
      most[station + 1] = Math.min(released[station + 1], most[station] + high);
      if (low > high || least[station + 1] > most[station + 1]) {
        fails();
      }
      lightest[station] = (int) low;
      heaviest[station] = (int) high;
    }
    for (int station = load.length - 1; station > 0; station--) {
      least[station] = Math.max(least[station], least[station + 1] - heaviest[station]);
      most[station] = Math.min(most[station], most[station + 1] - lightest[station]);
    }
  }

  /** Returns whether a hole in a load's domain has moved its bounds further than was asked. */
  private boolean boundLoads() throws ContradictionException {
    boolean further = false;
    for (int station = 0; station < load.length; station++) {
      lightest[station] = (int) Math.max(lightest[station], least[station + 1] - most[station]);
      heaviest[station] = (int) Math.min(heaviest[station], most[station + 1] - least[station]);
      if (load[station].updateBounds(lightest[station], heaviest[station], this)) {
        further |=
            load[station].getLB() > lightest[station] || load[station].getUB() < heaviest[station];
      }
    }
    return further;
  }

  /** Tests the two ends of a task's window; a station within it is tested once it is an end. */
  private boolean narrowWindow(int task) throws ContradictionException {
    int first = vars[task].getLB();
    int last = vars[task].getUB();
    if (isNeededAt(task, first) || isNeededAt(task, last)) {
      return vars[task].instantiateTo(isNeededAt(task, first) ? first : last, this);
    }
    int from = first;
    while (from < last && (overfills(task, from) || due[from + 1] + size[task] > most[from + 1])) {
      from++;
    }
    int to = last;
    while (to > first && (overfills(task, to) || released[to] - size[task] < least[to])) {
      to--;
    }
    return (from > first || to < last) && vars[task].updateBounds(from, to, this);
  }

  /** The ends of each window have passed already, so no bound moves. */
  private void removeMisfits(int station) throws ContradictionException {
    for (int place = 0; place < openCount; place++) {
      if (overfills(open[place], station)) {
        vars[open[place]].removeValue(station, this);
      }
    }
  }

  private boolean overfills(int task, int station) {
    return fixed[station] + size[task] > heaviest[station];
  }

  private boolean isNeededAt(int task, int station) {
    return fixed[station] + possible[station] - size[task] < lightest[station];
  }
}
