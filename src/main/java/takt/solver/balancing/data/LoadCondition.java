package takt.solver.balancing.data;

import takt.spec.balancing.LineRules;

/**
 * A condition on one station beyond its time: floor space, a worst case, tasks kept apart. Any part
 * of a load that passes must pass too; that is what keeps every time-based rule valid.
 *
 * <p>A condition that ties stations together (tasks that must share one, a limit on moves) is no
 * such test, and would make {@code MAXIMAL_LOAD}, {@code JACKSON} and {@code MEMORY} invalid. Those
 * are {@link LineRules}, which the station search never sees.
 */
public interface LoadCondition {
  /** Time is the only limit. */
  LoadCondition NONE =
      new LoadCondition() {
        @Override
        public boolean admits(int task, int[] load, int size) {
          return true;
        }

        @Override
        public boolean canReplace(int task, int other) {
          return true;
        }
      };

  /** Whether {@code task} may join the first {@code size} tasks of {@code load}. */
  boolean admits(int task, int[] load, int size);

  /** Whether every load with {@code other} still passes when {@code task} takes its place. */
  default boolean canReplace(int task, int other) {
    return false;
  }
}
