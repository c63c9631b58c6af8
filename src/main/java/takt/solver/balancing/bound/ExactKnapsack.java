package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A knapsack for a few items and any capacity, by the list of undominated subsets (Nemhauser and
 * Ullmann, 1969). It is refilled without allocating. One per thread.
 */
final class ExactKnapsack {
  /** Larger capacities are scaled to this with sizes rounded down, under which all still fits. */
  private static final int MAX_CAPACITY = 1 << 15;

  private final int unit;
  private final int capacity;

  // A subset is an earlier one and an item; subset 0 is empty.
  private int[] parent = new int[64];
  private int[] item = new int[64];
  private int[] size = new int[64];
  private long[] gain = new long[64];
  private int subsets;

  // The undominated subsets, by rising size and gain.
  private int[] list;
  private int[] merged;
  private int length;

  ExactKnapsack(int capacity) {
    unit = capacity / MAX_CAPACITY + 1;
    this.capacity = capacity / unit;
    list = new int[this.capacity + 1];
    merged = new int[this.capacity + 1];
  }

  void clear() {
    subsets = 1;
    list[0] = 0;
    length = 1;
  }

  /** Offers an item, and returns the steps that it took. */
  int add(int number, int itemSize, long itemGain) {
    int scaled = itemSize / unit;
    int count = 0;
    long best = -1;
    int without = 0;
    for (int with = 0; without < length || fits(with, scaled); ) {
      if (fits(with, scaled)
          && (without == length || comesFirst(list[with], scaled, itemGain, list[without]))) {
        int base = list[with++];
        if (gain[base] + itemGain > best) {
          best = gain[base] + itemGain;
          merged[count++] = extend(base, number, scaled, itemGain);
        }
      } else if (gain[list[without++]] > best) {
        best = gain[list[without - 1]];
        merged[count++] = list[without - 1];
      }
    }
    int[] old = list;
    list = merged;
    merged = old;
    length = count;
    return count;
  }

  /** No subset that fits gains more. */
  long bestGain() {
    return gain[list[length - 1]];
  }

  void forEachOfBest(IntConsumer items) {
    for (int subset = list[length - 1]; subset > 0; subset = parent[subset]) {
      items.accept(item[subset]);
    }
  }

  private boolean fits(int place, int scaled) {
    return place < length && size[list[place]] + scaled <= capacity;
  }

  private boolean comesFirst(int base, int scaled, long itemGain, int other) {
    int order = size[base] + scaled - size[other];
    return order < 0 || (order == 0 && gain[base] + itemGain > gain[other]);
  }

  private int extend(int base, int number, int scaled, long itemGain) {
    if (subsets == parent.length) {
      parent = Arrays.copyOf(parent, 2 * subsets);
      item = Arrays.copyOf(item, 2 * subsets);
      size = Arrays.copyOf(size, 2 * subsets);
      gain = Arrays.copyOf(gain, 2 * subsets);
    }
    parent[subsets] = base;
    item[subsets] = number;
    size[subsets] = size[base] + scaled;
    gain[subsets] = gain[base] + itemGain;
    return subsets++;
  }
}
