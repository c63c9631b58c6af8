package takt.core;

/**
 * A named bound on the optimum. The quick ones run before every method that is not started cold.
 */
public record Bound<I>(String name, boolean quick, Computation<I> computation) {
  /** Computes a bound. */
  @FunctionalInterface
  public interface Computation<I> {
    /** A valid bound, which may be weaker than usual if {@code stop} cuts the work short. */
    Score compute(I instance, Stop stop);
  }
}
