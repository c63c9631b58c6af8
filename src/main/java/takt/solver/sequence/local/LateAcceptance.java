package takt.solver.sequence.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import takt.search.Cooling;
import takt.search.Draws;
import takt.spec.sequence.Mix;

/**
 * Late acceptance hill climbing (Burke and Bykov 2017): a move is kept if it is no worse than the
 * order some moves ago. It prices whole orders and needs no temperature, so it serves any cost.
 */
public final class LateAcceptance {
  private static final Move[] KINDS = Move.values();
  private static final int BATCH = 64;
  private static final int MEMORY = 200;
  private static final int LONGEST_SHIFT = 24;

  private LateAcceptance() {}

  /** The best order seen, within the quota and behind the frozen start. */
  public static int[] improve(
      Mix mix,
      int[] start,
      ToDoubleFunction<int[]> price,
      Cooling cooling,
      SplittableRandom random) {
    int[] order = start.clone();
    int[] best = start;
    SequenceState sequence = new SequenceState(mix, order);
    int open = order.length - mix.frozenCount();
    double cost = price.applyAsDouble(order);
    double bestCost = cost;
    double[] history = new double[MEMORY];
    Arrays.fill(history, cost);
    for (long step = 0; open > 1 && (step % BATCH > 0 || cooling.spend(BATCH)); step++) {
      Move kind = KINDS[random.nextInt(KINDS.length)];
      int distance =
          Draws.extent(Math.min(open - 1, mix.hasQuota() ? LONGEST_SHIFT : open), random);
      int from = mix.frozenCount() + random.nextInt(open - distance);
      int slot = (int) (step % MEMORY);
      if (sequence.attempt(kind, from, from + distance)) {
        double trial = price.applyAsDouble(order);
        if (trial <= Math.max(cost, history[slot])) {
          sequence.keep(from, from + distance);
          cost = trial;
        } else {
          sequence.undo(kind, from, from + distance);
        }
      }
      history[slot] = Math.min(history[slot], cost);
      best = cost < bestCost ? order.clone() : best;
      bestCost = Math.min(bestCost, cost);
    }
    return best;
  }
}
