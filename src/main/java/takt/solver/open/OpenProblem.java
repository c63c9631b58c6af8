package takt.solver.open;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.core.Limits;
import takt.core.Problem;
import takt.search.UnderRules;
import takt.spec.BadInputException;
import takt.spec.Score;

/** A problem whose Choco model is open to a user's own constraints. */
public interface OpenProblem<I, S> extends Problem<I, S> {
  /** The problem itself, or the one that it solves under plant rules, if that is open. */
  static <I, S> Optional<OpenProblem<I, S>> of(Problem<I, S> problem) {
    return (problem instanceof UnderRules<I, S> ruled ? ruled.problem() : problem)
            instanceof OpenProblem<I, S> open
        ? Optional.of(open)
        : Optional.empty();
  }

  /** The error for a problem whose plans are neither lines nor sequences. */
  static BadInputException cannotRepair(Problem<?, ?> problem) {
    return new BadInputException(
        "a plan of %s cannot be repaired; mend it, or leave out --start. \"takt check\" lists every broken rule."
            .formatted(problem.id()));
  }

  /**
   * A fresh model that holds every solution whose score is at least as good as {@code limit}. It
   * uses filtering alone: a further constraint can make any dominance rule untrue, symmetry and the
   * merging of equal items included. It may hold other assignments too, since the checker scores
   * each one that the search reaches.
   *
   * <p>Whatever the limit, the model shows the user the same stations, positions or rounds, and
   * each value stands for the same thing.
   *
   * @param limit null for every solution
   * @param random shakes the branching, so that each search of the model takes another course
   * @return empty if it is evident that there is no such solution
   * @throws takt.spec.BadInputException if the instance is beyond Choco, whatever the limit
   */
  Optional<OpenModel<S>> openModel(I instance, @Nullable Score limit, Limits limits, Random random);

  /** The source of one run's models. A problem whose models learn from one another has its own. */
  default OpenModels<S> openModels(I instance) {
    return (limit, limits, random) -> openModel(instance, limit, limits, random);
  }

  /**
   * For a line whose tuned search keeps plant rules: makes the instance in which some pairs of
   * tasks, given by their numbers, are apart too.
   */
  default Optional<Function<List<int[]>, I>> keepingApart(I instance) {
    return Optional.empty();
  }

  /** What the models range over, as in "finds no plan". It names any limit that they add. */
  default String scope(I instance) {
    return "plan";
  }

  /**
   * A valid plan near one that breaks rules, if one is found. By default the plan is a sequence.
   */
  default Optional<S> repair(I instance, S broken, Limits limits) {
    return SequenceRepair.near(this, instance, broken, limits);
  }
}
