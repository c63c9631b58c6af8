package takt.solver.balancing.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import takt.engine.Natives;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.PatternCover;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;

/**
 * The bin-packing LP of Gilmore and Gomory (1961). A line is a packing of its times into stations,
 * so weights that no packing can meet refute the line too.
 */
public final class PackingLp {
  /**
   * Longer cycles are scaled to this with times rounded down, under which every load still fits.
   */
  private static final int MAX_CYCLE = 8192;

  private static final int MAX_SIZES = 1024;
  private static final int PATTERNS_PER_ROUND = 8;

  private final int cycle;
  private final int[] time;

  /** The distinct positive times, rising, and how many tasks have each. */
  private final int[] sizes;

  private final int[] demands;

  /** The size number of each copy that one station can hold. */
  private final int[] items;

  private final Effort effort;

  public PackingLp(Target target, Effort effort) {
    this.effort = effort;
    boolean fine = Arrays.stream(target.time()).distinct().count() <= MAX_SIZES;
    cycle = Math.min(target.cycle(), fine ? MAX_CYCLE : MAX_SIZES);
    time =
        Arrays.stream(target.time()).map(t -> (int) ((long) t * cycle / target.cycle())).toArray();
    sizes = Arrays.stream(time).filter(t -> t > 0).distinct().sorted().toArray();
    demands = new int[sizes.length];
    Arrays.stream(time).filter(t -> t > 0).forEach(t -> demands[Arrays.binarySearch(sizes, t)]++);
    items =
        IntStream.range(0, sizes.length)
            .flatMap(
                size ->
                    IntStream.range(0, Math.min(demands[size], cycle / sizes[size]))
                        .map(copy -> size))
            .toArray();
  }

  /** Whether the LP is worth its cost: with many tasks to a station it gives no more than LB1. */
  public static boolean promising(Target target) {
    return target.tasks() < 5L * target.stations();
  }

  /**
   * The best weights found before {@code stations} is refuted, the LP is solved or the effort ends.
   *
   * @param verdictOnly whether to stop as soon as the LP cannot refute {@code stations}
   */
  public Weighting solve(int stations, boolean verdictOnly) {
    List<int[]> packing = firstFitDecreasing();
    if (sizes.length == 0 || (verdictOnly && packing.size() <= stations) || !Natives.available()) {
      return new Weighting(time, cycle);
    }
    double[] shares = Arrays.stream(sizes).mapToDouble(size -> (double) size / cycle).toArray();
    PatternCover.Proof proof =
        new PatternCover(demands, new int[] {stations}, (kind, weight) -> heavyPatterns(weight))
            .solve(List.of(packing), shares, verdictOnly, effort);
    int[] weight =
        Arrays.stream(time)
            .map(t -> t == 0 ? 0 : proof.weight()[Arrays.binarySearch(sizes, t)])
            .toArray();
    return new Weighting(weight, proof.capacity()[0]);
  }

  private List<int[]> firstFitDecreasing() {
    List<List<Integer>> bins = new ArrayList<>();
    int[] load = new int[time.length];
    for (int size = sizes.length - 1; size >= 0; size--) {
      int bin = 0;
      for (int copy = 0; copy < demands[size]; copy++) {
        while (load[bin] + sizes[size] > cycle) {
          bin++;
        }
        if (bin == bins.size()) {
          bins.add(new ArrayList<>());
        }
        bins.get(bin).add(size);
        load[bin] += sizes[size];
      }
    }
    return bins.stream().map(bin -> bin.stream().mapToInt(Integer::intValue).toArray()).toList();
  }

  /**
   * An exact knapsack over the items by rising size. Each item gives the heaviest pattern in which
   * it is the largest, and the heaviest of those is the heaviest of all.
   */
  private List<int[]> heavyPatterns(int[] weight) {
    long[] best = new long[cycle + 1];
    long[][] taken = new long[items.length][Bits.words(cycle + 1)];
    long[] heaviestWith = new long[items.length];
    for (int item = 0; item < items.length; item++) {
      int size = sizes[items[item]];
      int gain = weight[items[item]];
      heaviestWith[item] = best[cycle - size] + gain;
      for (int room = cycle; gain > 0 && room >= size; room--) {
        if (best[room - size] + gain > best[room]) {
          best[room] = best[room - size] + gain;
          Bits.set(taken[item], room);
        }
      }
    }
    effort.spend((long) items.length * cycle / 8);
    return IntStream.range(0, items.length)
        .boxed()
        .sorted(Comparator.comparingLong(item -> -heaviestWith[item]))
        .limit(Math.max(PATTERNS_PER_ROUND, items.length / PATTERNS_PER_ROUND))
        .map(item -> pattern(item, taken))
        .toList();
  }

  private int[] pattern(int largest, long[][] taken) {
    IntStream.Builder pattern = IntStream.builder().add(items[largest]);
    int room = cycle - sizes[items[largest]];
    for (int item = largest - 1; item >= 0; item--) {
      if (Bits.has(taken[item], room)) {
        pattern.add(items[item]);
        room -= sizes[items[item]];
      }
    }
    return pattern.build().toArray();
  }
}
