package takt.engine;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.Run;
import takt.core.SearchStatus;

/** The engines that solve a {@link LinearModel}. */
public enum LinearEngine {
  CPSAT,
  MIP;

  public Engine engine() {
    return this == CPSAT ? Engine.CPSAT : Engine.MIP;
  }

  /** Hands each improving solution and each valid bound on the objective to the consumers. */
  public <S> SearchStatus solve(
      Formulation<S> formulation, Budget budget, Consumer<S> solutions, LongConsumer bounds) {
    Natives.load();
    Consumer<long[]> values = found -> solutions.accept(formulation.decode().apply(found));
    return this == CPSAT
        ? CpSat.solve(formulation.model(), budget, values, bounds)
        : Scip.solve(formulation.model(), budget, values, bounds);
  }

  /** Declines the run if this engine's arithmetic cannot be trusted with the model. */
  public void requireResolvable(LinearModel model, Run<?, ?> run) {
    if (this == MIP && !Scip.resolves(model)) {
      throw run.decline(
          "its numbers are too large for floating-point arithmetic to be exact", "cpsat");
    }
  }

  /** Runs a model of the whole problem, whose objective is the problem's own. */
  public <S> void solve(Formulation<S> formulation, Run<?, S> run) {
    solve(formulation, run, bound -> bound);
  }

  /** The same, where a bound on the model's objective must be turned into one on the score. */
  public <S> void solve(Formulation<S> formulation, Run<?, S> run, LongUnaryOperator toScore) {
    requireResolvable(formulation.model(), run);
    if (solve(
            formulation,
            Budget.of(run),
            run::offer,
            bound -> run.offerBound(toScore.applyAsLong(bound)))
        == SearchStatus.INFEASIBLE) {
      run.incumbent().proveInfeasible("the model has no solution.", run.by());
    }
  }
}
