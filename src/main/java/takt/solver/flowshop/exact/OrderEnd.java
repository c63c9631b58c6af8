package takt.solver.flowshop.exact;

import java.util.Arrays;
import takt.solver.flowshop.data.Shop;

/**
 * What a {@link BidirectionalSearch} knows about one end of the order. A set has a bit for each
 * unit that this end holds. The code speaks of the front, with heads; at the back they are tails.
 */
final class OrderEnd {
  private static final long[] NONE = {};

  final PackedHeads.Direction direction;

  /**
   * By set, a vector that is nowhere above the head of an order that is still searched. It is 0
   * until more is known.
   */
  final long[] least;

  /** The sets up to this size have their heads listed. */
  int depth;

  /** The heads that are listed at that depth. */
  long frontier = 1;

  /** The depth from which the least heads of the larger sets were last derived. */
  int relaxedAt = -1;

  private final long[][] heads;

  /** Shared by both ends, and indexed by the set at the front. */
  private final boolean[] closed;

  private final int toFront;

  OrderEnd(Shop shop, PackedHeads packing, boolean back, boolean[] closed) {
    this.closed = closed;
    direction = packing.new Direction(shop, back);
    toFront = back ? closed.length - 1 : 0;
    heads = new long[closed.length][];
    Arrays.fill(heads, NONE);
    heads[0] = direction.start();
    least = Arrays.copyOf(direction.start(), closed.length * packing.words);
  }

  /** Whether an order that is still searched may have this set at this end. */
  boolean isOpen(int set) {
    return !closed[set ^ toFront];
  }

  void close(int set) {
    closed[set ^ toFront] = true;
  }

  /** The listed heads of a set, one after another. */
  long[] heads(int set) {
    return heads[set];
  }

  void list(int set, long[] listed) {
    heads[set] = listed;
  }

  /** The models that give a listed head, from the middle of the order outwards. */
  int[] trace(int set, long[] head, int[] models) {
    int[] traced = new int[Integer.bitCount(set)];
    long[] wanted = head.clone();
    for (int left = set, count = 0; left != 0; count++) {
      int unit = 0;
      while ((left >>> unit & 1) == 0 || !stepBack(heads[left ^ 1 << unit], models[unit], wanted)) {
        unit++;
      }
      traced[count] = models[unit];
      left ^= 1 << unit;
    }
    return traced;
  }

  /** Replaces a head by one of the earlier ones from which the model leads to it, if any does. */
  private boolean stepBack(long[] earlier, int model, long[] head) {
    long[] next = new long[head.length];
    for (int at = 0; at < earlier.length; at += head.length) {
      direction.advance(model, earlier, at, next, 0);
      if (Arrays.equals(next, head)) {
        System.arraycopy(earlier, at, head, 0, head.length);
        return true;
      }
    }
    return false;
  }
}
