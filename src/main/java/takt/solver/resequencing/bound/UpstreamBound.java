package takt.solver.resequencing.bound;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.Draws;
import takt.search.PackedCounts;
import takt.search.StateTable;
import takt.solver.resequencing.data.PbsData;

/**
 * The body and paint shops by themselves: the least cost of the pairs that are left. One per
 * thread.
 */
public final class UpstreamBound {
  public static final long IMPOSSIBLE = 1L << 52;

  private static final long TABLE_BYTES = 64L << 20;
  private static final long SMALL_MEMORY = 256L << 20;

  private final PbsData shift;
  private final PackedCounts packed;

  /** Twice the best known bound, plus one if that is exact, plus one. */
  private final StateTable known;

  private final int[] fields;
  private final int[] ofColor;
  private final boolean[] ofBody;
  private long nodesLeft;

  public UpstreamBound(PbsData shift, long memory) {
    this.shift = shift;
    packed =
        new PackedCounts(
            IntStream.concat(
                    Arrays.stream(shift.pairDemand), IntStream.of(shift.pairs(), shift.limit))
                .toArray(),
            0);
    known = new StateTable(packed.end(), Math.min(TABLE_BYTES, memory / 32));
    fields = new int[shift.pairs() + 2];
    ofColor = new int[shift.colors.size()];
    ofBody = new boolean[shift.bodies];
  }

  /** A bound on the whole shift from its numbers of bodies and colours, which needs no table. */
  public static long byCounting(PbsData shift) {
    return new UpstreamBound(shift, SMALL_MEMORY).estimate(shift.pairDemand, PbsData.NONE, 0);
  }

  /** Some order of the pairs within the batch limit. */
  public static int[] anyOrder(PbsData shift) {
    return new UpstreamBound(shift, SMALL_MEMORY).draw(1, new SplittableRandom(0));
  }

  /** The least cost of this many changes of colour, of body, and of either. */
  static long priced(PbsData shift, long colors, long bodies, long either) {
    return colors * shift.colorCost
        + bodies * shift.bodyCost
        + Math.max(0, either - colors - bodies) * Math.min(shift.colorCost, shift.bodyCost);
  }

  /** The runs that this many cars need. */
  static int runs(PbsData shift, int cars) {
    return (Math.max(0, cars) + shift.limit - 1) / shift.limit;
  }

  /**
   * A bound without search. Each colour needs its runs and others between them, each other body
   * must be changed to, and each pair needs as many stretches as its cars need runs.
   */
  long estimate(int[] left, int last, int run) {
    Arrays.fill(ofColor, 0);
    Arrays.fill(ofBody, false);
    int room = last == PbsData.NONE ? 0 : shift.limit - run;
    int cars = 0;
    int stretches = 0;
    int bodies = 0;
    for (int pair = 0; pair < left.length; pair++) {
      cars += left[pair];
      ofColor[shift.colorOf[pair]] += left[pair];
      stretches += runs(shift, left[pair] - (pair == last ? room : 0));
      int body = shift.bodyOf[pair];
      bodies +=
          left[pair] > 0 && !ofBody[body] && (last == PbsData.NONE || body != shift.bodyOf[last])
              ? 1
              : 0;
      ofBody[body] |= left[pair] > 0;
    }
    int total = 0;
    int apart = 0;
    for (int color = 0; color < ofColor.length; color++) {
      boolean current = last != PbsData.NONE && color == shift.colorOf[last];
      int runs = runs(shift, ofColor[color] - (current ? room : 0));
      if (runs - (current ? 0 : 1) > cars - ofColor[color]) {
        return IMPOSSIBLE;
      }
      total += runs;
      apart = Math.max(apart, 2 * runs - (current ? 0 : 1));
    }
    int free = last == PbsData.NONE ? 1 : 0;
    return priced(shift, Math.max(total, apart) - free, bodies - free, stretches - free);
  }

  /**
   * The least cost if that is below {@code enough} and found within the nodes; otherwise a bound.
   */
  public long rest(int[] left, int last, int run, long enough, long nodes) {
    nodesLeft = nodes;
    return search(left, last, run, enough);
  }

  /** Whether the last call of {@link #rest} had nodes to spare. */
  boolean finished() {
    return nodesLeft > 0;
  }

  /** A random order that follows the best known rests; optimal if the nodes suffice for those. */
  int[] draw(long nodes, SplittableRandom random) {
    int[] left = shift.pairDemand.clone();
    int[] pairs = new int[shift.cars];
    for (int car = 0, last = PbsData.NONE, run = 0; car < pairs.length; car++) {
      long least = rest(left, last, run, IMPOSSIBLE, nodes);
      long best = Long.MAX_VALUE;
      for (int pair : Draws.permutation(left.length, random)) {
        if (left[pair] > 0 && shift.runAfter(last, run, pair) <= shift.limit && best > least) {
          left[pair]--;
          long cost =
              shift.change(last, pair)
                  + rest(
                      left,
                      pair,
                      shift.runAfter(last, run, pair),
                      least + 1 - shift.change(last, pair),
                      nodes);
          left[pair]++;
          pairs[car] = cost < best ? pair : pairs[car];
          best = Math.min(best, cost);
        }
      }
      run = shift.runAfter(last, run, pairs[car]);
      last = pairs[car];
      left[last]--;
    }
    return pairs;
  }

  private long search(int[] left, int last, int run, long enough) {
    long bound = estimate(left, last, run);
    if (bound >= enough || Arrays.stream(left).allMatch(count -> count == 0)) {
      return bound;
    }
    long[] key = key(left, last, run);
    long entry = known.get(key) - 1;
    bound = Math.max(bound, entry >> 1);
    if ((entry >= 0 && (entry & 1) == 1) || bound >= enough || --nodesLeft <= 0) {
      return bound;
    }
    // Asking for no more than the bound first keeps the search on the cheapest orders.
    long best = children(left, last, run, bound + 1);
    while (best > bound && best < enough && nodesLeft > 0) {
      bound = best;
      best = children(left, last, run, bound + 1);
    }
    boolean exact = best <= bound && nodesLeft > 0;
    bound = Math.min(IMPOSSIBLE, Math.max(bound, best));
    known.put(key, 2 * bound + (exact ? 2 : 1));
    return bound;
  }

  /**
   * The least over the next pair, starting with the last one. It ends at a value below {@code
   * enough}.
   */
  private long children(int[] left, int last, int run, long enough) {
    long best = IMPOSSIBLE;
    for (int i = 0; i < left.length && (best >= enough || nodesLeft <= 0); i++) {
      int pair = (Math.max(0, last) + i) % left.length;
      int longer = shift.runAfter(last, run, pair);
      if (left[pair] > 0 && longer <= shift.limit) {
        long change = shift.change(last, pair);
        left[pair]--;
        best = Math.min(best, change + search(left, pair, longer, enough - change));
        left[pair]++;
      }
    }
    return best;
  }

  private long[] key(int[] left, int last, int run) {
    System.arraycopy(left, 0, fields, 0, left.length);
    fields[left.length] = last + 1;
    fields[left.length + 1] = run;
    long[] key = new long[packed.end()];
    packed.pack(fields, key);
    return key;
  }
}
