package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import takt.search.Bits;
import takt.solver.balancing.bound.Completion;
import takt.solver.balancing.bound.CompletionBound;
import takt.solver.balancing.bound.ForcedIdle;
import takt.solver.balancing.bound.Probe;

/**
 * Ranks the states of a beam on time and area by a rough logarithm of their number of completions.
 * That is the number of ways to share out the open tasks, times the chance that every station comes
 * out full enough in both. The first grows with the number of tasks and falls with their ancestors
 * and descendants, as in the hook length formula for the orders of a tree. The second grows with
 * the spare time and area, and falls with large tasks. The weights of these terms are drawn anew
 * for each beam. Only {@link CompletionBound} prunes, so none of this bears on validity.
 */
final class CompletionEstimate implements Completion {
  private static final double UNIT = 1 << 10;

  /** Keeps every rank above zero. */
  private static final double OFFSET = 1L << 40;

  private final CompletionBound bound;
  private final TwoSizes sizes;
  private final ForcedIdle forced;
  private final int stations;

  /** By the number of a task's open ancestors, or descendants. */
  private final double[] orderPenalty;

  private final double[] taskPenalty;

  /** The idle share of a station below which less makes no great difference. */
  private final double negligible;

  CompletionEstimate(Probe probe, SplittableRandom random) {
    bound = new CompletionBound(probe);
    sizes = TwoSizes.of(probe.target());
    forced = probe.forcedIdle();
    stations = probe.target().stations();
    negligible = random.nextDouble(0.003);
    double perOrder = random.nextDouble(0.15, 0.7);
    orderPenalty = new double[bound.items()];
    Arrays.setAll(orderPenalty, related -> perOrder * Math.log1p(related));
    double perTask = random.nextDouble(0.5, 3);
    double perSquare = random.nextDouble(20);
    taskPenalty = new double[bound.items()];
    Arrays.setAll(taskPenalty, task -> perSquare * sizes.squaredShares(task) - perTask);
  }

  @Override
  public int items() {
    return bound.items();
  }

  @Override
  public long[] start() {
    return bound.start();
  }

  @Override
  public int cost() {
    return bound.cost() + items() * (1 + Bits.words(items())) / 8;
  }

  /** The rank of a state, where lower is better, in place of what it is sure to lose. */
  @Override
  public long waste(long[] open, int front, int back) {
    if (bound.waste(open, front, back) == NO_COMPLETION) {
      return NO_COMPLETION;
    }
    int left = stations - front - back;
    double penalty =
        -logChance(sizes.spareTime(open, left) - saved(0, front, back), sizes.cycle(), left)
            - logChance(
                sizes.spareArea(open, left) - saved(1, front, back), sizes.stationArea(), left);
    for (int task = Bits.next(open, 0); task >= 0; task = Bits.next(open, task + 1)) {
      penalty +=
          taskPenalty[task]
              + orderPenalty[common(open, sizes.graph().ancestors(task))]
              + orderPenalty[common(open, sizes.graph().descendants(task))];
    }
    return (long) (OFFSET + UNIT * penalty);
  }

  /** The room that an end is sure to lose where no station is filled yet. */
  private long saved(int dimension, int front, int back) {
    return front > 0 && back > 0 ? 0 : forced.within(back == 0, dimension, stations - front - back);
  }

  private double logChance(long spare, int capacity, int left) {
    return left * Math.log1p(Math.max(0, spare) + left * (0.5 + negligible * capacity));
  }

  private static int common(long[] set, long[] other) {
    int count = 0;
    for (int word = 0; word < set.length; word++) {
      count += Long.bitCount(set[word] & other[word]);
    }
    return count;
  }
}
