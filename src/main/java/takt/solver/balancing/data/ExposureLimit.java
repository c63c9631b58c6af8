package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.search.Effort;
import takt.search.Knapsack;
import takt.search.PatternCover;

/** Stations of two kinds: in an uncertain one every task takes its longer, exposed time. */
public final class ExposureLimit implements StationLimit {
  private static final int PATTERNS = 8;

  /** By kind and task. */
  private final int[][] time;

  private final int cycle;
  private final BitSet uncertain;

  ExposureLimit(int[] plain, int[] exposed, int cycle, BitSet uncertain) {
    time = new int[][] {plain, exposed};
    this.cycle = cycle;
    this.uncertain = uncertain;
  }

  @Override
  public boolean admits(int task, int[] load, int size) {
    return sum(0, load, size) + time[0][task] <= cycle;
  }

  @Override
  public boolean canReplace(int task, int other) {
    return time[0][task] <= time[0][other] && time[1][task] <= time[1][other];
  }

  @Override
  public double overload(int station, int[] load, int size) {
    return (double) Math.max(0, sum(kindOf(station), load, size) - cycle);
  }

  @Override
  public double[] taskShares() {
    return IntStream.range(0, time[0].length)
        .mapToDouble(task -> (0.75 * time[0][task] + 0.25 * time[1][task]) / cycle)
        .toArray();
  }

  @Override
  public int kindOf(int station) {
    return uncertain.get(station) ? 1 : 0;
  }

  @Override
  public Optional<PatternCover.Pricing> pricing(Effort effort) {
    if (!Knapsack.affordable(time[0].length, 1)) {
      return Optional.empty();
    }
    List<Knapsack> knapsacks =
        Arrays.stream(time).map(sizes -> Knapsack.plain(sizes, cycle)).toList();
    return Optional.of(
        (kind, weight) -> {
          effort.spend(knapsacks.get(kind).steps());
          return knapsacks.get(kind).heaviest(weight, PATTERNS);
        });
  }

  @Override
  public OpenStation openStation() {
    return new OpenStation() {
      private int[] size = time[0];
      private int room = cycle;

      @Override
      public void open(int station) {
        size = time[kindOf(station)];
        room = cycle;
      }

      @Override
      public boolean fits(int task) {
        return size[task] <= room;
      }

      @Override
      public void add(int task) {
        room -= size[task];
      }

      @Override
      public void remove(int task) {
        room += size[task];
      }

      @Override
      public int room() {
        return room;
      }
    };
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.exposure(this);
  }

  public boolean isUncertain(int station) {
    return uncertain.get(station);
  }

  /** The time of each task in an uncertain station, or else in a certain one. */
  public int[] times(boolean exposed) {
    return time[exposed ? 1 : 0];
  }

  private long sum(int kind, int[] load, int size) {
    long sum = 0;
    for (int place = 0; place < size; place++) {
      sum += time[kind][load[place]];
    }
    return sum;
  }
}
