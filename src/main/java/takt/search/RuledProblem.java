package takt.search;

import java.util.SplittableRandom;
import takt.core.Problem;
import takt.core.Run;

/**
 * A problem whose instances may carry plant rules, which its checker, its engines' models and its
 * {@code lns} honour. {@link UnderRules} supplies the rest.
 */
public interface RuledProblem<I, S> extends Problem<I, S> {
  boolean hasPlantRules(I instance);

  /** The same instance without them, which is a relaxation. */
  I withoutPlantRules(I instance);

  /** Whether its bounds take an instance with its rules, and not only the one without them. */
  default boolean boundsKeepPlantRules() {
    return false;
  }

  /** The moves of a quick search. */
  long quickMoves(I instance);

  /** Seeks a plan within the rules if the run has none, and then a better one. */
  void searchWithinRules(Run<I, S> run, Cooling.Allowance time, SplittableRandom random);

  /** A tuned search that keeps the rules and proves a part of the objective, if there is one. */
  default void boundWithinRules(Run<I, S> run) {}
}
