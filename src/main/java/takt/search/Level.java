package takt.search;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * One level of a {@link BoundedDp}: states in one array, chained by the hash of their keys. It
 * fills to twice its width and then keeps the better half, which costs a constant time per state.
 */
final class Level implements BoundedDp.Children {
  private static final long DOMINATED = Long.MAX_VALUE;
  private static final int FIRST_CAPACITY = 16;

  private final BoundedDp.Space space;
  private final IntFunction<int[]> paths;
  private final int words;
  private final int keyWords;
  private final int width;
  private long[] states = new long[0];
  private long[] bounds = new long[0];
  private long[] ranks = new long[0];
  private long[] scratch = new long[0];

  /** The parent and the move of each state. */
  private int[] steps = new int[0];

  private int[] hashes = new int[0];
  private int[] chain = new int[0];
  private int[] buckets = new int[0];
  private int size;
  private long cutoff;
  private long rankLimit;
  private long leastDropped;
  private boolean overflowed;
  private long work;
  private int parent;
  private long parentBound;
  private long childBound;
  private long childRank;

  Level(BoundedDp.Space space, int width, IntFunction<int[]> paths) {
    this.paths = paths;
    this.space = space;
    this.width = width;
    words = space.words();
    keyWords = space.keyWords();
    grow(FIRST_CAPACITY);
  }

  static long bytesPerWidth(BoundedDp.Space space) {
    return 3L * (Long.BYTES * (space.words() + 3) + Integer.BYTES * 6);
  }

  void open(long newCutoff) {
    cutoff = newCutoff;
    size = 0;
    rankLimit = DOMINATED;
    leastDropped = Long.MAX_VALUE;
    overflowed = false;
    Arrays.fill(buckets, -1);
  }

  /** Names the parent of the children that follow. Its bound holds for them too. */
  void from(int newParent, long bound) {
    parent = newParent;
    parentBound = bound;
  }

  @Override
  public boolean wanted(long bound, long rank) {
    childBound = Math.max(bound, parentBound);
    childRank = Math.min(rank, DOMINATED - 1);
    if (childBound < cutoff && childRank < rankLimit) {
      return true;
    }
    leastDropped = Math.min(leastDropped, childBound);
    return false;
  }

  @Override
  public long rankLimit() {
    return rankLimit;
  }

  @Override
  public long cutoff() {
    return cutoff;
  }

  @Override
  public int[] pathToParent() {
    return paths.apply(parent);
  }

  @Override
  public void add(long[] child, int move) {
    System.arraycopy(child, 0, states, size * words, words);
    hashes[size] = hash(child);
    work += 2 + words / 8;
    if (survivesDominance(size)) {
      bounds[size] = childBound;
      ranks[size] = childRank;
      steps[2 * size] = parent;
      steps[2 * size + 1] = move;
      link(size++);
      if (size == ranks.length) {
        makeRoom();
      }
    }
  }

  void close() {
    keepBest();
  }

  int size() {
    return size;
  }

  long bound(int index) {
    return bounds[index];
  }

  void copy(int index, long[] state) {
    System.arraycopy(states, index * words, state, 0, words);
  }

  int[] steps() {
    return Arrays.copyOf(steps, 2 * size);
  }

  long leastDropped() {
    return leastDropped;
  }

  boolean overflowed() {
    return overflowed;
  }

  long leastBound() {
    return size == 0 ? Long.MAX_VALUE : bounds[best()];
  }

  /** The state with the least bound. */
  int best() {
    int best = 0;
    for (int index = 1; index < size; index++) {
      best = bounds[index] < bounds[best] ? index : best;
    }
    return best;
  }

  /** The work since the last call. */
  long takeSteps() {
    long taken = work;
    work = 0;
    return taken;
  }

  /**
   * The states, roughly from the best rank to the worst. Expanding them in this order fills the
   * next level with good states first, so that more of the others can be refused early.
   */
  int[] byRank() {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int index = 0; index < size; index++) {
      least = Math.min(least, ranks[index]);
      most = Math.max(most, ranks[index]);
    }
    int shift = Math.max(0, Integer.SIZE + 1 - Long.numberOfLeadingZeros(most - least));
    for (int index = 0; index < size; index++) {
      scratch[index] = ((ranks[index] - least) >>> shift) << Integer.SIZE | index;
    }
    Arrays.sort(scratch, 0, size);
    int[] order = new int[size];
    Arrays.setAll(order, at -> (int) scratch[at]);
    return order;
  }

  /** Removes the states that a new one dominates; false if it is dominated itself. */
  private boolean survivesDominance(int added) {
    int bucket = hashes[added] & (buckets.length - 1);
    int previous = -1;
    for (int other = buckets[bucket]; other >= 0; other = chain[other]) {
      if (hashes[other] == hashes[added] && sameKey(other * words, added * words)) {
        work++;
        if (space.dominates(states, other * words, added * words)) {
          // A state that has just dominated one is likely to dominate more, so it moves to the
          // front.
          unlink(bucket, previous, other);
          link(other);
          return false;
        }
        if (space.dominates(states, added * words, other * words)) {
          unlink(bucket, previous, other);
          ranks[other] = DOMINATED;
          continue;
        }
      }
      previous = other;
    }
    return true;
  }

  private boolean sameKey(int one, int other) {
    for (int word = 0; word < keyWords; word++) {
      if (states[one + word] != states[other + word]) {
        return false;
      }
    }
    return true;
  }

  private int hash(long[] state) {
    long hash = 0;
    for (int word = 0; word < keyWords; word++) {
      hash = (hash ^ state[word]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private void link(int index) {
    int bucket = hashes[index] & (buckets.length - 1);
    chain[index] = buckets[bucket];
    buckets[bucket] = index;
  }

  private void unlink(int bucket, int previous, int index) {
    if (previous < 0) {
      buckets[bucket] = chain[index];
    } else {
      chain[previous] = chain[index];
    }
  }

  private void makeRoom() {
    keepBest();
    if (2 * size > ranks.length) {
      grow((int) Math.min(2L * width, 2L * ranks.length));
    }
    Arrays.fill(buckets, -1);
    for (int index = size - 1; index >= 0; index--) {
      link(index);
    }
  }

  /**
   * Removes the dominated states and those beyond the width. The hash chains must be rebuilt
   * afterwards.
   */
  private void keepBest() {
    long worstKept = DOMINATED;
    int ties = 0;
    if (size > width) {
      System.arraycopy(ranks, 0, scratch, 0, size);
      worstKept = Selection.smallest(scratch, size, width - 1);
      for (int index = 0; index < width && worstKept != DOMINATED; index++) {
        ties += scratch[index] == worstKept ? 1 : 0;
      }
    }
    int kept = 0;
    for (int index = 0; index < size; index++) {
      if (ranks[index] < worstKept || (ranks[index] == worstKept && ties-- > 0)) {
        move(index, kept++);
      } else if (ranks[index] != DOMINATED) {
        leastDropped = Math.min(leastDropped, bounds[index]);
        rankLimit = Math.min(rankLimit, worstKept);
        overflowed = true;
      }
    }
    size = kept;
  }

  private void move(int from, int to) {
    if (from != to) {
      System.arraycopy(states, from * words, states, to * words, words);
      bounds[to] = bounds[from];
      ranks[to] = ranks[from];
      hashes[to] = hashes[from];
      steps[2 * to] = steps[2 * from];
      steps[2 * to + 1] = steps[2 * from + 1];
    }
  }

  private void grow(int capacity) {
    states = Arrays.copyOf(states, capacity * words);
    bounds = Arrays.copyOf(bounds, capacity);
    ranks = Arrays.copyOf(ranks, capacity);
    steps = Arrays.copyOf(steps, 2 * capacity);
    hashes = Arrays.copyOf(hashes, capacity);
    scratch = new long[capacity];
    chain = new int[capacity];
    buckets = new int[2 * Integer.highestOneBit(capacity)];
  }
}
