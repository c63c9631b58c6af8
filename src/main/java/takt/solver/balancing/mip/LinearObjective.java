package takt.solver.balancing.mip;

/** The part of a linear model in which the problems differ. */
@FunctionalInterface
public interface LinearObjective<D> {
  /**
   * Adds the capacity rows and the objective, whose value is known to be at least {@code lowest}.
   */
  void add(D instance, LinearStations line, long lowest);

  /** The bound on the score that follows from a bound on the model's objective. */
  default long scoreBound(D instance, long bound) {
    return bound;
  }
}
