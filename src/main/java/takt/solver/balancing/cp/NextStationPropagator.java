package takt.solver.balancing.cp;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import takt.search.Bits;
import takt.solver.balancing.bound.Candidates;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;

/**
 * Redundant to precedence and packing: what the two imply together for the next station, which is
 * the first that is not yet decided. A task can join it only along with all its open ancestors, and
 * its load is one of the sums that those {@link Candidates} can reach.
 */
final class NextStationPropagator extends Propagator<IntVar> {
  private final IntVar[] station;
  private final IntVar[] load;
  private final int[] time;
  private final LineEnd end;
  private final Candidates candidates;
  private final long[] open;

  /** The stations count from this end of the line, and the loads are sums of the probe's times. */
  NextStationPropagator(IntVar[] station, IntVar[] load, Probe probe, LineEnd end) {
    super(ArrayUtils.append(station, load), PropagatorPriority.CUBIC, false);
    this.station = station;
    this.load = load;
    this.end = end;
    time = probe.target().time();
    candidates = new Candidates(probe, end);
    open = new long[Bits.words(station.length)];
  }

  @Override
  public int getPropagationConditions(int variable) {
    return IntEventType.boundAndInst();
  }

  /** The constraints that it is redundant to wake it again after any change that it makes. */
  @Override
  public void propagate(int events) throws ContradictionException {
    int next = ChocoStations.nextStation(station, load.length);
    if (next == load.length) {
      return;
    }
    int fixed = gatherOpenTasks(next);
    int room = load[next].getUB() - fixed;
    if (room < 0) {
      fails();
    }
    candidates.gather(open, next, room);
    for (int place = 0; place < candidates.count(); place++) {
      Bits.clear(open, end.taskAt[candidates.rankAt(place)]);
    }
    for (int task = Bits.next(open, 0); task >= 0; task = Bits.next(open, task + 1)) {
      station[task].updateLowerBound(next + 1, this);
    }
    load[next].updateUpperBound(fixed + candidates.fullest(room), this);
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  /** Collects the tasks that may join a station, and returns the time of those that have. */
  private int gatherOpenTasks(int next) {
    Arrays.fill(open, 0);
    int fixed = 0;
    for (int task = 0; task < station.length; task++) {
      if (station[task].getLB() == next) {
        if (station[task].isInstantiated()) {
          fixed += time[task];
        } else {
          Bits.set(open, task);
        }
      }
    }
    return fixed;
  }
}
