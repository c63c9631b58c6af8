package takt.solver.mixedmodel.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import takt.search.BoundedDp;
import takt.search.StateTable;
import takt.solver.mixedmodel.bound.LevelCompletionBound;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.sequence.data.RemainingUnits;

/** The shortest path over count vectors. A state is the units left and the cost so far. */
public final class DeviationSpace implements BoundedDp.Space {

  /** What the window keeps. */
  public enum Ranking {
    COST,
    BOUND
  }

  private static final int MEMORY_SHARE = 16;

  private final Deviation deviation;
  private final LevelCompletionBound completion;
  private final Ranking ranking;
  private final RemainingUnits remaining;
  private final int cost;
  private final long[] gaps;
  private final int[] left;
  private final long[] child;
  private final long[] whole;
  private final long[] mirror;

  /** One more than the cost of each state of the first half; null if the halves are not to meet. */
  private @Nullable StateTable firstHalf;

  private long room;
  private long bestMet = Long.MAX_VALUE;

  /**
   * A space for one pass. If {@code meet}, the second half only follows the mirror images of the
   * first. An order costs the same as its reverse, so whatever that leaves out is covered by the
   * bound that its mirror image left behind. The reverse of an order does not keep a frozen start,
   * so with one the halves never meet.
   */
  public DeviationSpace(
      Deviation deviation,
      LevelCompletionBound completion,
      Ranking ranking,
      boolean meet,
      long memory) {
    this.deviation = deviation;
    this.completion = completion;
    this.ranking = ranking;
    remaining = new RemainingUnits(deviation.mix());
    cost = remaining.words();
    gaps = new long[deviation.components()];
    left = new int[deviation.mix().models()];
    child = new long[words()];
    whole = new long[cost];
    mirror = new long[cost];
    remaining.start(whole);
    firstHalf =
        meet && deviation.mix().frozenCount() == 0 ? new StateTable(cost, Long.MAX_VALUE) : null;
    room = Math.min(1L << 31, memory / MEMORY_SHARE) / (4L * Long.BYTES * words());
  }

  @Override
  public int depth() {
    return deviation.mix().units();
  }

  @Override
  public int keyWords() {
    return cost;
  }

  @Override
  public int words() {
    return cost + 1;
  }

  @Override
  public long start(long[] state) {
    remaining.start(state);
    return completion.bound(0, deviation.mix().demands(), 0);
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    remember(level, state);
    remaining.read(state);
    Arrays.fill(gaps, 0);
    for (int model = 0; model < left.length; model++) {
      left[model] = remaining.left(model);
      deviation.add(gaps, model, remaining.built(model));
    }
    for (int i = 0, count = remaining.candidates(level); i < count; i++) {
      int model = remaining.candidate(i);
      long size = deviation.sizeAfter(gaps, model);
      System.arraycopy(state, 0, child, 0, child.length);
      remaining.take(child, model);
      child[cost] += deviation.cost(size, level + 1);
      if (firstHalf != null && 2 * (level + 1) > depth()) {
        meet(firstHalf, state[cost], model, children);
      } else {
        left[model]--;
        long bound = child[cost] + completion.bound(level + 1, left, size);
        left[model]++;
        if (children.wanted(bound, ranking == Ranking.COST ? child[cost] : bound)) {
          children.add(child, model);
        }
      }
    }
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    return states[one + cost] <= states[other + cost];
  }

  @Override
  public long stepsPerState() {
    return 5 + (long) left.length * (gaps.length + left.length) / 5;
  }

  private void remember(int level, long[] state) {
    if (firstHalf != null && 2 * level < depth()) {
      firstHalf.put(state, state[cost] + 1);
      firstHalf = --room > 0 || 2 * (level + 1) >= depth() ? firstHalf : null;
    }
  }

  /**
   * The mirror image of a child is the prefix that holds the units which the child has left. Its
   * best order, reversed, completes the child, and its cost includes that of the child itself.
   */
  private void meet(StateTable known, long before, int model, BoundedDp.Children children) {
    for (int word = 0; word < cost; word++) {
      mirror[word] = whole[word] - child[word];
    }
    long rest = known.get(mirror) - 1;
    if (rest >= 0 && before + rest <= bestMet) {
      bestMet = before + rest;
      if (children.wanted(bestMet, bestMet)) {
        children.add(child, model);
      }
    }
  }
}
