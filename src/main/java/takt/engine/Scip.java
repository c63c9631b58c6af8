package takt.engine;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import takt.core.LinearModel;
import takt.core.SearchStatus;
import takt.spec.Sense;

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

  static SearchStatus solve(
      LinearModel model, Budget budget, Consumer<long[]> solutions, LongConsumer bounds) {
    MPSolver solver = translate(model);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      configure(solver, parameters, model, budget);
      MPSolver.ResultStatus status =
          Watchdog.guard(budget.stop(), solver::interruptSolve, () -> solver.solve(parameters));
      // The bound reads as 0 unless there is a solution.
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return status == MPSolver.ResultStatus.INFEASIBLE
            ? SearchStatus.INFEASIBLE
            : SearchStatus.UNKNOWN;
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
        return SearchStatus.SOLVED;
      }
      offerBound(model.sense(), solver.objective().bestBound(), bounds);
      return SearchStatus.UNKNOWN;
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  /** The caller deletes the solver. A proto is the only way to give it branching priorities. */
  static MPSolver translate(LinearModel model) {
    return translate(model, MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
  }

  /** The same for any solver of OR-Tools. */
  static MPSolver translate(LinearModel model, MPSolver.OptimizationProblemType type) {
    MPModelProto.Builder proto =
        MPModelProto.newBuilder()
            .setName("takt")
            .setMaximize(model.sense() == Sense.MAX)
            .setObjectiveOffset((double) model.objective().constant());
    for (LinearModel.Variable variable : model.variables()) {
      int index = proto.getVariableCount();
      proto
          .addVariableBuilder()
          .setName(variable.name())
          .setLowerBound((double) variable.min())
          .setUpperBound((double) variable.max())
          .setIsInteger(!model.isImplied(index))
          .setBranchingPriority(model.priorities().getOrDefault(index, 0))
          .setObjectiveCoefficient(model.objective().terms().getOrDefault(index, 0L).doubleValue());
      if (model.hinted()) {
        proto.getSolutionHintBuilder().addVarIndex(index).addVarValue((double) variable.hint());
      }
    }
    for (LinearModel.Row row : model.rows()) {
      double constant = (double) row.sum().constant();
      MPConstraintProto.Builder constraint =
          proto
              .addConstraintBuilder()
              .setLowerBound(
                  row.min() == Long.MIN_VALUE ? Double.NEGATIVE_INFINITY : row.min() - constant)
              .setUpperBound(
                  row.max() == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : row.max() - constant);
      row.sum()
          .terms()
          .forEach(
              (variable, weight) ->
                  constraint.addVarIndex(variable).addCoefficient(weight.doubleValue()));
    }
    MPSolver solver = new MPSolver("takt", type);
    String error = solver.loadModelFromProtoKeepNames(proto.build());
    if (!error.isEmpty()) {
      solver.delete();
      throw new IllegalStateException("SCIP rejects the model: " + error);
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
    for (long weight : model.objective().terms().values()) {
      largest = Math.max(largest, Math.abs(weight));
    }
    return largest;
  }
}
