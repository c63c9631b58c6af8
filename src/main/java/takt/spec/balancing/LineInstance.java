package takt.spec.balancing;

import java.util.List;

/**
 * An instance of a balancing problem.
 *
 * @param <I> the instance's own type
 */
public interface LineInstance<I> {
  Tasks tasks();

  /** The same instance with other plant rules. */
  I under(List<LineRule> rules);

  /** The same instance without its plant rules, which is a relaxation. */
  default I withoutPlantRules() {
    return under(List.of());
  }
}
