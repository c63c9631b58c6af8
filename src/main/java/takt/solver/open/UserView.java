package takt.solver.open;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/**
 * What a user's constraints get to see of an open model.
 *
 * @param shown what a result shows for a value of {@code objective}; it rises with that value
 */
public record UserView(
    Model choco, IntVar objective, IntFunction<BigDecimal> shown, Decisions decisions) {}
