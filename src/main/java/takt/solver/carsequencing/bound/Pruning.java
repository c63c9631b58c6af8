package takt.solver.carsequencing.bound;

import java.util.Set;
import takt.core.Parameter;
import takt.core.PruningRule;

/**
 * The pruning rules of the search over counts. Any of them can be switched off without changing the
 * optimum.
 */
public enum Pruning implements PruningRule {
  /**
   * A state is dropped if its cost and the completion bound of the priced paths exceed the budget.
   */
  PRICES(false),
  /** A state is dropped if the cars left overfill more options than the budget pays for. */
  CAPACITY(false),
  /**
   * Of two states with the same cars left and the same tails, only the cheaper goes on, since both
   * have the same completions. That survives a frozen start, which binds both alike.
   */
  MERGING(true),
  /**
   * Models with the same options are one type, as in {@link CarTypes}. This survives a frozen
   * start.
   */
  EQUAL_MODELS(true);

  public static final Parameter<Set<Pruning>> OFF = Parameter.off(Pruning.class);

  private final boolean dominance;

  Pruning(boolean dominance) {
    this.dominance = dominance;
  }

  @Override
  public boolean isDominance() {
    return dominance;
  }
}
