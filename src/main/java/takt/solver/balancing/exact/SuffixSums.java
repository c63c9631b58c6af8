package takt.solver.balancing.exact;

import java.util.Arrays;
import takt.search.Bits;
import takt.solver.balancing.bound.Candidates;
import takt.solver.balancing.bound.LineEnd;

/** The sums of some size that the candidates from each place on can reach. */
final class SuffixSums {
  private static final int MAX_ROW_WORDS = 1 << 9;

  private final int[] size;
  private final long[] totalFrom;
  private final long[][] sumsFrom;
  private boolean tabled;

  SuffixSums(int[] size) {
    this.size = size;
    totalFrom = new long[size.length + 1];
    sumsFrom = new long[size.length + 1][0];
  }

  /** Returns the work. The capacity must be the same in every call. */
  long tabulate(Candidates candidates, LineEnd end, long capacity) {
    int words = Bits.words((int) capacity + 1);
    int count = candidates.count();
    tabled = words <= MAX_ROW_WORDS;
    totalFrom[count] = 0;
    if (tabled) {
      Arrays.fill(row(count, words), 0);
      sumsFrom[count][0] = 1;
    }
    for (int place = count - 1; place >= 0; place--) {
      int own = size[end.taskAt[candidates.rankAt(place)]];
      totalFrom[place] = totalFrom[place + 1] + own;
      if (tabled) {
        Bits.orShifted(row(place, words), sumsFrom[place + 1], sumsFrom[place + 1], own, words);
      }
    }
    return (long) count * (1 + (tabled ? words / 8 : 0));
  }

  /** False only if no choice from this place on sums to between low and high. */
  boolean canAdd(int place, int low, int high) {
    return low <= 0
        || (totalFrom[place] >= low && (!tabled || Bits.anyBetween(sumsFrom[place], low, high)));
  }

  private long[] row(int place, int words) {
    sumsFrom[place] = sumsFrom[place].length == 0 ? new long[words] : sumsFrom[place];
    return sumsFrom[place];
  }
}
