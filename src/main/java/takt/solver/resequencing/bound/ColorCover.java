package takt.solver.resequencing.bound;

import java.util.Arrays;
import java.util.Comparator;
import takt.core.Stop;
import takt.search.Effort;
import takt.spec.resequencing.RfapInstance;

/**
 * The cheapest colours that give every car one. Each is flushed at least once, so their cost is a
 * bound.
 */
public final class ColorCover {
  private static final long MOST_STEPS = 30_000_000;

  private final long[] cost;
  private final Effort effort;
  private long best;
  private long bestCost;
  private long unexplored = Long.MAX_VALUE;

  public ColorCover(RfapInstance instance, Stop stop) {
    cost = instance.costs().stream().mapToLong(Integer::longValue).toArray();
    effort = new Effort(MOST_STEPS, stop);
    best = -1;
    bestCost = Arrays.stream(cost).sum();
    branch(
        instance.allowed().stream()
            .distinct()
            .sorted(Comparator.comparingInt(Long::bitCount))
            .mapToLong(Long::longValue)
            .toArray(),
        0,
        0);
  }

  /** The colours of the best cover found, as bits. */
  public long colors() {
    return best;
  }

  public long bound() {
    return Math.min(bestCost, unexplored);
  }

  /** Tries each colour of the first car, without the colours tried before it. */
  private void branch(long[] cars, long chosen, long paid) {
    effort.spend(5L * cars.length + cost.length);
    long bound = paid + shares(cars);
    if (cars.length == 0 && paid < bestCost) {
      best = chosen;
      bestCost = paid;
    } else if (bound < bestCost && effort.exhausted()) {
      unexplored = Math.min(unexplored, bound);
    } else {
      for (long untried = cars.length == 0 ? 0 : cars[0];
          untried != 0 && bound < bestCost;
          untried &= untried - 1) {
        long color = Long.lowestOneBit(untried);
        long tried = cars[0] & ~untried;
        long[] rest =
            Arrays.stream(cars)
                .filter(car -> (car & color) == 0)
                .map(car -> car & ~tried)
                .toArray();
        if (Arrays.stream(rest).allMatch(car -> car != 0)) {
          branch(rest, chosen | color, paid + cost[Long.numberOfTrailingZeros(color)]);
        }
      }
    }
  }

  /**
   * Each car claims what is left of all its colours' costs, so no colour is charged more than once.
   */
  private long shares(long[] cars) {
    long[] left = cost.clone();
    long total = 0;
    for (long car : cars) {
      long share = Long.MAX_VALUE;
      for (long bits = car; bits != 0; bits &= bits - 1) {
        share = Math.min(share, left[Long.numberOfTrailingZeros(bits)]);
      }
      for (long bits = car; bits != 0; bits &= bits - 1) {
        left[Long.numberOfTrailingZeros(bits)] -= share;
      }
      total += share;
    }
    return total;
  }
}
