package takt.search;

import java.util.Arrays;

/**
 * The best few of a stream of bit sets: those with the lowest keys, the earlier winning a tie. Each
 * carries a tag. It allocates only when it grows past every size it has had.
 */
public final class Shortlist {
  private final int words;
  private long[] sets = new long[0];
  private long[] keys = new long[0];
  private long[] arrivals = new long[0];
  private int[] tags = new int[0];

  /** Slots in order of arrival; a heap with the worst on top once full; best first after a sort. */
  private int[] order = new int[0];

  private int capacity;
  private int size;
  private long clock;

  public Shortlist(int words) {
    this.words = words;
  }

  /** The memory that one entry takes, with the room left by growing. */
  public static long bytesPerEntry(int words) {
    return 2L * (Long.BYTES * (words + 2) + 2 * Integer.BYTES);
  }

  /** Empties the list and sets how many entries it keeps. */
  public void reset(int newCapacity) {
    capacity = newCapacity;
    size = 0;
  }

  public int size() {
    return size;
  }

  public int capacity() {
    return capacity;
  }

  public boolean full() {
    return size == capacity;
  }

  /** The key to beat; only for a full list. */
  public long worstKey() {
    return keys[order[0]];
  }

  /** Whether an entry with this key would be kept. */
  public boolean wants(long key) {
    return size < capacity || key < worstKey();
  }

  /** Adds a wanted entry, in place of the worst if the list is full. */
  public void add(long[] set, long key, int tag) {
    if (full()) {
      store(order[0], set, key, tag);
      siftDown(0, size);
      return;
    }
    if (size == order.length) {
      grow();
    }
    order[size] = size;
    store(size++, set, key, tag);
    if (full()) {
      heapify();
    }
  }

  /** Puts the best first. Nothing may be added afterwards. */
  public void sort() {
    if (!full()) {
      heapify();
    }
    for (int end = size - 1; end > 0; end--) {
      int worst = order[0];
      order[0] = order[end];
      order[end] = worst;
      siftDown(0, end);
    }
  }

  public void copySet(int position, long[] target) {
    System.arraycopy(sets, order[position] * words, target, 0, words);
  }

  public long key(int position) {
    return keys[order[position]];
  }

  public int tag(int position) {
    return tags[order[position]];
  }

  private void store(int slot, long[] set, long key, int tag) {
    System.arraycopy(set, 0, sets, slot * words, words);
    keys[slot] = key;
    tags[slot] = tag;
    arrivals[slot] = clock++;
  }

  private void heapify() {
    for (int position = size / 2 - 1; position >= 0; position--) {
      siftDown(position, size);
    }
  }

  private void siftDown(int start, int end) {
    int slot = order[start];
    int position = start;
    for (int child = 2 * position + 1; child < end; child = 2 * position + 1) {
      if (child + 1 < end && worse(order[child + 1], order[child])) {
        child++;
      }
      if (!worse(order[child], slot)) {
        break;
      }
      order[position] = order[child];
      position = child;
    }
    order[position] = slot;
  }

  private boolean worse(int slot, int other) {
    return keys[slot] > keys[other]
        || (keys[slot] == keys[other] && arrivals[slot] > arrivals[other]);
  }

  private void grow() {
    int length = Math.max(8, 2 * order.length);
    sets = Arrays.copyOf(sets, length * words);
    keys = Arrays.copyOf(keys, length);
    arrivals = Arrays.copyOf(arrivals, length);
    tags = Arrays.copyOf(tags, length);
    order = Arrays.copyOf(order, length);
  }
}
