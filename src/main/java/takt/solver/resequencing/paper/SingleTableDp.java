package takt.solver.resequencing.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Stop;
import takt.solver.resequencing.data.RfapState;
import takt.solver.sequence.local.Move;
import takt.spec.resequencing.RfapInstance;

/**
 * One pass of an order through at most one table, with the best colours: a shortest path. A node is
 * a point at which the table is empty, and an arc is a car that stays, or one that is pulled
 * together with the cars that pass it.
 */
public final class SingleTableDp {
  private static final long UNREACHED = Long.MAX_VALUE / 2;

  private final long[] cost;
  private final long[] allowed;

  private SingleTableDp(RfapInstance instance) {

    cost = instance.costs().stream().mapToLong(Integer::longValue).toArray();
    allowed = instance.allowed().stream().mapToLong(Long::longValue).toArray();
  }

  /** The best colours for a fixed order. */
  public static RfapState color(RfapInstance instance, int[] order) {
    SingleTableDp pass = new SingleTableDp(instance);
    long[][] least = new long[order.length + 1][];
    least[0] = pass.empty();
    IntStream.range(0, order.length)
        .forEach(at -> least[at + 1] = pass.paint(least[at], order[at]));
    int[] colors = new int[order.length];
    for (int at = order.length - 1; at >= 0; at--) {
      boolean goesOn =
          at + 1 < order.length && least[at + 1][colors[at + 1]] == least[at + 2][colors[at + 1]];
      colors[at] = goesOn ? colors[at + 1] : pass.cheapest(least[at + 1]);
    }
    return new RfapState(order, colors);
  }

  /** The best order that one table makes of this one; empty if stopped. */
  public static Optional<int[]> reorder(RfapInstance instance, int[] order, Stop stop) {
    return new SingleTableDp(instance).reorder(order, stop);
  }

  /** By colour, and last for none: the least cost with that colour in the gun and paid for. */
  private long[] empty() {
    long[] least = new long[cost.length + 1];
    Arrays.fill(least, UNREACHED);
    least[cost.length] = 0;
    return least;
  }

  private long[] paint(long[] before, int car) {
    long best = before[cheapest(before)];
    long[] after = new long[before.length];
    for (int color = 0; color < after.length; color++) {
      after[color] =
          color < cost.length && (allowed[car] >>> color & 1) != 0
              ? Math.min(before[color], best + cost[color])
              : UNREACHED;
    }
    return after;
  }

  private int cheapest(long[] least) {
    int best = 0;
    for (int color = 1; color < least.length; color++) {
      best = least[color] < least[best] ? color : best;
    }
    return best;
  }

  private Optional<int[]> reorder(int[] order, Stop stop) {
    long[][] least = new long[order.length + 1][cost.length + 1];
    int[][] pulled = new int[order.length + 1][cost.length + 1];
    Stream.of(least).forEach(row -> Arrays.fill(row, UNREACHED));
    least[0] = empty();
    for (int first = 0; first < order.length; first++) {
      if (stop.requested()) {
        return Optional.empty();
      }
      long[] passing = least[first];
      for (int end = first + 1; end <= order.length; end++) {
        long[] back = paint(passing, order[first]);
        for (int color = 0; color < cost.length; color++) {
          pulled[end][color] = back[color] < least[end][color] ? first : pulled[end][color];
          least[end][color] = Math.min(least[end][color], back[color]);
        }
        passing = end < order.length ? paint(passing, order[end]) : passing;
      }
    }
    return Optional.of(trace(order, least, pulled));
  }

  private int[] trace(int[] order, long[][] least, int[][] pulled) {
    int[] result = order.clone();
    for (int end = order.length, color = cheapest(least[end]); end > 0; ) {
      int first = pulled[end][color];
      Move.FORWARD.apply(result, 1, first, end - 1);
      List<long[]> along = new ArrayList<>(List.of(least[first]));
      Arrays.stream(result, first, end)
          .forEach(car -> along.add(paint(along.get(along.size() - 1), car)));
      for (int step = along.size() - 1; step > 0; step--) {
        color =
            along.get(step - 1)[color] == along.get(step)[color]
                ? color
                : cheapest(along.get(step - 1));
      }
      end = first;
    }
    return result;
  }
}
