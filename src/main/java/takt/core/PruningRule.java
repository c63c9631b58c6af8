package takt.core;

/**
 * A rule by which a search or a model leaves out candidates. Each is a constant of an enum that the
 * parameter {@code off} takes, so that the tests can show that the optimum does not depend on it.
 */
public interface PruningRule {
  /**
   * Whether it removes solutions because another is as good, which a further constraint can make
   * untrue. Otherwise it is filtering: it removes only what is in no better solution, and stays
   * valid under any further constraint.
   */
  boolean isDominance();

  /** For an enum whose rules are all dominance. */
  interface Dominance extends PruningRule {
    @Override
    default boolean isDominance() {
      return true;
    }
  }

  /** For an enum whose rules are all filtering. */
  interface Filtering extends PruningRule {
    @Override
    default boolean isDominance() {
      return false;
    }
  }
}
