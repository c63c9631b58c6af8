package takt.engine;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DecisionStrategyProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.core.LinearModel;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.core.Workers;
import takt.spec.Sense;

/**
 * The CP-SAT adapter. Bounds are read with each solution and at the end. The solver's own callback
 * for bounds is not used: in 9.15 it crashes the JVM now and then.
 */
final class CpSat {
  /** CP-SAT's deterministic seconds that stand for one node of a budget. */
  private static final double WORK_PER_NODE = 2e-5;

  private final Consumer<long[]> solutions;
  private final LongConsumer bounds;
  private final LinearModel source;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private CpSat(LinearModel source, Consumer<long[]> solutions, LongConsumer bounds) {
    this.source = source;
    this.solutions = solutions;
    this.bounds = bounds;
  }

  static SearchStatus solve(
      LinearModel model, Budget budget, Consumer<long[]> solutions, LongConsumer bounds) {
    return new CpSat(model, solutions, bounds).solve(budget);
  }

  /** A solver with the settings that every use needs. */
  static CpSolver solver() {
    CpSolver solver = new CpSolver();
    // Its own handler would abort the JVM on Ctrl-C, even after the solve has returned.
    solver.getParameters().setCatchSigintSignal(false);
    // In 9.15 the presolve of rows that include one another can cut off the optimum.
    solver.getParameters().setPresolveInclusionWorkLimit(0);
    return solver;
  }

  static CpModel translate(LinearModel source) {
    CpModel model = new CpModel();
    CpModelProto.Builder proto = model.getBuilder();
    for (LinearModel.Variable variable : source.variables()) {
      // A hint is taken as the first solution only if it covers every variable.
      if (source.hinted()) {
        proto
            .getSolutionHintBuilder()
            .addVars(proto.getVariablesCount())
            .addValues(variable.hint());
      }
      List<Long> domain = domain(source, proto.getVariablesCount());
      proto.addVariablesBuilder().setName(variable.name()).addAllDomain(domain);
    }
    for (LinearModel.Row row : source.rows()) {
      LinearConstraintProto.Builder linear = proto.addConstraintsBuilder().getLinearBuilder();
      linear.addAllVars(row.sum().terms().keySet()).addAllCoeffs(row.sum().terms().values());
      linear.addDomain(row.min() == Long.MIN_VALUE ? row.min() : row.min() - row.sum().constant());
      linear.addDomain(row.max() == Long.MAX_VALUE ? row.max() : row.max() - row.sum().constant());
    }
    if (!source.priorities().isEmpty()) {
      proto
          .addSearchStrategyBuilder()
          .setDomainReductionStrategy(
              DecisionStrategyProto.DomainReductionStrategy.SELECT_MAX_VALUE)
          .addAllVariables(
              source.priorities().entrySet().stream()
                  .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                  .map(Map.Entry::getKey)
                  .toList());
    }
    int sign = source.sense() == Sense.MIN ? 1 : -1;
    CpObjectiveProto.Builder objective = proto.getObjectiveBuilder();
    objective.setScalingFactor(sign).setOffset((double) (sign * source.objective().constant()));
    source
        .objective()
        .terms()
        .forEach((variable, weight) -> objective.addVars(variable).addCoeffs(sign * weight));
    return model;
  }

  /** The ends of a variable's intervals. A wide one keeps only the values that are worth trying. */
  private static List<Long> domain(LinearModel source, int index) {
    LinearModel.Variable variable = source.variables().get(index);
    Optional<long[]> values = source.worthTrying(index);
    if (!variable.isWide() || values.isEmpty()) {
      return List.of(variable.min(), variable.max());
    }
    List<Long> ends = new ArrayList<>();
    for (long value : values.get()) {
      if (!ends.isEmpty() && ends.get(ends.size() - 1) == value - 1) {
        ends.set(ends.size() - 1, value);
      } else {
        ends.addAll(List.of(value, value));
      }
    }
    return ends;
  }

  private SearchStatus solve(Budget budget) {
    CpModel model = translate(source);
    CpSolver solver = solver();
    configure(solver.getParameters(), budget);
    SolutionListener listener = new SolutionListener(model);
    Stop stop = budget.stop().or(() -> failure.get() != null);
    CpSolverStatus status =
        Watchdog.guard(stop, solver::stopSearch, () -> solver.solve(model, listener));
    listener.delete();
    Workers.rethrow(failure.get());
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT rejects the model: " + solver.getSolutionInfo());
    }
    // Without a solution, a bound of zero may only mean that none was set.
    if (status == CpSolverStatus.UNKNOWN && solver.bestObjectiveBound() != 0) {
      offerBound(solver.bestObjectiveBound());
    }
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return status == CpSolverStatus.INFEASIBLE ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN;
    }
    long[] values =
        solver.response().getSolutionList().stream().mapToLong(Long::longValue).toArray();
    solutions.accept(values);
    if (status == CpSolverStatus.OPTIMAL) {
      bounds.accept(source.objective().valueAt(values));
      return SearchStatus.SOLVED;
    }
    offerBound(solver.bestObjectiveBound());
    return SearchStatus.UNKNOWN;
  }

  private void configure(SatParameters.Builder parameters, Budget budget) {
    parameters.setNumWorkers(budget.threads()).setRandomSeed(budget.engineSeed());
    if (budget.nodes() != Budget.UNLIMITED) {
      parameters.setMaxDeterministicTime(budget.nodes() * WORK_PER_NODE);
    }
    boolean everyRow = source.rows().stream().anyMatch(this::switchesWideVariable);
    parameters
        .setOptimizeWithCore(source.emphasis() == LinearModel.Emphasis.CORES)
        .setLinearizationLevel(everyRow || source.emphasis() == LinearModel.Emphasis.CUTS ? 2 : 1);
    if (everyRow && budget.threads() > 1) {
      // Several workers each set their own level. This puts the one with every row first.
      parameters.addExtraSubsolvers("max_lp");
    }
  }

  /**
   * Whether a binary with a large coefficient shares the row with a wide variable. Presolve makes
   * such a row conditional, and the default linear relaxation leaves conditional rows out. The
   * search then moves that variable's bounds a few units at a time, unless the relaxation has every
   * row.
   */
  private boolean switchesWideVariable(LinearModel.Row row) {
    boolean wide = false;
    boolean switched = false;
    for (Map.Entry<Integer, Long> term : row.sum().terms().entrySet()) {
      LinearModel.Variable variable = source.variables().get(term.getKey());
      wide |= variable.isWide();
      switched |=
          variable.max() - variable.min() == 1
              && Math.abs(term.getValue()) > LinearModel.WIDE_RANGE;
    }
    return wide && switched;
  }

  private void offerBound(double bound) {
    // The objective is integral, and doubles hold whole numbers exactly below 2^53.
    if (Math.abs(bound) < 1e15) {
      bounds.accept(
          (long)
              (source.sense() == Sense.MIN ? Math.ceil(bound - 1e-6) : Math.floor(bound + 1e-6)));
    }
  }

  /** An exception that escapes into native code aborts the JVM, so it is kept for later. */
  private void shielded(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private final class SolutionListener extends CpSolverSolutionCallback {
    private final List<LinearExpr> variables;

    SolutionListener(CpModel model) {
      variables =
          IntStream.range(0, source.variables().size())
              .mapToObj(i -> model.getIntVarFromProtoIndex(i).build())
              .toList();
    }

    @Override
    public void onSolutionCallback() {
      shielded(
          () -> {
            solutions.accept(variables.stream().mapToLong(this::value).toArray());
            offerBound(bestObjectiveBound());
          });
    }
  }
}
