package takt.solver.resequencing.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import takt.search.Draws;
import takt.search.Effort;
import takt.solver.resequencing.data.CrpData;
import takt.spec.resequencing.Changeovers;

/**
 * The exact cost of emptying a few lanes by themselves, for every state of them. Under costs that
 * obey the triangle inequality, taking cars away never costs more, so it is a bound for the whole
 * buffer.
 */
public final class LaneSubsetTable {
  private final Changeovers costs;
  private final int[] lanes;

  /** By the table's lane: the colours of its runs, and the run of each block. */
  private final int[][] runs;

  private final int[][] runOf;
  private final int[] stride;

  /** Whether all changes cost the same. Then it does not matter which colour comes first. */
  private final boolean uniform;

  /** By state, and unless uniform by lane: the cost after that lane's front colour is entered. */
  private final int[] rest;

  private LaneSubsetTable(CrpData buffer, int[] lanes) {
    this.lanes = lanes;
    costs = buffer.closure;
    uniform = costs.cheapest() == costs.dearest();
    runs = new int[lanes.length][];
    runOf = new int[lanes.length][];
    stride = new int[lanes.length + 1];
    stride[0] = 1;
    for (int i = 0; i < lanes.length; i++) {
      int[] colors = buffer.color[lanes[i]];
      int[] index = new int[colors.length + 1];
      Arrays.setAll(
          index,
          block ->
              block == 0
                  ? 0
                  : index[block - 1]
                      + (block == colors.length || colors[block] != colors[block - 1] ? 1 : 0));
      runOf[i] = index;
      runs[i] = new int[index[colors.length] + 1];
      Arrays.fill(runs[i], Changeovers.NONE);
      for (int block = 0; block < colors.length; block++) {
        runs[i][index[block]] = colors[block];
      }
      stride[i + 1] = stride[i] * runs[i].length;
    }
    rest = new int[stride[lanes.length] * (uniform ? 1 : lanes.length)];
  }

  /**
   * Up to {@code count} tables of at most this many entries each, over different lanes drawn at
   * random.
   */
  public static List<LaneSubsetTable> build(
      CrpData buffer, int count, long entries, SplittableRandom random, Effort effort) {
    if ((double) buffer.closure.dearest() * buffer.blocks > Integer.MAX_VALUE / 2.0) {
      return List.of();
    }
    boolean uniform = buffer.closure.cheapest() == buffer.closure.dearest();
    int[] uses = new int[buffer.lanes()];
    Set<BitSet> seen = new HashSet<>();
    List<LaneSubsetTable> tables = new ArrayList<>();
    for (int attempt = 0; attempt < count && !effort.exhausted(); attempt++) {
      BitSet chosen = new BitSet();
      long size = 1;
      for (int lane :
          Arrays.stream(Draws.permutation(uses.length, random))
              .boxed()
              .sorted(Comparator.comparingInt(each -> uses[each]))
              .toList()) {
        if (size * (buffer.color[lane].length + 1) * (uniform ? 1 : chosen.cardinality() + 1)
            <= entries) {
          size *= buffer.color[lane].length + 1;
          chosen.set(lane);
          uses[lane]++;
        }
      }
      if (seen.add(chosen)) {
        LaneSubsetTable table = new LaneSubsetTable(buffer, chosen.stream().toArray());
        table.fill(effort);
        tables.add(table);
      }
    }
    return effort.exhausted() ? List.of() : tables;
  }

  public long after(int[] taken, int last) {
    int state = 0;
    boolean goesOn = last == Changeovers.NONE;
    for (int i = 0; i < lanes.length; i++) {
      int run = runOf[i][taken[lanes[i]]];
      state += run * stride[i];
      goesOn |= runs[i][run] == last;
    }
    if (uniform) {
      return Math.max(0, rest[state] - (goesOn ? costs.cost(0, costs.count() - 1) : 0));
    }
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < lanes.length; i++) {
      int front = runs[i][runOf[i][taken[lanes[i]]]];
      least =
          front == Changeovers.NONE
              ? least
              : Math.min(least, costs.cost(last, front) + rest[state * lanes.length + i]);
    }
    return least == Integer.MAX_VALUE ? 0 : least;
  }

  private void fill(Effort effort) {
    int[] run = Stream.of(runs).mapToInt(lane -> lane.length - 1).toArray();
    int[] jump = new int[costs.count()];
    for (int state = stride[lanes.length] - 2; state >= 0 && !effort.exhausted(); state--) {
      for (int i = 0; run[i]-- == 0; i++) {
        run[i] = runs[i].length - 1;
      }
      addJumps(run, jump, 1);
      fill(state, run, jump);
      addJumps(run, jump, -1);
      effort.spend(uniform ? 3 : 2L * lanes.length);
    }
  }

  /** For each colour, how far taking every front of it moves the state. */
  private void addJumps(int[] run, int[] jump, int sign) {
    for (int i = 0; i < lanes.length; i++) {
      if (runs[i][run[i]] != Changeovers.NONE) {
        jump[runs[i][run[i]]] += sign * stride[i];
      }
    }
  }

  private void fill(int state, int[] run, int[] jump) {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < lanes.length; i++) {
      int color = runs[i][run[i]];
      if (color != Changeovers.NONE && uniform) {
        least = Math.min(least, rest[state + jump[color]]);
      } else if (color != Changeovers.NONE) {
        rest[state * lanes.length + i] = cheapestAfter(color, state + jump[color], run);
      }
    }
    if (uniform) {
      rest[state] = least + costs.cost(0, costs.count() - 1);
    }
  }

  private int cheapestAfter(int color, int next, int[] run) {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < lanes.length; i++) {
      int front = runs[i][run[i]] == color ? runs[i][run[i] + 1] : runs[i][run[i]];
      least =
          front == Changeovers.NONE
              ? least
              : Math.min(least, costs.cost(color, front) + rest[next * lanes.length + i]);
    }
    return least == Integer.MAX_VALUE ? 0 : least;
  }
}
