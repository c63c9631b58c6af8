package takt.solver.balancing.exact;

import java.util.Arrays;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.PrecedenceGraph;

/**
 * Finds loads that fill two dimensions at once, which few do. As Horowitz and Sahni (1974) do for
 * the knapsack, it shares the candidates between two halves, lists the subsets of each, and pairs
 * those whose times add up to nearly a cycle. So a few thousand subsets stand for millions of
 * loads. Candidates that come after the halves are full are left out, so it serves beams only. One
 * per thread.
 */
final class PairedLoads implements LoadSource {
  private static final int BUCKETS = 1024;
  private static final int KEY_SHIFT = 16;

  /** The key of a load that uses up all that the line can afford to leave idle in one dimension. */
  private static final double KEY_UNIT = 1 << 24;

  /** Subsets of candidates, each of which is a bit. */
  private static final class Half {
    final long[] members;

    /** The predecessors of the members, some of which the other half may have to supply. */
    final long[] needs;

    final int[] time;
    final int[] area;
    long candidates;
    int size;

    Half(int capacity) {
      members = new long[capacity];
      needs = new long[capacity];
      time = new int[capacity];
      area = new int[capacity];
    }

    void clear() {
      candidates = 0;
      size = 1;
    }
  }

  private final Probe probe;
  private final TwoSizes sizes;
  private final LineEnd end;
  private final PrecedenceGraph graph;
  private final int subsets;
  private final Half first;
  private final Half second;

  /** The second half by rising time, and where each bucket of times starts in it. */
  private final Half sorted;

  private final int[] start = new int[BUCKETS + 2];
  private final int shift;

  /** By task: itself and its open ancestors as candidates, or 0 if it is no candidate. */
  private final long[] closure;

  private final int[] taskOf = new int[Long.SIZE];
  private final long[] rest;
  private int count;

  /** A half takes no more candidates once it has this many {@code subsets}. */
  PairedLoads(Probe probe, LineEnd end, int subsets) {
    this.probe = probe;
    sizes = TwoSizes.of(probe.target());
    this.end = end;
    this.subsets = subsets;
    graph = sizes.graph().seenFrom(end.back);
    first = new Half(2 * subsets);
    second = new Half(2 * subsets);
    sorted = new Half(2 * subsets);
    shift =
        Math.max(
            0,
            Integer.numberOfLeadingZeros(BUCKETS - 1)
                - Integer.numberOfLeadingZeros(sizes.cycle()));
    closure = new long[graph.size()];
    rest = new long[Bits.words(graph.size())];
  }

  @Override
  public boolean back() {
    return end.back;
  }

  @Override
  public boolean propose(long[] open, int closed, int left, Shortlist loads, Effort effort) {
    long spareTime = sizes.spareTime(open, left) - probe.savedForFarEnd(end.back, 0, closed, left);
    long spareArea = sizes.spareArea(open, left) - probe.savedForFarEnd(end.back, 1, closed, left);
    if (spareTime >= 0 && spareArea >= 0) {
      listSubsets(open);
      sortSecond();
      long pairs = pair(open, spareTime, spareArea, loads);
      effort.spend(closure.length + BUCKETS / 8 + 2L * (first.size + second.size) + pairs / 6);
    }
    return false;
  }

  private void listSubsets(long[] open) {
    first.clear();
    second.clear();
    count = 0;
    for (int task : end.taskAt) {
      closure[task] = 0;
      if (count < Long.SIZE && Bits.has(open, task)) {
        consider(task, open);
      }
    }
  }

  /** A task joins the half that has most of its open ancestors, or else the smaller one. */
  private void consider(int task, long[] open) {
    long ancestors = 0;
    for (int earlier : graph.predecessors(task)) {
      if (Bits.has(open, earlier)) {
        if (closure[earlier] == 0) {
          return;
        }
        ancestors |= closure[earlier];
      }
    }
    int lead =
        Long.bitCount(ancestors & first.candidates) - Long.bitCount(ancestors & second.candidates);
    Half half = lead > 0 || (lead == 0 && first.size <= second.size) ? first : second;
    if (half.size < subsets && fitsWith(task, ancestors)) {
      taskOf[count] = task;
      closure[task] = ancestors | 1L << count;
      extend(half, task, 1L << count++, ancestors);
    }
  }

  private boolean fitsWith(int task, long candidates) {
    long time = sizes.time()[task];
    long area = sizes.area()[task];
    for (long left = candidates; left != 0; left &= left - 1) {
      time += sizes.time()[taskOf[Long.numberOfTrailingZeros(left)]];
      area += sizes.area()[taskOf[Long.numberOfTrailingZeros(left)]];
    }
    return time <= sizes.cycle() && area <= sizes.stationArea();
  }

  private void extend(Half half, int task, long bit, long ancestors) {
    long own = ancestors & half.candidates;
    int time = sizes.time()[task];
    int area = sizes.area()[task];
    int mostTime = sizes.cycle() - time;
    int mostArea = sizes.stationArea() - area;
    int size = half.size;
    for (int subset = 0; subset < half.size; subset++) {
      if ((own & ~half.members[subset]) == 0
          && (mostTime - half.time[subset] | mostArea - half.area[subset]) >= 0) {
        half.members[size] = half.members[subset] | bit;
        half.needs[size] = half.needs[subset] | ancestors;
        half.time[size] = half.time[subset] + time;
        half.area[size++] = half.area[subset] + area;
      }
    }
    half.size = size;
    half.candidates |= bit;
  }

  private void sortSecond() {
    Arrays.fill(start, 0);
    for (int subset = 0; subset < second.size; subset++) {
      start[second.time[subset] >> shift]++;
    }
    for (int bucket = 1; bucket < start.length; bucket++) {
      start[bucket] += start[bucket - 1];
    }
    for (int subset = 0; subset < second.size; subset++) {
      int place = --start[second.time[subset] >> shift];
      sorted.members[place] = second.members[subset];
      sorted.needs[place] = second.needs[subset];
      sorted.time[place] = second.time[subset];
      sorted.area[place] = second.area[subset];
    }
  }

  /**
   * Keeps the loads that leave the least shares of the spare time and the spare area idle, and
   * returns how many pairs it has looked at.
   */
  private long pair(long[] open, long spareTime, long spareArea, Shortlist loads) {
    double perTime = KEY_UNIT / (spareTime + 1.0);
    double perArea = KEY_UNIT / (spareArea + 1.0);
    int idleTime = (int) Math.min(spareTime, sizes.cycle());
    int idleArea = (int) Math.min(spareArea, sizes.stationArea());
    long pairs = 0;
    for (int one = 0; one < first.size; one++) {
      int time = sizes.cycle() - first.time[one];
      int area = sizes.stationArea() - first.area[one];
      int from = start[Math.max(0, time - idleTime) >> shift];
      int to = start[(time >> shift) + 1];
      pairs += to - from;
      for (int other = to - 1; other >= from; other--) {
        int areaLeft = area - sorted.area[other];
        if ((areaLeft | idleArea - areaLeft) < 0) {
          continue;
        }
        int timeLeft = time - sorted.time[other];
        long load = first.members[one] | sorted.members[other];
        if ((timeLeft | idleTime - timeLeft) >= 0
            && ((first.needs[one] | sorted.needs[other]) & ~load) == 0) {
          keep(open, load, (long) (perTime * timeLeft + perArea * areaLeft), loads);
          if (loads.full()) {
            long worst = (loads.worstKey() >>> KEY_SHIFT) + 1;
            idleTime = (int) Math.min(idleTime, worst / perTime);
            idleArea = (int) Math.min(idleArea, worst / perArea);
          }
        }
      }
    }
    return pairs;
  }

  /** Of equally full loads those with few tasks come first, which saves the small ones. */
  private void keep(long[] open, long load, long idle, Shortlist loads) {
    long key = idle << KEY_SHIFT | Long.bitCount(load);
    if (load != 0 && loads.wants(key)) {
      System.arraycopy(open, 0, rest, 0, rest.length);
      for (long left = load; left != 0; left &= left - 1) {
        Bits.clear(rest, taskOf[Long.numberOfTrailingZeros(left)]);
      }
      loads.add(rest, key, 0);
    }
  }
}
