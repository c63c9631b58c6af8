package takt.solver.paintshop.exact;

import takt.core.Portfolio;
import takt.core.Run;
import takt.solver.paintshop.bound.RunBound;
import takt.solver.paintshop.data.PlantData;

/** Raises the {@link RunBound} until it has settled, and then goes on as another subsolver. */
public final class RunBoundSubsolver implements Portfolio.Subsolver {
  private static final long WORK = 5_000_000;

  /** This much of the bound's work counts as one step of annealing. */
  private static final long WORK_PER_STEP = 100;

  private final Run<?, ?> run;
  private final RunBound bound;
  private final Portfolio.Subsolver next;

  public RunBoundSubsolver(Run<?, ?> run, PlantData plant, Portfolio.Subsolver next) {
    this.run = run;
    this.next = next;
    bound = new RunBound(plant);
  }

  @Override
  public Portfolio.Step step() {
    if (bound.settled()) {
      return next.step();
    }
    run.offerBound(bound.raise(WORK, run).value());
    return new Portfolio.Step(WORK / WORK_PER_STEP, false, true);
  }
}
