package takt.solver.resequencing.paper;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.search.BoundedDp;
import takt.search.PackedCounts;
import takt.solver.resequencing.bound.CrpCompletionBound;
import takt.solver.resequencing.data.CrpData;
import takt.spec.resequencing.Changeovers;

/**
 * The paper's dynamic program. A state is the blocks taken from each lane, the last lane, and the
 * cost.
 */
final class CrpDpSpace implements BoundedDp.Space {
  private final CrpData buffer;
  private final CrpCompletionBound bound;
  private final @Nullable Consumer<int[]> completions;
  private final long margin;
  private final PackedCounts packed;
  private final int cost;
  private final int estimate;
  private final int[] taken;
  private final int[] fields;
  private final int[] picks;
  private final long[] child;

  /** By level: the least cost plus bound. */
  private final long[] best;

  /**
   * Creates the space for one pass.
   *
   * @param completions takes each completion by the simple rule that beats the cut-off; null for
   *     none
   * @param margin states worse than their level's best by more than this are left out, without a
   *     trace
   */
  CrpDpSpace(
      CrpData buffer,
      CrpCompletionBound bound,
      @Nullable Consumer<int[]> completions,
      long margin) {
    this.buffer = buffer;
    this.bound = bound;
    this.completions = completions;
    this.margin = margin;
    packed =
        new PackedCounts(
            IntStream.concat(Arrays.stream(buffer.lengths()), IntStream.of(buffer.lanes()))
                .toArray(),
            0);
    cost = packed.end();
    estimate = cost + 1;
    taken = new int[buffer.lanes()];
    fields = new int[buffer.lanes() + 1];
    picks = new int[buffer.blocks];
    child = new long[words()];
    best = new long[buffer.blocks + 1];
    Arrays.fill(best, Long.MAX_VALUE);
  }

  @Override
  public int depth() {
    return buffer.blocks;
  }

  @Override
  public int keyWords() {
    return cost;
  }

  @Override
  public int words() {
    return estimate + 1;
  }

  @Override
  public long start(long[] state) {
    return 0;
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    if (state[estimate] - best[level] > margin) {
      return;
    }
    Arrays.setAll(taken, lane -> packed.count(state, lane));
    int lastLane = packed.count(state, taken.length);
    int last = level == 0 ? Changeovers.NONE : buffer.color[lastLane][taken[lastLane] - 1];
    if (completions != null
        && state[cost] + buffer.complete(taken, last, picks) < children.cutoff()) {
      System.arraycopy(children.pathToParent(), 0, picks, 0, level);
      completions.accept(picks);
    }
    for (int lane = 0; lane < taken.length; lane++) {
      if (taken[lane] < buffer.color[lane].length) {
        int color = buffer.color[lane][taken[lane]++];
        long paid = state[cost] + buffer.costs.cost(last, color);
        offer(level + 1, lane, paid, paid + bound.after(taken, color), children);
        taken[lane]--;
      }
    }
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    return states[one + cost] <= states[other + cost];
  }

  @Override
  public long stepsPerState() {
    return 5L * taken.length + (completions == null ? 0 : (long) buffer.blocks * taken.length);
  }

  private void offer(int level, int lane, long paid, long total, BoundedDp.Children children) {
    best[level] = Math.min(best[level], total);
    if (total - best[level] <= margin && children.wanted(total, total)) {
      System.arraycopy(taken, 0, fields, 0, taken.length);
      fields[taken.length] = lane;
      Arrays.fill(child, 0);
      packed.pack(fields, child);
      child[cost] = paid;
      child[estimate] = total;
      children.add(child, lane);
    }
  }
}
