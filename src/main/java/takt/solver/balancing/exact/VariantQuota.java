package takt.solver.balancing.exact;

import java.util.stream.IntStream;
import takt.search.Bits;
import takt.search.StateTable;
import takt.solver.balancing.data.Target;

/**
 * Keeps a beam varied. Short tasks can be placed in so many ways that variants of one choice of
 * long tasks, its core, would fill a whole stage; so past a quota only a core's new best gets in.
 */
final class VariantQuota {
  private static final int COUNT_BITS = 4;
  private static final long COUNT_MASK = (1 << COUNT_BITS) - 1;

  private final long[] longTasks;
  private final long[] core;
  private final int quota;

  /** By core: the most burden that one of its states has shed, and how many were admitted. */
  private final StateTable admitted;

  VariantQuota(Target target, int fillerTime, int quota, long memoryBytes) {
    this.quota = (int) Math.min(quota, COUNT_MASK);
    longTasks = new long[Bits.words(target.tasks())];
    IntStream.range(0, target.tasks())
        .filter(task -> target.time()[task] >= fillerTime)
        .forEach(task -> Bits.set(longTasks, task));
    core = longTasks.clone();
    admitted = new StateTable(core.length, memoryBytes);
  }

  void clear() {
    admitted.clear();
  }

  /** Whether a state that has shed this much burden gets in; if so it is counted. */
  boolean admit(long[] open, long shed) {
    for (int word = 0; word < core.length; word++) {
      core[word] = open[word] & longTasks[word];
    }
    long entry = admitted.get(core);
    long count = entry & COUNT_MASK;
    long best = entry >> COUNT_BITS;
    if (count >= quota && shed <= best) {
      return false;
    }
    admitted.put(core, Math.max(best, shed) << COUNT_BITS | Math.min(quota, count + 1));
    return true;
  }
}
