package takt.solver.paintshop.exact;

import java.util.Set;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.solver.paintshop.mip.LinearPainting;
import takt.spec.paintshop.PaintInstance;

/**
 * Looks for a first schedule on CP-SAT, under ceilings that double. The linear model's alignment
 * grids and squares grow with its ceiling, and without one it is too large for any but a tiny
 * plant.
 */
public final class RisingCeilings {
  private static final long FIRST_CEILING = 2;
  private static final long NODES = 100_000;

  private RisingCeilings() {}

  /** It ends with the first ceiling that it does not refute. */
  public static <S> void search(
      Run<? extends PaintInstance<S>, S> run, PlantData plant, Set<Pruning.OfLinear> off) {
    PaintFragment whole = PaintFragment.whole(plant, null);
    for (long ceiling = FIRST_CEILING + run.boundOr(0);
        ceiling < whole.ceiling && !run.requested();
        ceiling *= 2) {
      // A schedule that the model lacks costs more than the ceiling.
      long beyond = ceiling + 1;
      SearchStatus status =
          LinearEngine.CPSAT.solve(
              LinearPainting.of(whole.within(ceiling), off).map(run.instance()::solution),
              new Budget(run, run.secondsLeft(), run.threads(), run.seed(), NODES, 0),
              run::offer,
              bound -> run.offerBound(Math.min(bound, beyond)));
      if (status != SearchStatus.INFEASIBLE) {
        return;
      }
      run.offerBound(beyond);
    }
  }
}
