package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import takt.search.Bits;
import takt.solver.balancing.bound.Completion;
import takt.solver.balancing.bound.CompletionBound;
import takt.solver.balancing.bound.ForcedIdle;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.Weighting;

/**
 * Ranks the states of a beam by a rough logarithm of their number of completions. That is the
 * number of ways to share out the open tasks, times the chance that every station comes out full
 * enough. The first grows with the number of tasks and falls with their {@link OrderPenalty}. The
 * second grows with the spare room in each dimension, and falls with large tasks. The weights of
 * these terms are drawn anew for each beam. Only {@link CompletionBound} prunes, so none of this
 * bears on validity.
 */
final class CompletionEstimate implements Completion {
  private static final double UNIT = 1 << 10;

  /** Keeps every rank above zero. */
  private static final double OFFSET = 1L << 40;

  private final CompletionBound bound;
  private final List<Weighting> sums;
  private final ForcedIdle forced;
  private final int stations;

  private final OrderPenalty order;
  private final double perOrder;
  private final double[] taskPenalty;

  /** The idle share of a station below which less makes no great difference. */
  private final double negligible;

  CompletionEstimate(Probe probe, SplittableRandom random) {
    bound = new CompletionBound(probe);
    sums = probe.target().sums();
    forced = probe.forcedIdle();
    stations = probe.target().stations();
    negligible = 0.003 * Math.pow(random.nextDouble(), 2);
    perOrder = random.nextDouble(0.15, 0.7);
    order = new OrderPenalty(probe.target().graph());
    double perTask = random.nextDouble(0.5, 3);
    double perSquare = random.nextDouble(20);
    taskPenalty = new double[bound.items()];
    Arrays.setAll(taskPenalty, task -> perSquare * squaredShares(task) - perTask);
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
    return bound.cost() + order.steps();
  }

  /** The rank of a state, where lower is better, in place of what it is sure to lose. */
  @Override
  public long waste(long[] open, int front, int back) {
    long waste = bound.waste(open, front, back);
    if (waste == NO_COMPLETION) {
      return NO_COMPLETION;
    }
    int left = stations - front - back;
    double penalty = perOrder * order.of(open);
    for (int dimension = 0; dimension < sums.size(); dimension++) {
      Weighting sum = sums.get(dimension);
      long lost = Math.max(dimension == 0 ? waste : 0, saved(dimension, front, back));
      long spare = sum.holds(front, left) - Bits.sum(open, sum.weight()) - lost;
      penalty -= left * Math.log1p(Math.max(0, spare) + left * (0.5 + negligible * sum.capacity()));
    }
    for (int task = Bits.next(open, 0); task >= 0; task = Bits.next(open, task + 1)) {
      penalty += taskPenalty[task];
    }
    return (long) (OFFSET + UNIT * penalty);
  }

  /** The room that an end is sure to lose where no station is filled yet. */
  private long saved(int dimension, int front, int back) {
    return front > 0 && back > 0 ? 0 : forced.within(back == 0, dimension, stations - front - back);
  }

  private double squaredShares(int task) {
    return sums.stream()
        .mapToDouble(sum -> Math.pow((double) sum.weight()[task] / sum.capacity(), 2))
        .sum();
  }
}
