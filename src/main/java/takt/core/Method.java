package takt.core;

import java.util.List;
import java.util.function.Consumer;

/**
 * A way to solve a problem. Its body offers solutions and bounds to the run, and never a status.
 *
 * @param admission declines an instance that the method cannot take, before any search
 */
public record Method<I, S>(
    String name,
    Kind kind,
    String description,
    List<Parameter<?>> parameters,
    Consumer<Run<I, S>> admission,
    Consumer<Run<I, S>> body) {
  public Method(
      String name,
      Kind kind,
      String description,
      List<Parameter<?>> parameters,
      Consumer<Run<I, S>> body) {
    this(name, kind, description, parameters, run -> {}, body);
  }

  public Method<I, S> admitting(Consumer<Run<I, S>> test) {
    return new Method<>(name, kind, description, parameters, test, body);
  }

  /** What a method can prove, and what it starts from. */
  public enum Kind {
    /** Proves the optimum given time; starts from the heuristic unless run cold. */
    EXACT,
    /** Improves a solution, so it cannot run cold. */
    IMPROVING,
    /** Builds its own solutions. */
    CONSTRUCTIVE
  }
}
