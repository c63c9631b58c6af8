package takt.solver.open;

import java.util.function.Function;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.ChocoFormulation;
import takt.spec.Score;

/**
 * A Choco model before the user has added to it. It is searched many times, each time from its root
 * and with other decisions fixed, so its propagators keep their state in Choco's trail or compute
 * it from the domains.
 *
 * @param formulation its branching decides every variable of {@code decisions}, and it decodes a
 *     solution from those alone
 * @param objective can take the first entry of each solution's score; the search sets it to that
 *     once the decisions are fixed
 * @param scoreUnit how much of that entry makes one unit of the objective, which is rounded down
 * @param valuesOf the values that a solution gives to the variables of {@code decisions}
 */
public record OpenModel<S>(
    ChocoFormulation<S> formulation,
    IntVar objective,
    long scoreUnit,
    Decisions decisions,
    Function<S, int[]> valuesOf) {
  /** One whose objective is the first entry of the score itself. */
  public OpenModel(
      ChocoFormulation<S> formulation,
      IntVar objective,
      Decisions decisions,
      Function<S, int[]> valuesOf) {
    this(formulation, objective, 1, decisions, valuesOf);
  }

  /** The objective's value for a score. One beyond Choco's integers stays beyond every domain. */
  int objectiveAt(Score score) {
    return (int)
        Math.max(
            Integer.MIN_VALUE,
            Math.min(Integer.MAX_VALUE, Math.floorDiv(score.value(), scoreUnit)));
  }
}
