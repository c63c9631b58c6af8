package takt.solver.balancing.exact;

import java.util.stream.IntStream;
import takt.search.Bits;
import takt.search.StateTable;
import takt.solver.balancing.data.Target;

/**
 * Keeps a beam varied. Short tasks can be placed in so many ways that the variants of one choice of
 * long tasks would fill a whole stage. So once a choice has its quota, a further variant gets in
 * only if it is the best of them.
 */
final class VariantQuota {
  private static final int COUNT_BITS = 4;
  private static final long COUNT_MASK = (1 << COUNT_BITS) - 1;

  private final long[] longTasks;
  private final long[] choice;
  private final int quota;

  /**
   * By choice of long tasks: the most progress of any of its states, and how many were admitted.
   */
  private final StateTable admitted;

  VariantQuota(Target target, int fillerTime, int quota, long memoryBytes) {
    this.quota = (int) Math.min(quota, COUNT_MASK);
    longTasks = new long[Bits.words(target.tasks())];
    IntStream.range(0, target.tasks())
        .filter(task -> target.time()[task] >= fillerTime)
        .forEach(task -> Bits.set(longTasks, task));
    choice = longTasks.clone();
    admitted = new StateTable(choice.length, memoryBytes);
  }

  void clear() {
    admitted.clear();
  }

  /**
   * Whether a state gets in, whose progress is the guide's penalty on the tasks that it has placed.
   * If so it is counted.
   */
  boolean admit(long[] open, long progress) {
    for (int word = 0; word < choice.length; word++) {
      choice[word] = open[word] & longTasks[word];
    }
    long entry = admitted.get(choice);
    long count = entry & COUNT_MASK;
    long best = entry >> COUNT_BITS;
    if (count >= quota && progress <= best) {
      return false;
    }
    admitted.put(choice, Math.max(best, progress) << COUNT_BITS | Math.min(quota, count + 1));
    return true;
  }
}
