package takt.solver.balancing.data;

/**
 * A condition on the load of one station beside its time: floor space, a worst case, or tasks kept
 * apart. Any part of a load that passes must pass too, which keeps every rule about time valid.
 *
 * <p>A plant rule that ties stations together (allowed stations, tasks that must share one, a limit
 * on moves) is no such condition. {@link LinePruningRule} says what it does to each dominance rule.
 */
public interface LoadCondition {
  /** Every load passes. */
  LoadCondition NONE =
      new LoadCondition() {
        @Override
        public boolean admits(int task, int[] load, int size) {
          return true;
        }

        @Override
        public boolean admitsAlways(int task) {
          return true;
        }

        @Override
        public boolean canReplace(int task, int other) {
          return true;
        }
      };

  /** Whether {@code task} may join the first {@code size} tasks of {@code load}. */
  boolean admits(int task, int[] load, int size);

  /** Whether the task may join every load that passes. */
  default boolean admitsAlways(int task) {
    return false;
  }

  /** Whether every load with {@code other} still passes when {@code task} takes its place. */
  default boolean canReplace(int task, int other) {
    return false;
  }
}
