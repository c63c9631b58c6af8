package takt.solver.paintshop.exact;

import java.util.OptionalLong;
import java.util.Set;
import takt.core.Engine;
import takt.core.Origin;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.engine.Natives;
import takt.solver.paintshop.bound.PaintBounds;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.mip.LinearPainting;
import takt.spec.paintshop.PaintInstance;

/**
 * The subsolver of {@code auto} that raises the bound with linear models: with ever more nodes, the
 * count relaxation and, if it is small, the whole model.
 */
public final class LinearSubsolver<S> implements Portfolio.Subsolver {
  private static final long MAX_WHOLE_SIZE = 60_000;
  private static final long STEPS_PER_NODE = 3000;

  private final Run<? extends PaintInstance<S>, S> run;
  private final PlantData plant;
  private long nodes = 10_000;
  private boolean counting = true;

  public LinearSubsolver(Run<? extends PaintInstance<S>, S> run, PlantData plant) {
    this.run = run;
    this.plant = plant;
  }

  @Override
  public Portfolio.Step step() {
    if (!Natives.available()) {
      return new Portfolio.Step(0, false, false);
    }
    boolean whole =
        PaintFragment.whole(plant, Paintings.best(run).orElse(null)).modelSize()
            <= (run.bestSolution().isEmpty() ? PaintFragment.MAX_MODEL_SIZE : MAX_WHOLE_SIZE);
    if (counting) {
      count();
    }
    if (whole && !run.requested()) {
      solveWhole();
    }
    nodes *= 3;
    return new Portfolio.Step(
        nodes / 3 * STEPS_PER_NODE * (whole && counting ? 2 : 1), false, whole || counting);
  }

  private void count() {
    long before = run.boundOr(0);
    OptionalLong bound =
        PaintBounds.counts(
            plant, run.bestOr(Long.MAX_VALUE), Budget.slice(run, run, run.seed(), nodes));
    bound.ifPresentOrElse(
        run.as("counts", Engine.CPSAT)::offerBound,
        () ->
            run.incumbent()
                .proveInfeasible(
                    "no numbers of carriers per round, in any order, meet the demands.",
                    new Origin("counts", Engine.CPSAT)));
    // It goes on while it gains, or while a proof is in sight.
    counting = run.boundOr(0) > before || 3 * (run.boundOr(0) / 2) > run.bestOr(0);
  }

  private void solveWhole() {
    Run<? extends PaintInstance<S>, S> cpsat = run.as(Engine.CPSAT);
    Formulation<S> formulation = LinearPainting.whole(run, plant, Set.of());
    if (LinearEngine.CPSAT.solve(
            formulation, Budget.slice(run, run, run.seed(), nodes), cpsat::offer, cpsat::offerBound)
        == SearchStatus.INFEASIBLE) {
      run.incumbent().proveInfeasible("the model has no solution.", cpsat.by());
    }
  }
}
