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
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.StationLimit;

/**
 * Dominance on each station's load: {@link LinePruningRule#MAXIMAL_LOAD} and {@link
 * LinePruningRule#JACKSON}. Both concern a task that is left out of a station although its
 * predecessors are done by then. It must not fit the station, neither beside the load nor in the
 * place of a task that it dominates. Where time is the only limit, that bounds the station's idle
 * time before its load is complete.
 */
final class LoadDominancePropagator extends Propagator<IntVar> {
  private final IntVar[] load;
  private final PrecedenceGraph graph;
  private final LineEnd end;
  private final StationLimit limit;
  private final StationLimit.OpenStation openStation;
  private final boolean maximalLoads;
  private final int cycle;

  /** The stations before this one are complete and have passed. */
  private final IStateInt passed;

  // Of the station in hand: the ranks of its tasks, the tasks themselves, and the ranks left out.
  private final int[] ranks;
  private final int[] tasks;
  private final long[] leftOut;
  private int size;

  /** The stations count from this end of the line, and the loads are sums of the probe's times. */
  LoadDominancePropagator(IntVar[] station, IntVar[] load, Probe probe, LineEnd end) {
    super(station, PropagatorPriority.QUADRATIC, false);
    this.load = load;
    this.end = end;
    graph = probe.target().graph().seenFrom(end.back);
    limit = probe.limit();
    openStation = limit.openStation();
    maximalLoads = probe.uses(LinePruningRule.MAXIMAL_LOAD);
    cycle = probe.target().cycle();
    passed = model.getEnvironment().makeInt(0);
    ranks = new int[station.length];
    tasks = new int[station.length];
    leftOut = new long[Bits.words(station.length)];
  }

  @Override
  public int getPropagationConditions(int task) {
    return IntEventType.boundAndInst();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    int next = ChocoStations.nextStation(vars, load.length);
    int last = limit.timeOnly() ? Math.min(next, load.length - 1) : next - 1;
    for (int station = passed.get(); station <= last; station++) {
      gather(station);
      if (limit.timeOnly()) {
        load[station].updateLowerBound(cycle - mostIdle(), this);
      } else if ((maximalLoads && anotherFits(station)) || swapFits(station)) {
        fails();
      }
    }
    passed.set(next);
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  private void gather(int station) {
    size = 0;
    Arrays.fill(leftOut, 0);
    for (int rank = 0; rank < vars.length; rank++) {
      int task = end.taskAt[rank];
      if (vars[task].getLB() > station) {
        if (isReadyAt(task, station)) {
          Bits.set(leftOut, rank);
        }
      } else if (vars[task].isInstantiatedTo(station)) {
        ranks[size] = rank;
        tasks[size++] = task;
      }
    }
  }

  private boolean isReadyAt(int task, int station) {
    for (int earlier : graph.predecessors(task)) {
      if (vars[earlier].getUB() > station) {
        return false;
      }
    }
    return true;
  }

  private int mostIdle() {
    int idle = cycle;
    for (int rank = Bits.next(leftOut, 0);
        rank >= 0 && maximalLoads;
        rank = Bits.next(leftOut, rank + 1)) {
      idle = Math.min(idle, end.time[rank] - 1);
    }
    for (int place = 0; place < size; place++) {
      idle = end.idleUnderDominators(ranks[place], leftOut, vars.length, idle);
    }
    return idle;
  }

  private boolean anotherFits(int station) {
    openStation.open(station);
    for (int place = 0; place < size; place++) {
      openStation.add(tasks[place]);
    }
    for (int rank = Bits.next(leftOut, 0); rank >= 0; rank = Bits.next(leftOut, rank + 1)) {
      if (openStation.fits(end.taskAt[rank])) {
        return true;
      }
    }
    return false;
  }

  private boolean swapFits(int station) {
    for (int place = 0; place < size; place++) {
      for (int strong : end.dominators[ranks[place]]) {
        tasks[place] = end.taskAt[strong];
        if (Bits.has(leftOut, strong) && limit.overload(station, tasks, size) == 0) {
          return true;
        }
      }
      tasks[place] = end.taskAt[ranks[place]];
    }
    return false;
  }
}
