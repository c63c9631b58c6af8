package takt.search;

/** Bit sets as bare arrays of words, for inner loops. */
public final class Bits {
  private Bits() {}

  public static int words(int bits) {
    return (bits + 63) >>> 6;
  }

  /** The set of the numbers below {@code count}. */
  public static long[] all(int count) {
    long[] set = new long[words(count)];
    for (int bit = 0; bit < count; bit++) {
      set(set, bit);
    }
    return set;
  }

  public static boolean has(long[] set, int bit) {
    return (set[bit >>> 6] & (1L << bit)) != 0;
  }

  public static void set(long[] set, int bit) {
    set[bit >>> 6] |= 1L << bit;
  }

  public static void clear(long[] set, int bit) {
    set[bit >>> 6] &= ~(1L << bit);
  }

  public static void put(long[] set, int bit, boolean member) {
    set[bit >>> 6] = (set[bit >>> 6] & ~(1L << bit)) | (member ? 1L << bit : 0);
  }

  /** The last member up to {@code from}; there must be one. */
  public static int previous(long[] set, int from) {
    int index = from >>> 6;
    long word = set[index] & (-1L >>> ~from);
    while (word == 0) {
      word = set[--index];
    }
    return (index << 6) + 63 - Long.numberOfLeadingZeros(word);
  }

  public static boolean isEmpty(long[] set) {
    for (long word : set) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  public static boolean intersects(long[] set, long[] other) {
    for (int index = 0; index < set.length; index++) {
      if ((set[index] & other[index]) != 0) {
        return true;
      }
    }
    return false;
  }

  public static int count(long[] set) {
    int count = 0;
    for (long word : set) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** The first member from {@code from} on, or -1. */
  public static int next(long[] set, int from) {
    int index = from >>> 6;
    if (index >= set.length) {
      return -1;
    }
    long word = set[index] & (-1L << from);
    while (word == 0) {
      if (++index == set.length) {
        return -1;
      }
      word = set[index];
    }
    return (index << 6) + Long.numberOfTrailingZeros(word);
  }

  /** The total weight of the members. */
  public static long sum(long[] set, int[] weight) {
    long total = 0;
    for (int index = 0; index < set.length; index++) {
      for (long word = set[index]; word != 0; word &= word - 1) {
        total += weight[(index << 6) + Long.numberOfTrailingZeros(word)];
      }
    }
    return total;
  }

  /** The same for weights that need a long. */
  public static long sum(long[] set, long[] weight) {
    long total = 0;
    for (int index = 0; index < set.length; index++) {
      for (long word = set[index]; word != 0; word &= word - 1) {
        total += weight[(index << 6) + Long.numberOfTrailingZeros(word)];
      }
    }
    return total;
  }

  /** The total weight of the members of both sets; it stops adding once past {@code limit}. */
  public static long sumOfBoth(long[] set, long[] other, int[] weight, long limit) {
    long total = 0;
    for (int index = 0; index < set.length; index++) {
      for (long word = set[index] & other[index]; word != 0; word &= word - 1) {
        total += weight[(index << 6) + Long.numberOfTrailingZeros(word)];
        if (total > limit) {
          return total;
        }
      }
    }
    return total;
  }

  /** The total weight of the members of {@code set} that {@code subset} lacks. */
  public static long sumOfDifference(long[] set, long[] subset, long[] weight) {
    long total = 0;
    for (int index = 0; index < set.length; index++) {
      for (long word = set[index] & ~subset[index]; word != 0; word &= word - 1) {
        total += weight[(index << 6) + Long.numberOfTrailingZeros(word)];
      }
    }
    return total;
  }

  /** The members in rising order. */
  public static int[] members(long[] set) {
    return difference(set, new long[set.length]);
  }

  /** The members of {@code set} that {@code subset} lacks, in rising order. */
  public static int[] difference(long[] set, long[] subset) {
    int[] members = new int[count(set) - count(subset)];
    int size = 0;
    for (int index = 0; index < set.length; index++) {
      for (long word = set[index] & ~subset[index]; word != 0; word &= word - 1) {
        members[size++] = (index << 6) + Long.numberOfTrailingZeros(word);
      }
    }
    return members;
  }

  /**
   * Sets the first {@code words} words of {@code target} to {@code base | source << shift}: one
   * step of a subset sum. The three arrays may be the same.
   */
  public static void orShifted(long[] target, long[] base, long[] source, int shift, int words) {
    int whole = shift >>> 6;
    int part = shift & 63;
    for (int index = words - 1; index > whole; index--) {
      target[index] =
          base[index]
              | source[index - whole] << part
              | source[index - whole - 1] >>> 1 >>> (63 - part);
    }
    if (whole < words) {
      target[whole] = base[whole] | source[0] << part;
    }
    if (target != base) {
      System.arraycopy(base, 0, target, 0, Math.min(whole, words));
    }
  }

  /** Whether any bit from {@code low} to {@code high}, both included, is set. */
  public static boolean anyBetween(long[] set, int low, int high) {
    int index = low >>> 6;
    int last = high >>> 6;
    long word = set[index] & (-1L << low);
    while (index < last) {
      if (word != 0) {
        return true;
      }
      word = set[++index];
    }
    return (word & (-1L >>> (63 - (high & 63)))) != 0;
  }
}
