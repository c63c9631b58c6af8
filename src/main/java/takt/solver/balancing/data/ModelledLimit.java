package takt.solver.balancing.data;

import java.util.function.IntPredicate;
import takt.core.LinearModel.Sum;
import takt.solver.balancing.cp.ChocoStations;
import takt.solver.balancing.mip.LinearStations;

/** A station limit that the engines' models can state too. The caller states the limit on time. */
public interface ModelledLimit extends StationLimit {
  /** Posts the limit on the chosen stations, which are numbered as in the target. */
  void post(ChocoStations line, IntPredicate chosen);

  /** Adds the rows of one station, which has this much time. */
  void addRows(LinearStations line, int station, Sum cycle);
}
