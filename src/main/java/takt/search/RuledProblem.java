package takt.search;

import takt.core.Problem;

/**
 * A problem whose instances may carry plant rules, which its checker, its engines' models and its
 * {@code lns} honour. So do its bounds, {@code heuristic} and {@code auto}, unless it is a {@link
 * PartlyRuledProblem}. {@link UnderRules} makes the other methods decline.
 */
public interface RuledProblem<I, S> extends Problem<I, S> {
  boolean hasPlantRules(I instance);
}
