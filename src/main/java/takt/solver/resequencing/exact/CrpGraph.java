package takt.solver.resequencing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.PruningRule;
import takt.search.Graph;
import takt.search.PackedCounts;
import takt.solver.resequencing.bound.ColorBounds;
import takt.solver.resequencing.bound.LaneSubsetTable;
import takt.solver.resequencing.data.CrpData;
import takt.spec.resequencing.Changeovers;

/**
 * The states of a buffer for best-first search. If the costs obey the triangle inequality a move
 * takes every front block of one colour, since painting such a block later can only cost more.
 * Otherwise it takes one car. A move is named by the first lane that it takes from.
 */
final class CrpGraph implements Graph {
  /** The rules that can be switched off. */
  enum Rule implements PruningRule {
    /** Dominance: neighbours of one colour are fused, and a move takes every front of a colour. */
    WHOLE_COLORS,
    /** Filtering: the exact costs of a few lanes by themselves bound what is left. */
    TABLES;

    @Override
    public boolean isDominance() {
      return this == WHOLE_COLORS;
    }
  }

  private final CrpData buffer;
  private final boolean byColor;

  /** Whether the last colour tells nothing: no front has it, and all changes cost the same. */
  private final boolean forgets;

  private final ColorBounds counts;
  private final LaneSubsetTable[] tables;
  private final PackedCounts packed;
  private final int lastLane;
  private final int[] taken;
  private final int[] next;
  private final long[] child;

  CrpGraph(CrpData buffer, List<LaneSubsetTable> tables, boolean wholeColors) {
    this.buffer = buffer;
    this.tables = tables.toArray(LaneSubsetTable[]::new);
    byColor = wholeColors && buffer.metric;
    forgets = byColor && buffer.costs.cheapest() == buffer.costs.dearest();
    counts = new ColorBounds(buffer);
    lastLane = buffer.lanes();
    packed =
        new PackedCounts(
            IntStream.concat(Arrays.stream(buffer.lengths()), IntStream.of(buffer.costs.count()))
                .toArray(),
            0);
    taken = new int[lastLane];
    next = new int[lastLane + 1];
    child = new long[packed.end()];
  }

  /** The lane of each block in turn. */
  int[] picks(int[] moves) {
    int[] done = new int[buffer.lanes()];
    IntStream.Builder picks = IntStream.builder();
    for (int first : moves) {
      int color = buffer.front(first, done[first]);
      for (int lane = first; lane < (byColor ? done.length : first + 1); lane++) {
        if (buffer.front(lane, done[lane]) == color) {
          picks.add(lane);
          done[lane]++;
        }
      }
    }
    return picks.build().toArray();
  }

  @Override
  public int words() {
    return packed.end();
  }

  @Override
  public int depth() {
    return buffer.blocks;
  }

  @Override
  public long start(long[] state) {
    return rest(new int[lastLane], Changeovers.NONE, Long.MAX_VALUE);
  }

  @Override
  public void expand(int level, long[] state, long cost, Moves moves) {
    for (int lane = 0; lane < lastLane; lane++) {
      taken[lane] = packed.count(state, lane);
    }
    int last = packed.count(state, lastLane) - 1;
    for (int lane = 0; lane < lastLane; lane++) {
      int color = buffer.front(lane, taken[lane]);
      int count = color == Changeovers.NONE ? 0 : take(lane, color);
      if (count > 0) {
        long paid =
            cost
                + (forgets && level > 0
                    ? buffer.costs.cost(0, buffer.costs.count() - 1)
                    : buffer.costs.cost(last, color));
        next[lastLane] = forgets ? 0 : color + 1;
        Arrays.fill(child, 0);
        packed.pack(next, child);
        moves.add(child, level + count, lane, paid, rest(next, color, moves.cutoff() - paid));
      }
    }
  }

  @Override
  public long stepsPerState() {
    return 20 + (long) lastLane * (buffer.blocks / 4 + 3L * tables.length);
  }

  /** Fills {@code next}, and counts the blocks taken; 0 if an earlier lane makes the same move. */
  private int take(int first, int color) {
    int count = 0;
    for (int lane = 0; lane < lastLane; lane++) {
      boolean takes = byColor ? buffer.front(lane, taken[lane]) == color : lane == first;
      if (takes && lane < first) {
        return 0;
      }
      next[lane] = taken[lane] + (takes ? 1 : 0);
      count += takes ? 1 : 0;
    }
    return count;
  }

  private long rest(int[] state, int last, long enough) {
    long bound = 0;
    for (int table = 0; table < tables.length && bound < enough; table++) {
      bound = Math.max(bound, tables[table].after(state, last));
    }
    return bound < enough ? Math.max(bound, counts.byRuns(state, last)) : bound;
  }
}
