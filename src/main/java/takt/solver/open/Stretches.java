package takt.solver.open;

import java.util.BitSet;
import java.util.Random;

/** Draws stretches of neighbouring places for LNS to free. */
final class Stretches {
  private static final int MOST_STRETCHES = 4;

  private Stretches() {}

  /**
   * About {@code size} of the places 0 to count - 1, in a few stretches of which one holds a given
   * place.
   */
  static BitSet around(int place, int size, int count, Random random) {
    BitSet chosen = new BitSet(count);
    int stretches = 1 + random.nextInt(MOST_STRETCHES);
    int length = Math.min(count, Math.max(1, size / stretches));
    for (int stretch = 0; stretch < stretches; stretch++) {
      int held = stretch == 0 ? place : random.nextInt(count);
      int from = Math.max(0, Math.min(count - length, held - random.nextInt(length)));
      chosen.set(from, from + length);
    }
    return chosen;
  }
}
