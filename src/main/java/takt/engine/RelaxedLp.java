package takt.engine;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Optional;
import takt.core.LinearModel;
import takt.core.Stop;

/** The linear relaxation of a model that minimises, on GLOP. */
public final class RelaxedLp {
  private final double[] values;
  private final double cost;

  private RelaxedLp(double[] values, double cost) {
    this.values = values;
    this.cost = cost;
  }

  /** Empty if GLOP is stopped or fails, or the numbers are too large for its tolerances. */
  public static Optional<RelaxedLp> solve(LinearModel model, Stop stop) {
    if (!Scip.resolves(model) || !Natives.available() || stop.requested()) {
      return Optional.empty();
    }
    MPSolver solver =
        Scip.translate(model, MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    try {
      solver.setTimeLimit(Math.max(1, (long) Math.min(1e12, stop.secondsLeft() * 1000)));
      if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
        return Optional.empty();
      }
      return Optional.of(
          new RelaxedLp(
              Arrays.stream(solver.variables()).mapToDouble(MPVariable::solutionValue).toArray(),
              solver.objective().value()));
    } finally {
      solver.delete();
    }
  }

  public double value(int variable) {
    return values[variable];
  }

  /** The optimum rounded up, after an allowance for the solver's tolerances. */
  public long bound() {
    return (long) Math.ceil(cost - 1e-4 * Math.max(1, Math.abs(cost)));
  }
}
