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
public final class CpSat {
  /** CP-SAT's deterministic seconds that stand for one node of a budget. */
  private static final double WORK_PER_NODE = 2e-5;

  /** Those that it may spend on completing a hint. */
  private static final double WORK_FOR_HINT = 0.2;

  private final CpModel model;
  private final Consumer<long[]> solutions;
  private final LongConsumer bounds;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private CpSat(CpModel model, Consumer<long[]> solutions, LongConsumer bounds) {
    this.model = model;
    this.solutions = solutions;
    this.bounds = bounds;
  }

  /** An empty model. Its variables need the native libraries, so this loads them. */
  public static CpModel model() {
    Natives.load();
    return new CpModel();
  }

  /**
   * Hands each improving solution and each valid bound on the objective to the consumers. A model
   * without an objective gives one solution and no bound.
   */
  public static <S> SearchStatus solve(
      CpSatFormulation<S> formulation, Budget budget, Consumer<S> solutions, LongConsumer bounds) {
    CpModel model = formulation.model();
    completeHint(model, budget);
    CpSolver solver = solver(budget);
    select(formulation.search(), solver.getParameters());
    return new CpSat(
            model,
            values ->
                solutions.accept(
                    formulation.decode().apply(expression -> valueAt(expression.build(), values))),
            bounds)
        .solve(solver, budget);
  }

  static SearchStatus solve(
      LinearModel source, Budget budget, Consumer<long[]> solutions, LongConsumer bounds) {
    CpSolver solver = solver(budget);
    configure(source, solver.getParameters());
    return new CpSat(translate(source), solutions, bounds).solve(solver, budget);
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

  private SearchStatus solve(CpSolver solver, Budget budget) {
    SolutionListener listener = new SolutionListener();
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
      if (model.hasObjective()) {
        bounds.accept(objectiveAt(values));
      }
      return SearchStatus.SOLVED;
    }
    offerBound(solver.bestObjectiveBound());
    return SearchStatus.UNKNOWN;
  }

  /** The objective of a solution, in whole numbers. A maximised one is stored negated. */
  private long objectiveAt(long[] values) {
    CpObjectiveProto objective = model.getBuilder().getObjective();
    long total = (long) objective.getOffset();
    for (int term = 0; term < objective.getVarsCount(); term++) {
      total += objective.getCoeffs(term) * values[objective.getVars(term)];
    }
    return maximises() ? -total : total;
  }

  private boolean maximises() {
    return model.getBuilder().getObjective().getScalingFactor() < 0;
  }

  private static long valueAt(LinearExpr expression, long[] values) {
    long total = expression.getOffset();
    for (int term = 0; term < expression.numElements(); term++) {
      total += expression.getCoefficient(term) * values[expression.getVariableIndex(term)];
    }
    return total;
  }

  private static CpSolver solver(Budget budget) {
    CpSolver solver = solver();
    solver.getParameters().setNumWorkers(budget.threads()).setRandomSeed(budget.engineSeed());
    if (budget.nodes() != Budget.UNLIMITED) {
      solver.getParameters().setMaxDeterministicTime(budget.nodes() * WORK_PER_NODE);
    }
    return solver;
  }

  /** A hint is taken as the first solution only if it covers every variable. */
  private static void completeHint(CpModel model, Budget budget) {
    if (model.getBuilder().getSolutionHint().getVarsCount() == 0) {
      return;
    }
    CpSolver solver = solver(budget);
    solver
        .getParameters()
        .setNumWorkers(1)
        .setFixVariablesToTheirHintedValue(true)
        .setMaxDeterministicTime(WORK_FOR_HINT);
    CpSolverStatus status =
        Watchdog.guard(budget.stop(), solver::stopSearch, () -> solver.solve(model));
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      List<Long> values = solver.response().getSolutionList();
      model
          .getBuilder()
          .getSolutionHintBuilder()
          .clear()
          .addAllVars(IntStream.range(0, values.size()).boxed().toList())
          .addAllValues(values);
    }
  }

  /** Several workers each set their own parameters, so there the search is named instead. */
  private static void select(CpSatFormulation.Search search, SatParameters.Builder parameters) {
    if (parameters.getNumWorkers() > 1) {
      parameters.addExtraSubsolvers(
          switch (search) {
            case DEFAULT -> "default_lp";
            case NO_LP -> "no_lp";
            case MAX_LP -> "max_lp";
            case CORES -> "core";
            case FIXED, STRATEGY_ALONE, DIVE -> "fixed";
            case QUICK_RESTARTS -> "quick_restart_no_lp";
          });
      return;
    }
    switch (search) {
      case DEFAULT -> parameters.setLinearizationLevel(1);
      case NO_LP -> parameters.setLinearizationLevel(0);
      case MAX_LP -> parameters.setLinearizationLevel(2);
      case CORES -> parameters.setLinearizationLevel(0).setOptimizeWithCore(true);
      case FIXED -> parameters.setSearchBranching(SatParameters.SearchBranching.FIXED_SEARCH);
      case STRATEGY_ALONE ->
          parameters
              .setSearchBranching(SatParameters.SearchBranching.FIXED_SEARCH)
              .setLinearizationLevel(0)
              .setCpModelPresolve(false)
              .setCpModelProbingLevel(0)
              .setSymmetryLevel(0);
      case DIVE -> {
        select(CpSatFormulation.Search.STRATEGY_ALONE, parameters);
        parameters.setUseSatInprocessing(false).setNewLinearPropagation(false);
      }
      case QUICK_RESTARTS ->
          parameters
              .setLinearizationLevel(0)
              .setSearchBranching(
                  SatParameters.SearchBranching.PORTFOLIO_WITH_QUICK_RESTART_SEARCH);
    }
  }

  private static void configure(LinearModel source, SatParameters.Builder parameters) {
    boolean everyRow = source.rows().stream().anyMatch(row -> switchesWideVariable(source, row));
    parameters
        .setOptimizeWithCore(source.emphasis() == LinearModel.Emphasis.CORES)
        .setLinearizationLevel(everyRow || source.emphasis() == LinearModel.Emphasis.CUTS ? 2 : 1);
    if (everyRow && parameters.getNumWorkers() > 1) {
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
  private static boolean switchesWideVariable(LinearModel source, LinearModel.Row row) {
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
    if (model.hasObjective() && Math.abs(bound) < 1e15) {
      bounds.accept((long) (maximises() ? Math.floor(bound + 1e-6) : Math.ceil(bound - 1e-6)));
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

    SolutionListener() {
      variables =
          IntStream.range(0, model.getBuilder().getVariablesCount())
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
