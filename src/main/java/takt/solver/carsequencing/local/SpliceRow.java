package takt.solver.carsequencing.local;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.solver.carsequencing.data.RoadefDay;

/**
 * Which positions hold one option, with yesterday's cars in front. A splice only shifts or mirrors
 * the windows inside its pieces, so just those across its seams are priced. {@link OptionRow} does
 * the same for moves of single cars and under every counting, by tables that do not cover moves of
 * blocks.
 */
final class SpliceRow {
  /** Up to this reach, the bits on both sides of a seam fit one word. */
  private static final int SHORT_REACH = 31;

  private static final int CHUNK = 63;

  private final int max;
  private final int reach;
  private final long window;
  private final int cars;
  private final long[] bits;
  private final long[] scratch;
  private int written;

  SpliceRow(RoadefDay day, int rule) {
    max = day.rules.get(rule).max();
    reach = day.rules.get(rule).window() - 1;
    window = (1L << (reach + 1)) - 1;
    cars = day.cars();
    bits = new long[Bits.words(cars + 2 * reach) + 2];
    scratch = new long[bits.length];
    IntStream.range(-reach, 0).forEach(position -> set(position, day.hasOutside(position, rule)));
  }

  void set(int position, int bit) {
    write(bits, position + reach, bit, 1);
  }

  int violations() {
    return slide(bits, 0, cars + 2 * reach);
  }

  /** The violations of the windows that hold a position. */
  int violationsAround(int position) {
    return slide(bits, position, position + 2 * reach + 1);
  }

  /**
   * Reports each position whose car has the option and is in an overfull window, as seen from its
   * end.
   */
  void overfull(IntConsumer positions) {
    for (int end = 0, count = 0; end < cars + reach; end++) {
      count += bit(bits, end) - (end > reach ? bit(bits, end - reach - 1) : 0);
      if (count > max && end >= reach && bit(bits, end) == 1) {
        positions.accept(end - reach);
      }
    }
  }

  int delta(Splice splice) {
    return reach <= SHORT_REACH
        ? seams(splice, true) - seams(splice, false)
        : shortened(splice, true) - shortened(splice, false);
  }

  void apply(Splice splice) {
    written = 0;
    for (int piece = 0; piece < splice.pieces; piece++) {
      append(splice.start[piece], splice.length[piece], splice.turned[piece]);
    }
    for (int at = 0; at < written; at += CHUNK) {
      int count = Math.min(CHUNK, written - at);
      write(bits, splice.from + reach + at, read(scratch, at, count), count);
    }
  }

  /** The violations of the windows across the seams, after the splice or before. */
  private int seams(Splice splice, boolean after) {
    long behind = run(splice.from - reach, reach, false);
    int total = 0;
    for (int i = 0; i < splice.pieces; i++) {
      int piece = after ? i : splice.pieces - 1 - i;
      boolean turned = after && splice.turned[piece];
      int start = splice.start[piece];
      int count = Math.min(splice.length[piece], reach);
      int lastRun = start + splice.length[piece] - count;
      long both = behind | run(turned ? lastRun : start, count, turned) << reach;
      total += excess(both, count);
      behind = count < reach ? both >>> count : run(turned ? start : lastRun, count, turned);
    }
    return total + excess(behind | run(splice.to, reach, false) << reach, reach);
  }

  private int excess(long run, int windows) {
    int total = 0;
    for (int first = Long.bitCount(run) > max ? 0 : windows; first < windows; first++) {
      total += Math.max(0, Long.bitCount(run >>> first & window) - max);
    }
    return total;
  }

  /**
   * The same for long windows, on a copy without the middle of long pieces, which both sides share.
   */
  private int shortened(Splice splice, boolean after) {
    written = 0;
    append(splice.from - reach, reach, false);
    for (int i = 0; i < splice.pieces; i++) {
      int piece = after ? i : splice.pieces - 1 - i;
      boolean turned = after && splice.turned[piece];
      int start = splice.start[piece];
      int end = start + splice.length[piece];
      int tail = Math.max(0, Math.min(reach, end - start - reach));
      int head = Math.min(reach, end - start);
      append(turned ? end - head : start, head, turned);
      append(turned ? start : end - tail, tail, turned);
    }
    append(splice.to, reach, false);
    return slide(scratch, 0, written);
  }

  /** The violations of the windows that lie wholly between two indices. Empty words are skipped. */
  private int slide(long[] words, int from, int end) {
    int count = 0;
    for (int at = from; at < from + reach; at += CHUNK) {
      count += Long.bitCount(read(words, at, Math.min(CHUNK, from + reach - at)));
    }
    int total = 0;
    for (int first = from; first + reach < end; first += CHUNK) {
      int windows = Math.min(CHUNK, end - reach - first);
      long entering = read(words, first + reach, windows);
      long leaving = read(words, first, windows) << 1;
      int done = 0;
      for (long events = entering | leaving; events != 0; events &= events - 1) {
        int at = Long.numberOfTrailingZeros(events);
        total += (at - done) * Math.max(0, count - max);
        count += (int) ((entering >>> at & 1) - (leaving >>> at & 1));
        done = at;
      }
      total += (windows - done) * Math.max(0, count - max);
    }
    return total;
  }

  private void append(int position, int count, boolean turned) {
    for (int done = 0; done < count; done += CHUNK) {
      int part = Math.min(CHUNK, count - done);
      write(
          scratch,
          written,
          run(turned ? position + count - done - part : position + done, part, turned),
          part);
      written += part;
    }
  }

  private long run(int position, int count, boolean turned) {
    long run = read(bits, position + reach, count);
    return turned ? Long.reverse(run) >>> 1 >>> (CHUNK - count) : run;
  }

  private static int bit(long[] words, int index) {
    return (int) (words[index >>> 6] >>> index & 1);
  }

  private static long read(long[] words, int index, int count) {
    return (words[index >>> 6] >>> index | words[(index >>> 6) + 1] << 1 << ~index)
        & ((1L << count) - 1);
  }

  private static void write(long[] words, int index, long value, int count) {
    long change = read(words, index, count) ^ value;
    words[index >>> 6] ^= change << index;
    words[(index >>> 6) + 1] ^= change >>> 1 >>> ~index;
  }
}
