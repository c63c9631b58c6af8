package takt.solver.balancing.cp;

import java.util.function.IntPredicate;
import takt.solver.balancing.data.ExposureLimit;
import takt.solver.balancing.data.RobustLimit;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.VectorLimit;

/** Posts what a station's limit demands beside time, on the chosen stations of a Choco model. */
record ChocoLimit(ChocoStations line, int cycle, IntPredicate chosen)
    implements StationLimit.Visitor {
  /** Posts the limit of a target, whose stations the model has. */
  static void post(ChocoStations line, Target target, IntPredicate chosen) {
    target.limit().accept(new ChocoLimit(line, target.cycle(), chosen));
  }

  @Override
  public void sums(VectorLimit limit) {
    limit
        .dimensions()
        .forEach(dimension -> line.pack(dimension.weight(), (int) dimension.capacity(), chosen));
  }

  @Override
  public void worstCase(RobustLimit limit) {
    line.post(
        "worst case",
        new WorstCasePropagator(line.stationVariables(), line.stations(), chosen, limit));
  }

  @Override
  public void exposure(ExposureLimit limit) {
    line.pack(limit.times(true), cycle, chosen.and(limit::isUncertain));
  }
}
