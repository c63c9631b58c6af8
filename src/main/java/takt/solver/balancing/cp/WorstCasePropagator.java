package takt.solver.balancing.cp;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import takt.solver.balancing.data.StationLimit;

/**
 * A worst load only grows as tasks join it, so a task that does not fit beside those fixed in a
 * station cannot stand there.
 */
final class WorstCasePropagator extends Propagator<IntVar> {
  private final int[] stations;
  private final StationLimit.OpenStation openStation;

  public WorstCasePropagator(IntVar[] stationOf, int[] stations, StationLimit limit) {
    super(stationOf, PropagatorPriority.QUADRATIC, false);
    this.stations = stations;
    openStation = limit.openStation();
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    for (boolean fixedMore = true; fixedMore; ) {
      fixedMore = false;
      for (int station : stations) {
        if (!fixedTasksFit(station)) {
          fails();
        }
        for (int task = 0; task < vars.length; task++) {
          if (!vars[task].isInstantiated()
              && !openStation.fits(task)
              && vars[task].removeValue(station, this)) {
            fixedMore |= vars[task].isInstantiated();
          }
        }
      }
    }
  }

  @Override
  public ESat isEntailed() {
    return !Arrays.stream(stations).allMatch(this::fixedTasksFit)
        ? ESat.FALSE
        : isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  private boolean fixedTasksFit(int station) {
    openStation.open(station);
    for (int task = 0; task < vars.length; task++) {
      if (vars[task].isInstantiatedTo(station)) {
        openStation.add(task);
      }
    }
    return openStation.room() >= 0;
  }
}
