package takt.core;

import java.util.List;
import java.util.function.Consumer;

/**
 * A way to solve a problem. Its body offers solutions and bounds to the run, and never a status.
 */
public record Method<I, S>(
    String name,
    Kind kind,
    String description,
    List<Parameter<?>> parameters,
    Consumer<Run<I, S>> body) {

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
