package takt.engine;

import java.util.function.Function;
import java.util.function.Supplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/**
 * A Choco model with its branching. Branch on a bound of a domain, or on a value that is in it: a
 * removed value gives false proofs.
 *
 * @param decode reads a solution while the variables are fixed
 */
public record ChocoFormulation<S>(
    Model model, AbstractStrategy<IntVar> branching, Supplier<S> decode) {
  public <T> ChocoFormulation<T> map(Function<S, T> then) {
    return new ChocoFormulation<>(model, branching, () -> then.apply(decode.get()));
  }
}
