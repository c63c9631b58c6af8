package takt.solver.flowshop.exact;

import java.util.stream.IntStream;
import takt.solver.flowshop.data.Shop;

/**
 * Heads and tails with several stations to a word, so that one operation compares them all. Each
 * station has a field of bits, whose highest is clear and takes the outcome of a comparison. A
 * vector is {@link #words} longs from an offset in an array.
 */
final class PackedHeads {
  final int words;
  final int fieldBits;

  private final int stations;
  private final int fieldsPerWord;
  private final long mask;
  private final long ones;
  private final long highest;

  /** For vectors that are at most one unit beyond a makespan of {@code longest}. */
  PackedHeads(Shop shop, long longest) {
    stations = shop.stations;
    long unit = shop.mix.built().map(model -> shop.span(model, 0, stations)).max().orElseThrow();
    fieldsPerWord = Long.SIZE / (Long.SIZE + 1 - Long.numberOfLeadingZeros(longest + 2 * unit));
    fieldBits = Math.min(Long.SIZE - 1, Long.SIZE / fieldsPerWord);
    words = (stations + fieldsPerWord - 1) / fieldsPerWord;
    mask = (1L << fieldBits) - 1;
    ones = IntStream.range(0, fieldsPerWord).mapToLong(field -> 1L << (field * fieldBits)).sum();
    highest = ones << (fieldBits - 1);
  }

  /** The word by which {@link #fits} asks for a makespan below this one. */
  long below(long makespan) {
    return highest - makespan * ones;
  }

  /** Whether a head and a tail, in either order, join to less than the makespan of a limit. */
  boolean fits(long[] one, int at, long[] other, int otherAt, long limit) {
    long sums = 0;
    for (int word = 0; word < words; word++) {
      sums |= one[at + word] + other[otherAt + word] + limit;
    }
    return (sums & highest) == 0;
  }

  /** The makespan of a head and a tail. */
  long join(long[] one, int at, long[] other, int otherAt) {
    long makespan = 0;
    for (int word = 0; word < words; word++) {
      for (long sums = one[at + word] + other[otherAt + word]; sums != 0; sums >>>= fieldBits) {
        makespan = Math.max(makespan, sums & mask);
      }
    }
    return makespan;
  }

  /** The highest bit of each field in which one word is above the other. */
  long later(long one, long other) {
    return ~((other | highest) - one) & highest;
  }

  boolean noLater(long[] vectors, int at, int otherAt) {
    for (int word = 0; word < words; word++) {
      if (later(vectors[at + word], vectors[otherAt + word]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Lowers each station's entry in {@code least} to that of a vector. */
  void lower(long[] least, int at, long[] vector, int vectorAt) {
    for (int word = 0; word < words; word++) {
      long later = later(least[at + word], vector[vectorAt + word]);
      long fields = later - (later >>> (fieldBits - 1));
      least[at + word] ^= (least[at + word] ^ vector[vectorAt + word]) & fields;
    }
  }

  /**
   * The recursion of a blocking shop in one direction. A tail is a head of the reversed line, whose
   * stations take the fields in the opposite order.
   */
  final class Direction {
    private final Shop shop;

    /** By station: the first bit of its field, counted through all words. */
    private final int[] bit;

    Direction(Shop forwards, boolean backwards) {
      shop = backwards ? forwards.reversed() : forwards;
      bit = new int[stations];
      for (int k = 0; k < stations; k++) {
        int field = backwards ? stations - 1 - k : k;
        bit[k] = field / fieldsPerWord * Long.SIZE + field % fieldsPerWord * fieldBits;
      }
    }

    /** The vector of no units. */
    long[] start() {
      long[] start = new long[words];
      for (int k = 0; k < stations; k++) {
        start[bit[k] / Long.SIZE] |= (long) shop.head[k] << bit[k];
      }
      return start;
    }

    /** As {@link Shop#advance}, into another place. Returns the sum over the stations. */
    long advance(int model, long[] before, int at, long[] after, int afterAt) {
      int[] time = shop.times[model];
      int last = stations - 1;
      long source = before[at + (bit[0] >>> 6)];
      int now = (int) (source >>> bit[0] & mask);
      long sum = 0;
      long target = 0;
      for (int k = 0; k < last; k++) {
        int field = bit[k];
        int next = bit[k + 1];
        boolean endsWord = (field ^ next) >= Long.SIZE;
        if (endsWord) {
          source = before[at + (next >>> 6)];
        }
        now = Math.max(now + time[k], (int) (source >>> next & mask));
        sum += now;
        target |= (long) now << field;
        if (endsWord) {
          after[afterAt + (field >>> 6)] = target;
          target = 0;
        }
      }
      now += time[last];
      after[afterAt + (bit[last] >>> 6)] = target | (long) now << bit[last];
      return sum + now;
    }
  }
}
