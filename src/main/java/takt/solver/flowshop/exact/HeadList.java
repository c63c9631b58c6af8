package takt.solver.flowshop.exact;

import java.util.Arrays;

/** Collects the packed heads of one set of units, and drops those that another one dominates. */
final class HeadList {
  private static final int FIRST_CAPACITY = 64;

  private final PackedHeads packing;
  private final int words;

  /** For each bit of a field, one word of some head; see {@link #signature}. */
  private final long[] samples;

  private long[] heads;

  /** Each head's sum above its index. */
  private long[] keys = new long[FIRST_CAPACITY];

  private long[] signatures = new long[FIRST_CAPACITY];
  private int size;

  HeadList(PackedHeads packing) {
    this.packing = packing;
    words = packing.words;
    samples = new long[packing.fieldBits];
    heads = new long[FIRST_CAPACITY * words];
  }

  int size() {
    return size;
  }

  void add(long[] head, long sum) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      heads = Arrays.copyOf(heads, 2 * size * words);
      signatures = new long[2 * size];
    }
    System.arraycopy(head, 0, heads, size * words, words);
    keys[size] = Math.min(sum, Integer.MAX_VALUE) << Integer.SIZE | size;
    size++;
  }

  /**
   * Keeps a head only if none before it is nowhere later. They are taken by rising sum, so a head
   * cannot dominate an earlier one.
   */
  void dropDominated() {
    Arrays.sort(keys, 0, size);
    for (int slot = 0; slot < samples.length; slot++) {
      samples[slot] = heads[offset((int) ((long) slot * size / samples.length)) + slot % words];
    }
    int kept = 0;
    for (int index = 0; index < size; index++) {
      long signature = signature(offset(index));
      if (!isDominated(offset(index), signature, kept)) {
        signatures[kept] = signature;
        keys[kept++] = keys[index];
      }
    }
    size = kept;
  }

  /** The heads one after another. The list is then empty. */
  long[] take() {
    long[] taken = new long[size * words];
    for (int index = 0; index < size; index++) {
      System.arraycopy(heads, offset(index), taken, index * words, words);
    }
    size = 0;
    return taken;
  }

  private int offset(int index) {
    return (int) keys[index] * words;
  }

  /**
   * A bit for each sampled entry that the head is above. A head that dominates it has no other
   * bits, which settles most comparisons by one word.
   */
  private long signature(int at) {
    long signature = 0;
    for (int slot = 0, word = 0; slot < samples.length; slot++) {
      signature |= packing.later(heads[at + word], samples[slot]) >>> slot;
      word = word + 1 == words ? 0 : word + 1;
    }
    return signature;
  }

  private boolean isDominated(int at, long signature, int kept) {
    for (int other = nextWithin(signature, 0, kept);
        other < kept;
        other = nextWithin(signature, other + 1, kept)) {
      if (packing.noLater(heads, offset(other), at)) {
        return true;
      }
    }
    return false;
  }

  private int nextWithin(long signature, int from, int to) {
    for (int other = from; other < to; other++) {
      if ((signatures[other] & ~signature) == 0) {
        return other;
      }
    }
    return to;
  }
}
