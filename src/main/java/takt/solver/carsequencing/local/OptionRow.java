package takt.solver.carsequencing.local;

import takt.search.Bits;
import takt.solver.carsequencing.data.Windows;
import takt.solver.sequence.local.Move;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * Which positions hold one option, and what a move would change in its violations.
 *
 * <p>A move only shifts or mirrors the windows between its ends, so just those at the two ends need
 * pricing. For a short window that takes a few table look-ups on the bits around each end. Long
 * windows, and ends where the counting leaves windows out, are priced by sliding a count.
 */
final class OptionRow {
  private static final int PADDING = 64;

  private final RatioRule rule;
  private final Counting counting;
  private final int capacity;
  private final int firstStart;
  private final int lastStart;

  /** How far a window reaches beyond its first position. */
  private final int reach;

  private final int reachMask;
  private final long[] bits;
  private final WindowTables tables;
  private final byte[] around;
  private final byte[] across;

  /** The tables hold for moves within these positions; for none if the window is long. */
  private final int firstTabled;

  OptionRow(RatioRule rule, Counting counting, int capacity) {
    this.rule = rule;
    this.counting = counting;
    this.capacity = capacity;
    reach = rule.window() - 1;
    firstStart = Windows.firstStart(counting, rule.window());
    lastStart = Windows.lastStart(counting, rule.window(), capacity);
    bits = new long[Bits.words(capacity + 3 * PADDING)];
    boolean tabled = rule.window() <= WindowTables.MAX_WINDOW;
    tables = WindowTables.of(tabled ? rule : new RatioRule(rule.option(), 1, 1, 0), counting);
    around = tables.around();
    across = tables.across();
    reachMask = tabled ? (1 << reach) - 1 : 0;
    firstTabled = tabled ? firstStart + reach : Integer.MAX_VALUE;
  }

  int weight() {
    return rule.weight();
  }

  void flip(int position) {
    bits[(position + PADDING) >>> 6] ^= 1L << position;
  }

  /** The change if the position gained or lost the option. */
  long flipDelta(int position) {
    if (position >= firstTabled && position <= lastStart) {
      int run = run(position - reach, 2 * reach + 1);
      return (long) around[run ^ 1 << reach] - around[run];
    }
    long before = violationsAround(position);
    flip(position);
    long after = violationsAround(position);
    flip(position);
    return after - before;
  }

  /** The violations of the windows that hold the position. */
  long violationsAround(int position) {
    return slide(Move.SWAP, 0, 0, position - reach, position);
  }

  /** For a swap, the two positions must differ in this option. */
  long delta(Move move, int first, int last) {
    if (first < firstTabled || last > lastStart) {
      return slidingDelta(move, first, last);
    }
    if (last - first <= reach) {
      return nearDelta(move, first, last);
    }
    return switch (move) {
      case SWAP -> flipDelta(first) + flipDelta(last);
      case FORWARD -> shiftDelta(first, last + 1);
      case BACKWARD -> shiftDelta(last, first);
      case REVERSE -> reverseDelta(first, last);
    };
  }

  /** Takes a car out and puts it in before the position {@code cut}, which is out of its reach. */
  private int shiftDelta(int position, int cut) {
    int left = run(position - reach, 2 * reach + 1);
    int joined = (left & reachMask) | (left >>> (reach + 1)) << reach;
    int entered = run(cut - reach, 2 * reach);
    int split = (entered & reachMask) | (left & 1 << reach) | (entered >>> reach) << (reach + 1);
    return across[joined] - around[left] + around[split] - across[entered];
  }

  private int reverseDelta(int first, int last) {
    int front = run(first - reach, 2 * reach);
    int back = run(last + 1 - reach, 2 * reach);
    int newFront = (front & reachMask) | mirrored(back & reachMask, reach) << reach;
    int newBack = mirrored(front >>> reach, reach) | (back & ~reachMask);
    return across[newFront] + across[newBack] - across[front] - across[back];
  }

  /** Both ends share windows, so the move is made on a copy of their bits. */
  private int nearDelta(Move move, int first, int last) {
    int span = last - first + 1;
    int run = run(first - reach, span + 2 * reach);
    int all = (1 << span) - 1;
    int inner = run >>> reach & all;
    int moved =
        switch (move) {
          case SWAP -> inner ^ (1 | 1 << (span - 1));
          case FORWARD -> inner >>> 1 | (inner & 1) << (span - 1);
          case BACKWARD -> (inner << 1 & all) | inner >>> (span - 1);
          case REVERSE -> mirrored(inner, span);
        };
    return moved == inner
        ? 0
        : tables.sum(run ^ (inner ^ moved) << reach, span + reach) - tables.sum(run, span + reach);
  }

  private long slidingDelta(Move move, int first, int last) {
    // Mirroring a window changes its leading car, so that counting has to look at all of them.
    if (last - first <= reach + 1
        || (move == Move.REVERSE && counting == Counting.LEADING_EXCESS)) {
      return slide(move, first, last, first - reach, last)
          - slide(Move.SWAP, 0, 0, first - reach, last);
    }
    // At each end: the windows that hold a car which moves alone, or else those that span the cut.
    int leavesFirst = move == Move.SWAP || move == Move.FORWARD ? 1 : 0;
    int leavesLast = move == Move.SWAP || move == Move.BACKWARD ? 1 : 0;
    return slide(move, first, last, first - reach, first - 1 + leavesLast)
        + slide(move, first, last, last - reach + 1 - leavesFirst, last)
        - slide(Move.SWAP, 0, 0, first - reach, first - 1 + leavesFirst)
        - slide(Move.SWAP, 0, 0, last - reach + 1 - leavesLast, last);
  }

  /**
   * The violations, after a move, of the counted windows that start from {@code from} to {@code
   * to}.
   */
  private long slide(Move move, int first, int last, int from, int to) {
    int start = Math.max(from, firstStart);
    int cars = 0;
    for (int position = Math.max(0, start);
        position < Math.min(capacity, start + reach);
        position++) {
      cars += bit(move.source(position, first, last));
    }
    long total = 0;
    for (; start <= Math.min(to, lastStart); start++) {
      int leader = bit(move.source(start, first, last));
      cars += bit(move.source(start + reach, first, last));
      total += Windows.amount(counting, cars, rule.max(), leader == 1);
      cars -= leader;
    }
    return total;
  }

  private int bit(int position) {
    return position < 0 || position >= capacity
        ? 0
        : (int) (bits[(position + PADDING) >>> 6] >>> position) & 1;
  }

  /** The bits of up to 31 positions, which may reach into the empty padding. */
  private int run(int from, int length) {
    int word = (from + PADDING) >>> 6;
    return (int) (bits[word] >>> from | bits[word + 1] << 1 << ~from) & ((1 << length) - 1);
  }

  private static int mirrored(int run, int length) {
    return Integer.reverse(run) >>> 1 >>> (31 - length);
  }
}
