package takt.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.OptionalDouble;

/** The master of a column generation on GLOP: cover each row's demand at the least cost. */
public final class CoveringLp implements AutoCloseable {
  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final MPConstraint[] rows;

  private CoveringLp(int[] demands) {
    solver = new MPSolver("master", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    parameters = new MPSolverParameters();
    // Presolve would discard the basis that makes each re-solve short.
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    rows =
        Arrays.stream(demands)
            .mapToObj(demand -> solver.makeConstraint(demand, Double.POSITIVE_INFINITY))
            .toArray(MPConstraint[]::new);
    solver.objective().setMinimization();
  }

  public static CoveringLp of(int[] demands) {
    Natives.load();
    return new CoveringLp(demands);
  }

  /** Adds a column that covers each listed row once per mention. */
  public void addColumn(double cost, int[] covered) {
    MPVariable column = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    solver.objective().setCoefficient(column, cost);
    for (int row : covered) {
      rows[row].setCoefficient(column, rows[row].getCoefficient(column) + 1);
    }
  }

  /** The optimal cost, or nothing if the solver was stopped or failed. */
  public OptionalDouble solve(double seconds) {
    solver.setTimeLimit(Math.max(1, (long) Math.min(1e12, seconds * 1000)));
    boolean solved = solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
    return solved ? OptionalDouble.of(solver.objective().value()) : OptionalDouble.empty();
  }

  /** The price of each row after a successful solve. */
  public double[] duals() {
    return Arrays.stream(rows).mapToDouble(MPConstraint::dualValue).toArray();
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
