package takt.spec.balancing;

/**
 * An instance of a balancing problem.
 *
 * @param <I> the instance's own type
 */
public interface LineInstance<I> {
  Tasks tasks();

  /** The same instance without its plant rules, which is a relaxation. */
  I withoutPlantRules();
}
