package takt.search;

import java.util.Arrays;

/** A list of pairs of ints that an inner loop fills and empties, as for undoing a move. */
public final class IntLog {
  private int[] entries = new int[64];
  private int size;

  public void add(int first, int second) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = first;
    entries[size++] = second;
  }

  public int get(int index) {
    return entries[index];
  }

  /** The number of ints, which is twice that of the pairs. */
  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }
}
