package takt.solver.balancing.exact;

import java.util.Arrays;
import takt.core.SearchStatus;

/**
 * What a load of a general line must keep beside the sum of its sizes. A load is built task by
 * task, as the entries of a {@link StationScheduler}, and each call of {@link #extend} replaces
 * what an earlier one has left from that length on. One per thread.
 */
interface LoadTest {
  /** The sizes say everything. */
  LoadTest NONE = (load, size) -> SearchStatus.SOLVED;

  /**
   * Whether the first {@code size} entries fit a station, of which all but the last were tested
   * before.
   */
  SearchStatus extend(int[] load, int size);

  /** Whether a load that does not fit cannot be made to fit by adding tasks. */
  default boolean isMonotone() {
    return true;
  }

  /** The entries of the load that has just passed, in working order and on their sides. */
  default int[] order(int[] load, int size) {
    return Arrays.copyOf(load, size);
  }

  /** The work done since the last call, in the steps of an {@link Effort}. */
  default long takeSteps() {
    return 0;
  }
}
