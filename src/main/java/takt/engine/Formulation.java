package takt.engine;

import java.util.function.Function;
import takt.core.LinearModel;

/** A linear model, and how to read a solution from the values of its variables. */
public record Formulation<S>(LinearModel model, Function<long[], S> decode) {
  public <T> Formulation<T> map(Function<S, T> then) {
    return new Formulation<>(model, decode.andThen(then));
  }
}
