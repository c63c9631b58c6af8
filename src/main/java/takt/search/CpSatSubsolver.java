package takt.search;

import java.util.function.Supplier;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Formulation;
import takt.engine.LinearEngine;

/**
 * A subsolver that gives a model of the whole problem to CP-SAT, on one thread and with a larger
 * budget in each turn.
 */
public final class CpSatSubsolver<S> implements Portfolio.Subsolver {
  private static final long STEPS_PER_NODE = 3000;

  private final Run<?, S> run;
  private final Supplier<Formulation<S>> models;
  private long nodes = 10_000;

  /** Each model is built anew, so that it can start from the run's best solution. */
  public CpSatSubsolver(Run<?, S> run, Supplier<Formulation<S>> models) {
    this.run = run;
    this.models = models;
  }

  @Override
  public Portfolio.Step step() {
    nodes *= 3;
    if (LinearEngine.CPSAT.solve(
            models.get(), Budget.slice(run, run, run.seed(), nodes), run::offer, run::offerBound)
        == SearchStatus.INFEASIBLE) {
      Widening.conclude(run, Long.MAX_VALUE);
    }
    return new Portfolio.Step(nodes * STEPS_PER_NODE, false, true);
  }
}
