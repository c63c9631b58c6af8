package takt.core;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.spec.Score;

/**
 * A named bound on the optimum. The quick ones run before every method that is not started cold.
 *
 * @param engine the engine on which it rests, if any
 */
public record Bound<I>(
    String name, boolean quick, @Nullable Engine engine, Computation<I> computation) {
  /** Computes a bound. */
  @FunctionalInterface
  public interface Computation<I> {
    /** A valid bound, which may be weaker than usual if the limits cut the work short. */
    Score compute(I instance, Limits limits);
  }

  /** A bound that needs no engine. */
  public Bound(String name, boolean quick, Computation<I> computation) {
    this(name, quick, null, computation);
  }

  public Bound<I> on(Engine used) {
    return new Bound<>(name, quick, used, computation);
  }

  /** The same bound for other instances, each of which it sees as a relaxation of its own type. */
  public <J> Bound<J> through(Function<J, I> relaxation) {
    return new Bound<>(
        name,
        quick,
        engine,
        (instance, limits) -> computation.compute(relaxation.apply(instance), limits));
  }

  public Origin origin() {
    return new Origin(name, engine);
  }
}
