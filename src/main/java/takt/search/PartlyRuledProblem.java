package takt.search;

import java.util.SplittableRandom;
import takt.core.Run;

/**
 * A problem with plant rules that its bounds ignore, and that its {@code heuristic} or {@code auto}
 * may not keep. {@link Substitutes} builds those from the methods here.
 */
public interface PartlyRuledProblem<I, S> extends RuledProblem<I, S> {
  /** The same instance without its plant rules, which is a relaxation. */
  I withoutPlantRules(I instance);

  /** The moves of a quick search. */
  long quickMoves(I instance);

  /** Seeks a plan within the rules if the run has none, and then a better one. */
  void searchWithinRules(Run<I, S> run, Cooling.Allowance time, SplittableRandom random);

  /** A tuned search that keeps the rules and proves a part of the objective, if there is one. */
  default void boundWithinRules(Run<I, S> run) {}
}
