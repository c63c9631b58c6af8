package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.Optional;
import takt.search.Bits;
import takt.solver.balancing.data.Rounding;
import takt.solver.balancing.data.Target;

/**
 * The idle time that a {@link Rounding} forces. A station with u exposed tasks is idle for at least
 * what u extras lack of a whole unit, and at least what the u longest exposed tasks and all others
 * leave. It cannot have more exposed tasks than the shortest that fit. A dynamic program shares out
 * the number of exposed tasks so that these losses add up to the least. It asks nothing about where
 * a task stands, so it holds under any plant rule.
 */
public final class RoundingLoss {
  private static final long MAX_STEPS = 2_000_000;
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

  private final Rounding rounding;
  private final int[] lifted;
  private final int[] ones;

  /** By stations and exposed tasks. */
  private final long[][] least;

  private RoundingLoss(Target target, Rounding rounding, long[] loss) {
    this.rounding = rounding;
    lifted = target.time();
    ones = new int[lifted.length];
    Arrays.fill(ones, 1);
    least = new long[target.stations() + 1][Bits.count(rounding.exposed()) + 1];
    Arrays.fill(least[0], 1, least[0].length, IMPOSSIBLE);
    for (int stations = 1; stations < least.length; stations++) {
      for (int tasks = 0; tasks < least[0].length; tasks++) {
        long best = IMPOSSIBLE;
        for (int here = Math.min(tasks, loss.length - 1); here >= 0; here--) {
          best = Math.min(best, loss[here] + least[stations - 1][tasks - here]);
        }
        least[stations][tasks] = best;
      }
    }
  }

  /** Nothing if the target has no rounding, or the table would take too long. */
  public static Optional<RoundingLoss> of(Target target) {
    return target
        .limit()
        .rounding()
        .flatMap(
            rounding -> {
              long[] loss = lossByCount(rounding, target.cycle());
              return (long) target.stations() * target.tasks() * loss.length > MAX_STEPS
                  ? Optional.empty()
                  : Optional.of(new RoundingLoss(target, rounding, loss));
            });
  }

  /** The idle time of so many stations with the open tasks, less what lifting has counted. */
  public long idle(long[] open, int stations) {
    int exposed = (int) Bits.sumOfBoth(open, rounding.exposed(), ones, Long.MAX_VALUE);
    return least[stations][exposed] - Bits.sum(open, lifted) + Bits.sum(open, rounding.time());
  }

  private static long[] lossByCount(Rounding rounding, int cycle) {
    int[] time = rounding.time();
    int[] rising =
        Arrays.stream(Bits.members(rounding.exposed())).map(task -> time[task]).sorted().toArray();
    long[] loss = new long[rising.length + 1];
    long shortest = 0;
    long longest = Arrays.stream(time).asLongStream().sum() - Bits.sum(rounding.exposed(), time);
    int count = 0;
    for (; count <= rising.length && shortest <= cycle; count++) {
      loss[count] =
          Math.max(cycle - longest, Math.floorMod(-count * rounding.extra(), rounding.unit()));
      if (count < rising.length) {
        shortest += rising[count];
        longest += rising[rising.length - 1 - count];
      }
    }
    return Arrays.copyOf(loss, count);
  }
}
