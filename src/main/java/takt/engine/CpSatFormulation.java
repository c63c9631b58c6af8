package takt.engine;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import java.util.function.Function;
import takt.core.LinearModel;

/**
 * A model in CP-SAT's own terms, with its search strategy, and how to read a solution. A hint need
 * only cover the decisions; the adapter completes it.
 *
 * @param model one that {@link CpSat#model} has made
 */
public record CpSatFormulation<S>(CpModel model, Search search, Function<Values, S> decode) {
  /** The values of one solution. */
  @FunctionalInterface
  public interface Values {
    long of(LinearArgument expression);

    default int intOf(LinearArgument expression) {
      return Math.toIntExact(of(expression));
    }
  }

  /** How the first worker searches. */
  public enum Search {
    /** CP-SAT's own branching, with its default linear relaxation. */
    DEFAULT,
    /** The same without a linear relaxation. */
    NO_LP,
    /** The same with every constraint in the relaxation; see {@link LinearModel.Emphasis}. */
    MAX_LP,
    /** It lifts the bound by unsatisfiable cores. */
    CORES,
    /** It follows the model's search strategy. */
    FIXED,
    /**
     * The same with neither presolve nor a relaxation, for a model that is built for one short
     * question.
     */
    STRATEGY_ALONE,
    /** The same without inprocessing, for a strategy that meets few conflicts on its way down. */
    DIVE,
    /** It restarts often, and takes the model's strategy and its own branchings in turn. */
    QUICK_RESTARTS
  }
}
