package takt.solver.sequence.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import takt.search.Draws;

/** Random sets of positions for LNS to open. */
public final class Stretches {
  /** Scattered positions lie within this many times their number. */
  private static final int SPREAD = 3;

  private Stretches() {}

  /** A stretch that would hang over an end is pushed inside, so that the ends are drawn often. */
  public static BitSet one(int units, int size, Random random) {
    int length = Math.min(size, units);
    int from = Math.max(0, Math.min(units - length, random.nextInt(units) - length / 2));
    BitSet open = new BitSet();
    open.set(from, from + length);
    return open;
  }

  /** Two stretches that may trade units. */
  public static BitSet two(int units, int size, Random random) {
    BitSet open = one(units, 2 * SPREAD * size, random);
    int from = open.nextSetBit(0) + size / 2;
    open.clear(from, Math.max(from, open.length() - size / 2));
    return open;
  }

  public static BitSet scattered(int units, int size, Random random) {
    return some(one(units, SPREAD * size, random).stream(), size, random);
  }

  /** At most {@code size} of these positions. */
  public static BitSet some(IntStream positions, int size, Random random) {
    int[] all = positions.toArray();
    BitSet open = new BitSet();
    Arrays.stream(Draws.permutation(all.length, random)).limit(size).forEach(i -> open.set(all[i]));
    return open;
  }
}
