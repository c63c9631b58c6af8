package takt.search;

/** A vector of small counts as bit fields in the words of a state. */
public final class PackedCounts {
  private final int[] word;
  private final int[] shift;
  private final int[] mask;
  private final int end;

  /** Fields wide enough for these counts, from the word {@code first} on. */
  public PackedCounts(int[] most, int first) {
    word = new int[most.length];
    shift = new int[most.length];
    mask = new int[most.length];
    int at = first;
    int used = 0;
    for (int item = 0; item < most.length; item++) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(most[item]);
      if (used + bits > Long.SIZE) {
        at++;
        used = 0;
      }
      word[item] = at;
      shift[item] = used;
      mask[item] = (1 << bits) - 1;
      used += bits;
    }
    end = at + 1;
  }

  /** The first word after the counts. */
  public int end() {
    return end;
  }

  /** Writes counts into words that are zero. */
  public void pack(int[] counts, long[] state) {
    for (int item = 0; item < counts.length; item++) {
      state[word[item]] |= (long) counts[item] << shift[item];
    }
  }

  public int count(long[] state, int item) {
    return (int) (state[word[item]] >>> shift[item]) & mask[item];
  }

  /** Lowers a count that is above zero. */
  public void takeOne(long[] state, int item) {
    state[word[item]] -= 1L << shift[item];
  }
}
