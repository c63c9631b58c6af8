package takt.solver.flowshop.paper;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.core.Stop;
import takt.solver.sequence.local.Move;
import takt.spec.sequence.Mix;

/** The first phase of MS-Q: a random order within the upper quotas (A1), repaired by swaps (A2). */
public final class QuotaStart {
  private final Mix mix;
  private final int[] order;

  /** By model and prefix length. */
  private final int[][] counts;

  private QuotaStart(Mix mix, double admission, SplittableRandom random) {
    this.mix = mix;
    order = new int[mix.units()];
    counts = new int[mix.models()][order.length + 1];
    for (int position = 0; position < order.length; position++) {
      int length = position;
      List<Integer> candidates =
          mix.built()
              .filter(model -> mix.allows(length, model))
              .filter(model -> counts[model][length] < mix.most(model, length + 1))
              .boxed()
              .sorted(
                  Comparator.comparingLong(
                      model -> -mix.lag(model, counts[model][length], length + 1)))
              .toList();
      order[position] = candidates.get((int) (admission * candidates.size() * random.nextDouble()));
      count(position, position);
    }
  }

  /** Nothing shows that the swaps always succeed; where they do not, the level order stands in. */
  public static int[] draw(Mix mix, double admission, SplittableRandom random, Stop stop) {
    QuotaStart start = new QuotaStart(mix, admission, random);
    long broken = start.broken();
    for (long mended = 1; broken > 0 && mended > 0; broken -= mended) {
      mended = start.bestSwap(stop);
    }
    return broken == 0 ? start.order : mix.levelOrder();
  }

  private long broken() {
    return mix.built()
        .mapToLong(
            model ->
                IntStream.rangeClosed(1, order.length)
                    .map(length -> breach(model, length, 0))
                    .sum())
        .sum();
  }

  private int breach(int model, int length, int change) {
    int count = counts[model][length] + change;
    return count < mix.least(model, length) || count > mix.most(model, length) ? 1 : 0;
  }

  /** Makes the swap that mends the most quotas, the last on a tie, and returns how many. */
  private int bestSwap(Stop stop) {
    int[][] withOneMore = gains(1);
    int[][] withOneLess = gains(-1);
    int best = 0;
    int bestFrom = 0;
    int bestTo = 0;
    for (int from = mix.frozenCount(); from < order.length && !stop.requested(); from++) {
      for (int to = from + 1; to < order.length; to++) {
        int[] leaving = withOneLess[order[from]];
        int[] coming = withOneMore[order[to]];
        int gain = leaving[to] - leaving[from] + coming[to] - coming[from];
        if (gain >= Math.max(1, best) && order[from] != order[to]) {
          best = gain;
          bestFrom = from;
          bestTo = to;
        }
      }
    }
    Move.SWAP.apply(order, 1, bestFrom, bestTo);
    count(bestFrom, bestTo);
    return best;
  }

  /** For each model, the quotas mended up to each length if its count changed in all of them. */
  private int[][] gains(int change) {
    int[][] gains = new int[counts.length][order.length + 1];
    for (int model = 0; model < counts.length; model++) {
      for (int length = 1; length <= order.length; length++) {
        gains[model][length] =
            gains[model][length - 1] + breach(model, length, 0) - breach(model, length, change);
      }
    }
    return gains;
  }

  private void count(int from, int to) {
    for (int model = 0; model < counts.length; model++) {
      for (int position = from; position <= to; position++) {
        counts[model][position + 1] = counts[model][position] + (order[position] == model ? 1 : 0);
      }
    }
  }
}
