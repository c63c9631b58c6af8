package takt.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import takt.core.LinearModel;
import takt.core.Sense;

/** The SCIP adapter. SCIP gives its solution and bound only when it ends. */
final class Scip {
  /** Past this, a tolerance that still tells whole numbers apart is too fine for the LP solver. */
  private static final long LARGEST_NUMBER = 10_000_000;

  /** A branch-and-cut node costs about as much as this many nodes of a budget. */
  private static final long NODE_COST = 100;

  private Scip() {}

  /** Whether SCIP's tolerances can tell the model's whole numbers apart. */
  static boolean resolves(LinearModel model) {
    return largestNumber(model) <= LARGEST_NUMBER;
  }

  static Ending solve(
      LinearModel model, Budget budget, Consumer<long[]> solutions, LongConsumer bounds) {
    MPSolver solver = translate(model);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      configure(solver, parameters, model, budget);
      MPSolver.ResultStatus status =
          Watchdog.guard(budget.stop(), solver::interruptSolve, () -> solver.solve(parameters));
      // The bound reads as 0 unless there is a solution.
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return status == MPSolver.ResultStatus.INFEASIBLE ? Ending.INFEASIBLE : Ending.STOPPED;
      }
      long[] values =
          Arrays.stream(solver.variables())
              .mapToLong(variable -> Math.round(variable.solutionValue()))
              .toArray();
      boolean exact = model.satisfiedBy(values);
      if (exact) {
        solutions.accept(values);
      }
      if (exact && status == MPSolver.ResultStatus.OPTIMAL && budget.gap() == 0) {
        bounds.accept(model.objective().valueAt(values));
        return Ending.SOLVED;
      }
      offerBound(model.sense(), solver.objective().bestBound(), bounds);
      return Ending.STOPPED;
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  /** The caller deletes the solver. */
  static MPSolver translate(LinearModel model) {
    MPSolver solver =
        new MPSolver("takt", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
    MPVariable[] variables =
        model.variables().stream()
            .map(
                variable ->
                    solver.makeIntVar(
                        (double) variable.min(), (double) variable.max(), variable.name()))
            .toArray(MPVariable[]::new);
    for (LinearModel.Row row : model.rows()) {
      double constant = (double) row.sum().constant();
      MPConstraint constraint =
          solver.makeConstraint(
              row.min() == Long.MIN_VALUE ? Double.NEGATIVE_INFINITY : row.min() - constant,
              row.max() == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : row.max() - constant);
      row.sum()
          .terms()
          .forEach(
              (variable, weight) ->
                  constraint.setCoefficient(variables[variable], weight.doubleValue()));
    }
    model
        .objective()
        .terms()
        .forEach(
            (variable, weight) ->
                solver.objective().setCoefficient(variables[variable], weight.doubleValue()));
    solver.objective().setOffset((double) model.objective().constant());
    solver.objective().setOptimizationDirection(model.sense() == Sense.MAX);
    if (model.hinted()) {
      solver.setHint(
          variables,
          model.variables().stream().mapToDouble(variable -> (double) variable.hint()).toArray());
    }
    return solver;
  }

  private static void configure(
      MPSolver solver, MPSolverParameters parameters, LinearModel model, Budget budget) {
    // The default gap of 1e-4 calls solutions optimal that are not.
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, budget.gap());
    // Tolerances are relative, so they must shrink as the numbers grow.
    parameters.setDoubleParam(
        MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE,
        Math.max(1e-9, Math.min(1e-6, 0.01 / largestNumber(model))));
    solver.setTimeLimit(Math.max(1, (long) Math.min(1e12, budget.seconds() * 1000)));
    // SCIP would otherwise keep Ctrl-C from the JVM, and print.
    String settings =
        "misc/catchctrlc = FALSE\nrandomization/randomseedshift = "
            + budget.engineSeed() % 1_000_000;
    if (budget.nodes() != Budget.UNLIMITED) {
      settings +=
          "\nseparating/maxroundsroot = 2\nseparating/maxrounds = 0\npresolving/maxrestarts = 0\nlimits/totalnodes = "
              + Math.max(1, budget.nodes() / NODE_COST);
    }
    if (!solver.setSolverSpecificParametersAsString(settings)) {
      throw new IllegalStateException("SCIP rejects its settings: " + settings);
    }
  }

  private static void offerBound(Sense sense, double bound, LongConsumer bounds) {
    if (Math.abs(bound) < 1e15) {
      double error = 1e-6 * Math.max(1, Math.abs(bound));
      bounds.accept(
          (long) (sense == Sense.MIN ? Math.ceil(bound - error) : Math.floor(bound + error)));
    }
  }

  private static long largestNumber(LinearModel model) {
    long largest = 1;
    for (LinearModel.Variable variable : model.variables()) {
      largest = Math.max(largest, Math.max(-variable.min(), variable.max()));
    }
    for (LinearModel.Row row : model.rows()) {
      for (long weight : row.sum().terms().values()) {
        largest = Math.max(largest, Math.abs(weight));
      }
    }
    return largest;
  }
}
