package takt.core;

import org.jspecify.annotations.Nullable;

/**
 * The method, part of a method or named bound that a solution or a bound comes from.
 *
 * @param engine the engine on which its proofs rest, if any; a second opinion asks another
 */
public record Origin(String name, @Nullable Engine engine) {
  /** The instance's own figures, which may show that it has no solution. */
  public static final Origin INPUT = of("input");

  /** The plan that the user gave to start from. */
  public static final Origin START = of("start");

  /** One whose proofs need no engine. */
  public static Origin of(String name) {
    return new Origin(name, null);
  }

  @Override
  public String toString() {
    return name;
  }
}
