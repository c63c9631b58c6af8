package takt.solver.open;

import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/**
 * What a user's constraints get to see of an open model.
 *
 * @param objectiveScale how many units of {@code objective} make one unit of a result's
 */
public record UserView(Model choco, IntVar objective, long objectiveScale, Decisions decisions) {}
