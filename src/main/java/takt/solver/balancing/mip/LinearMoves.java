package takt.solver.balancing.mip;

import org.jspecify.annotations.Nullable;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.balancing.data.RebalanceData;
import takt.solver.balancing.data.Windows;
import takt.spec.Sense;
import takt.spec.balancing.CurrentStations;

/** The linear model of rebalancing. */
public final class LinearMoves {
  private LinearMoves() {}

  /** The cost of moving every task, less that of each task that stays. */
  public static Formulation<int[]> of(
      RebalanceData instance, Windows windows, int @Nullable [] hint) {
    LinearStations line =
        new LinearStations(instance.target(), windows, hint, LinearStations.Precedence.BY_SIZE);
    line.limitStations(station -> true);
    CurrentStations current = instance.tasks().current();
    Sum cost = Sum.constant(instance.highestCost());
    current
        .placed()
        .forEach(task -> cost.plus(-instance.moveCosts()[task], line.isIn(task, current.of(task))));
    line.model().optimise(Sense.MIN, cost);
    return new Formulation<>(line.model(), line::stationOf);
  }
}
