package takt.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** The master of a column generation on GLOP: reach each row's demand at the least cost. */
public final class MasterLp implements AutoCloseable {
  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final MPConstraint[] rows;
  private final List<MPVariable> columns = new ArrayList<>();

  private MasterLp(double[] demands) {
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

  /** Each row must reach at least its demand; a limit is a row with every sign turned round. */
  public static MasterLp covering(double[] demands) {
    Natives.load();
    return new MasterLp(demands);
  }

  /** Adds a column with an amount for each row. */
  public void addColumn(double cost, double[] amounts) {
    MPVariable column = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    columns.add(column);
    solver.objective().setCoefficient(column, cost);
    for (int row = 0; row < rows.length; row++) {
      if (amounts[row] != 0) {
        rows[row].setCoefficient(column, amounts[row]);
      }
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

  /** The value of each column after a successful solve, in the order they were added. */
  public double[] values() {
    return columns.stream().mapToDouble(MPVariable::solutionValue).toArray();
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
