package takt.solver.resequencing.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.resequencing.data.PbsData;
import takt.solver.sequence.data.CountGraph;

/**
 * The assembly shop by itself: the least leveling cost from any counts of the configurations on.
 */
public final class LevelingBound {
  private static final int MAX_VECTORS = 2_000_000;

  private final PbsData shift;
  private final Deviation deviation;
  private final long[] gaps;
  private final int[] stride;

  /**
   * By count vector: its own cost, and the least of all after it. Empty if the vectors are too
   * many.
   */
  private final long[] own;

  private final long[] rest;

  public LevelingBound(PbsData shift) {
    this.shift = shift;
    deviation = shift.deviation;
    gaps = new long[deviation.components()];
    stride = new int[shift.configurations()];
    Optional<CountGraph> graph = CountGraph.of(deviation.mix(), MAX_VECTORS);
    own = new long[graph.map(CountGraph::size).orElse(0)];
    rest = new long[own.length];
    graph.ifPresent(this::fill);
  }

  /** The cost of a prefix with these counts. */
  public long cost(int[] counts) {
    if (own.length > 0) {
      return own[node(counts)];
    }
    long[] sum = new long[gaps.length];
    IntStream.range(0, counts.length)
        .forEach(configuration -> deviation.add(sum, configuration, counts[configuration]));
    return shift.levelingCost * deviation.size(sum);
  }

  /** A bound on the longer prefixes; exact if there is a table. */
  public long rest(int[] counts) {
    return rest.length == 0 ? 0 : rest[node(counts)];
  }

  /** The paper's Delta. */
  public long bound() {
    return rest(new int[stride.length]);
  }

  /** The configurations that are best to come next. */
  public int[] best(int[] counts) {
    long[] values = new long[counts.length];
    for (int next = 0; next < counts.length; next++) {
      counts[next]++;
      values[next] =
          counts[next] > deviation.mix().demand(next)
              ? Long.MAX_VALUE
              : cost(counts) + rest(counts);
      counts[next]--;
    }
    long least = Arrays.stream(values).min().orElseThrow();
    return IntStream.range(0, values.length).filter(next -> values[next] == least).toArray();
  }

  private int node(int[] counts) {
    int node = 0;
    for (int configuration = 0; configuration < counts.length; configuration++) {
      node += stride[configuration] * counts[configuration];
    }
    return node;
  }

  private void fill(CountGraph graph) {
    Arrays.setAll(stride, configuration -> graph.next(0, configuration));
    int[] counts = deviation.mix().demands();
    for (int node = own.length - 2; node >= 0; node--) {
      int digit = 0;
      for (; counts[digit] == 0; digit++) {
        counts[digit] = deviation.mix().demand(digit);
        deviation.add(gaps, digit, counts[digit]);
      }
      counts[digit]--;
      deviation.add(gaps, digit, -1);
      own[node] = shift.levelingCost * deviation.size(gaps);
      rest[node] = Long.MAX_VALUE;
      for (int next = 0; next < counts.length; next++) {
        if (counts[next] < deviation.mix().demand(next)) {
          rest[node] = Math.min(rest[node], own[node + stride[next]] + rest[node + stride[next]]);
        }
      }
    }
  }
}
