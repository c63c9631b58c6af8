package takt.solver.paintshop.data;

import java.util.Arrays;

/**
 * The fewest insertions and removals that turn one round into another, by the bit-parallel longest
 * common subsequence of Crochemore et al. (2001). It keeps its buffers between calls, so each
 * thread needs its own.
 */
public final class EditDistance {
  private final int types;
  private long[] matches = new long[0];
  private long[] row = new long[0];

  public EditDistance(int types) {
    this.types = types;
  }

  public int between(int[] before, int[] after) {
    int shorter = Math.min(before.length, after.length);
    int start = 0;
    while (start < shorter && before[start] == after[start]) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && before[before.length - 1 - end] == after[after.length - 1 - end]) {
      end++;
    }
    int kept = start + end + (start + end == shorter ? 0 : common(before, after, start, end));
    return before.length + after.length - 2 * kept;
  }

  /** Each zero in the row marks a place of {@code before} where the common length grows by one. */
  private int common(int[] before, int[] after, int start, int end) {
    int length = before.length - start - end;
    int words = (length + 63) >>> 6;
    if (row.length < words) {
      row = new long[words];
      matches = new long[types * words];
    }
    Arrays.fill(matches, 0, types * words, 0);
    for (int place = 0; place < length; place++) {
      matches[before[start + place] * words + (place >>> 6)] |= 1L << place;
    }
    Arrays.fill(row, -1L);
    for (int place = start; place < after.length - end; place++) {
      advance(after[place] * words, words);
    }
    int common = 0;
    for (int word = 0; word < words; word++) {
      common += Long.bitCount(~row[word]);
    }
    return common;
  }

  private void advance(int offset, int words) {
    long carry = 0;
    for (int word = 0; word < words; word++) {
      long old = row[word];
      long matched = old & matches[offset + word];
      long sum = old + matched + carry;
      carry = (matched | (old & ~sum)) >>> 63;
      row[word] = sum | (old & ~matched);
    }
  }
}
