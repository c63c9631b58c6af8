package takt.spec.paintshop;

import java.util.BitSet;

/**
 * The rules for one type of carrier.
 *
 * @param available by round, or one number for every round
 * @param forbiddenNext the types that may not follow it
 */
public record CarrierType(int[] available, int minBlock, int maxBlock, BitSet forbiddenNext) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public static CarrierType unrestricted() {
    return new CarrierType(new int[] {UNLIMITED}, 1, UNLIMITED, new BitSet());
  }

  /** The same type with another availability. */
  public CarrierType with(int[] carriers) {
    return new CarrierType(carriers, minBlock, maxBlock, forbiddenNext);
  }

  public int availableIn(int round) {
    return available[available.length == 1 ? 0 : round];
  }
}
