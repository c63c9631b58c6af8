package takt.search;

import java.util.Arrays;

/**
 * A hash table from bit sets to non-zero values, in one array, by which a search remembers its
 * states. Keys are compared whole. At its memory limit a new entry replaces an old one, so it may
 * forget a state, but never gives a wrong value.
 */
public final class StateTable {
  private static final int FIRST_SLOTS = 256;
  private static final long MAX_ARRAY_BYTES = 8L << 30;

  private final int words;
  private final int stride;
  private final long maxBytes;
  private long[] cells;
  private int slots = FIRST_SLOTS;
  private int size;

  public StateTable(int words, long maxBytes) {
    this.words = words;
    this.stride = words + 1;
    this.maxBytes = Math.min(maxBytes, MAX_ARRAY_BYTES);
    this.cells = new long[slots * stride];
  }

  /** The value of a key, or 0. */
  public long get(long[] key) {
    return cells[find(key, 0) + words];
  }

  /** Stores a value, and returns the key's previous one or 0. */
  public long put(long[] key, long value) {
    int at = find(key, 0);
    long previous = cells[at + words];
    if (previous == 0) {
      if (size >= slots / 8 * 5 && !grow()) {
        replaceAtHome(key, value);
        return 0;
      }
      at = find(key, 0);
      System.arraycopy(key, 0, cells, at, words);
      size++;
    }
    cells[at + words] = value;
    return previous;
  }

  public void clear() {
    Arrays.fill(cells, 0);
    size = 0;
  }

  /** Overwriting an occupied slot leaves every probe sequence unbroken. */
  private void replaceAtHome(long[] key, long value) {
    int at = home(key, 0) * stride;
    if (cells[at + words] != 0) {
      System.arraycopy(key, 0, cells, at, words);
      cells[at + words] = value;
    }
  }

  private int find(long[] keys, int offset) {
    int slot = home(keys, offset);
    while (cells[slot * stride + words] != 0 && !matches(slot * stride, keys, offset)) {
      slot = (slot + 1) & (slots - 1);
    }
    return slot * stride;
  }

  private boolean matches(int at, long[] keys, int offset) {
    for (int i = 0; i < words; i++) {
      if (cells[at + i] != keys[offset + i]) {
        return false;
      }
    }
    return true;
  }

  private int home(long[] keys, int offset) {
    long hash = 0;
    for (int i = 0; i < words; i++) {
      hash = (hash ^ keys[offset + i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 33) & (slots - 1);
  }

  private boolean grow() {
    if (2L * cells.length * Long.BYTES > maxBytes) {
      return false;
    }
    long[] old = cells;
    cells = new long[2 * old.length];
    slots *= 2;
    for (int from = 0; from < old.length; from += stride) {
      if (old[from + words] != 0) {
        System.arraycopy(old, from, cells, find(old, from), stride);
      }
    }
    return true;
  }
}
