package takt.solver.balancing.cp;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Holds the time of each worker's tasks to the cycle. A worker who has no room for a task loses it,
 * a task cannot be at a station whose worker it has lost, and the tasks' least times must fit all
 * the stations together. It counts the tasks of the fragment's range alone.
 */
final class WorkerLoadPropagator extends Propagator<IntVar> {
  private final IntVar[] station;
  private final IntVar[] worker;
  private final IntVar[] workerAt;
  private final IntVar cycle;
  private final int[][] times;
  private final int[] tasks;
  private final long stations;
  private final long[] load;

  WorkerLoadPropagator(ChocoGeneral general, IntVar[] workerAt) {
    super(
        ArrayUtils.append(general.station, general.worker, workerAt, new IntVar[] {general.cycle}),
        PropagatorPriority.QUADRATIC,
        false);
    station = general.station;
    worker = general.worker;
    this.workerAt = workerAt;
    cycle = general.cycle;
    times = general.instance.workers().times();
    tasks = general.fragment.freeTasks();
    stations = general.fragment.stations().count();
    load = new long[times.length];
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    boolean changed = true;
    while (changed) {
      long heaviest = sumLoads();
      long least = 0;
      changed = false;
      for (int task : tasks) {
        changed |= !worker[task].isInstantiated() && removeFullWorkers(task);
        least += leastTime(task);
      }
      cycle.updateLowerBound(
          (int) Math.min(Integer.MAX_VALUE, Math.max(heaviest, (least + stations - 1) / stations)),
          this);
    }
    for (int number = 0; number < workerAt.length; number++) {
      for (int task = 0; workerAt[number].isInstantiated() && task < station.length; task++) {
        if (!worker[task].contains(workerAt[number].getValue())) {
          station[task].removeValue(number, this);
        }
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.eval(sumLoads() <= cycle.getValue()) : ESat.UNDEFINED;
  }

  /** Returns the heaviest. */
  private long sumLoads() {
    Arrays.fill(load, 0);
    for (int task : tasks) {
      if (worker[task].isInstantiated()) {
        load[worker[task].getValue()] += times[worker[task].getValue()][task];
      }
    }
    return Arrays.stream(load).max().orElseThrow();
  }

  /** Returns whether that leaves the task one worker. */
  private boolean removeFullWorkers(int task) throws ContradictionException {
    for (int own = worker[task].getLB(); own < times.length; own = worker[task].nextValue(own)) {
      if (load[own] + times[own][task] > cycle.getUB()) {
        worker[task].removeValue(own, this);
      }
    }
    return worker[task].isInstantiated();
  }

  private int leastTime(int task) {
    int least = Integer.MAX_VALUE;
    for (int own = worker[task].getLB(); own < times.length; own = worker[task].nextValue(own)) {
      least = Math.min(least, times[own][task]);
    }
    return least;
  }
}
