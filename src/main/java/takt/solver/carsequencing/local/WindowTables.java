package takt.solver.carsequencing.local;

import takt.solver.carsequencing.data.Windows;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.RatioRule;

/**
 * The violations of every short run of bits under one rule; bit 0 is the earliest position.
 *
 * <p>Mirroring a window changes its leading car, so a sum of windows under {@code leading-excess}
 * would not price a reversal. But that counting equals the number of pairs of cars with the option
 * that share a window and have at least max - 1 more between them, which mirroring keeps. So its
 * tables hold all the violations of the run taken by itself, which are those pairs.
 *
 * @param window by the bits of one window
 * @param around by a position and the window - 1 on each side: the windows that hold the position
 * @param across by the window - 1 positions on each side of a cut: the windows that span the cut
 */
record WindowTables(byte[] window, byte[] around, byte[] across) {
  static final int MAX_WINDOW = 8;

  static WindowTables of(RatioRule rule, Counting counting) {
    int size = rule.window();
    byte[] window = new byte[1 << size];
    for (int bits = 0; bits < window.length; bits++) {
      window[bits] =
          (byte) Windows.amount(counting, Integer.bitCount(bits), rule.max(), (bits & 1) != 0);
    }
    WindowTables tables =
        new WindowTables(window, new byte[1 << (2 * size - 1)], new byte[1 << (2 * size - 2)]);
    int overEnd = counting == Counting.LEADING_EXCESS ? size - 1 : 0;
    for (int bits = 0; bits < tables.around.length; bits++) {
      tables.around[bits] = (byte) tables.sum(bits, size + overEnd);
    }
    for (int bits = 0; bits < tables.across.length; bits++) {
      tables.across[bits] = (byte) tables.sum(bits, size - 1 + overEnd);
    }
    return tables;
  }

  /** The violations of the first {@code windows} windows of a run. */
  int sum(int bits, int windows) {
    int total = 0;
    for (int start = 0; start < windows; start++) {
      total += window[bits >>> start & (window.length - 1)];
    }
    return total;
  }
}
