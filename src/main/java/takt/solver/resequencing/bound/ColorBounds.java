package takt.solver.resequencing.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.solver.resequencing.data.CrpData;
import takt.spec.resequencing.Changeovers;

/** The bounds that count colours and their repeats within a lane. */
public final class ColorBounds {
  /** The paper's three. */
  public enum Kind {
    /** Each colour but one is entered once, at the cheapest change. */
    LB1,
    /** A colour that comes back in one lane is entered again, by its own cheapest way. */
    LB2,
    /**
     * It is entered from the block before it or from a colour outside that lane: the cars of other
     * lanes can join a run of their colour in this one at no loss.
     */
    LB3
  }

  private final CrpData buffer;
  private final Changeovers costs;
  private final int[] into;
  private final int cheapest;
  private final int[] most;
  private final int[] runs;

  public ColorBounds(CrpData buffer) {
    this.buffer = buffer;
    costs = buffer.closure;
    into = IntStream.range(0, costs.count()).map(costs::cheapestInto).toArray();
    cheapest = costs.cheapest();
    most = new int[into.length];
    runs = new int[into.length];
  }

  /** The cheapest step to a front car, and one of the paper's bounds for the rest. */
  public CrpCompletionBound paper(Kind kind) {
    return (taken, last) -> {
      long step = Long.MAX_VALUE;
      long repeats = 0;
      Arrays.fill(most, 0);
      for (int lane = 0; lane < taken.length; lane++) {
        if (taken[lane] < buffer.color[lane].length) {
          step = Math.min(step, costs.cost(last, buffer.front(lane, taken[lane])));
          countRuns(lane, taken[lane]);
          repeats = Math.max(repeats, kind == Kind.LB1 ? 0 : repeats(lane, taken[lane], kind));
        }
      }
      int colors = 0;
      for (int count : most) {
        colors += Math.min(1, count);
      }
      return colors == 0 ? 0 : step + cheapest * (colors - 1L) + repeats;
    };
  }

  /**
   * Each colour is entered as often as it has runs in its own worst lane, but for the first run of
   * all.
   */
  public long byRuns(int[] taken, int last) {
    Arrays.fill(most, 0);
    int free = 0;
    for (int lane = 0; lane < buffer.lanes(); lane++) {
      countRuns(lane, taken[lane]);
      int front = buffer.front(lane, taken[lane]);
      free =
          front != Changeovers.NONE && (last == Changeovers.NONE || front == last)
              ? Math.max(free, into[front])
              : free;
    }
    long total = -free;
    for (int color = 0; color < most.length; color++) {
      total += (long) most[color] * into[color];
    }
    return total;
  }

  private void countRuns(int lane, int taken) {
    Arrays.fill(runs, 0);
    int[] colors = buffer.color[lane];
    for (int block = taken; block < colors.length; block++) {
      if (block == taken || colors[block] != colors[block - 1]) {
        most[colors[block]] = Math.max(most[colors[block]], ++runs[colors[block]]);
      }
    }
  }

  /** Goes backwards through a lane whose runs have just been counted. */
  private long repeats(int lane, int taken, Kind kind) {
    int[] colors = buffer.color[lane];
    long total = 0;
    for (int block = colors.length - 1; block > taken; block--) {
      int color = colors[block];
      if (color != colors[block - 1] && runs[color] > 1) {
        runs[color]--;
        total += kind == Kind.LB2 ? into[color] : wayIn(colors[block - 1], color);
      }
    }
    return total;
  }

  private int wayIn(int before, int color) {
    int least = costs.cost(before, color);
    for (int other = 0; other < runs.length; other++) {
      least = runs[other] == 0 ? Math.min(least, costs.cost(other, color)) : least;
    }
    return least;
  }
}
