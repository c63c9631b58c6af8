package takt;

import java.util.Locale;

/** What is known about an instance at the end of a run. */
public enum Status {
  /** A checked solution meets a valid bound. */
  OPTIMAL,
  /** There is a checked solution, but no proof that it is the best. */
  FEASIBLE,
  /** It is proved that no solution exists. */
  INFEASIBLE,
  /** No solution was found within the limits. */
  UNKNOWN;

  /** The name used in JSON, such as {@code optimal}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
