package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.search.Effort;
import takt.search.Knapsack;
import takt.search.PatternCover;

/**
 * The limit of Bertsimas and Sim: a load's times and its {@code protection} largest deviations fit
 * the cycle.
 */
public final class RobustLimit implements StationLimit {
  private static final int PATTERNS = 10;

  private final int[] time;
  private final int[] deviation;
  private final int protection;
  private final int cycle;
  private volatile @Nullable List<Weighting> weightings;

  public RobustLimit(int[] time, int[] deviation, int protection, int cycle) {
    this.time = time;
    this.deviation = protection == 0 ? new int[time.length] : deviation;
    this.protection = Math.max(1, protection);
    this.cycle = cycle;
  }

  int cycle() {
    return cycle;
  }

  /** At least 1: without protection, the deviations are 0 instead. */
  public int protection() {
    return protection;
  }

  public int[] time() {
    return time;
  }

  public int[] deviation() {
    return deviation;
  }

  @Override
  public boolean admits(int task, int[] load, int size) {
    return worst(load, size) + time[task] + Math.max(0, deviation[task] - threshold(load, size))
        <= cycle;
  }

  /**
   * Whether or not the other's deviation counts, the task's time, or its time and deviation, is no
   * more.
   */
  @Override
  public boolean canReplace(int task, int other) {
    return time[task] <= time[other]
        && time[task] + deviation[task] <= time[other] + deviation[other];
  }

  @Override
  public double overload(int station, int[] load, int size) {
    return (double) Math.max(0, worst(load, size) - cycle);
  }

  @Override
  public double[] taskShares() {
    return IntStream.range(0, time.length)
        .mapToDouble(
            task ->
                (time[task]
                        + deviation[task]
                            * Math.min(
                                1, (double) protection * (time[task] + deviation[task]) / cycle))
                    / cycle)
        .toArray();
  }

  @Override
  public List<Weighting> weightings() {
    List<Weighting> known = weightings;
    if (known == null) {
      known = Stream.concat(greedy(GreedyWeights::halves), greedy(GreedyWeights::sixths)).toList();
      weightings = known;
    }
    return known;
  }

  /** Whether so few of these tasks fit a station that all of a load overrun together. */
  public boolean allOverrun(int[] tasks) {
    int[] shortest = Arrays.stream(tasks).map(task -> time[task]).sorted().toArray();
    Arrays.parallelPrefix(shortest, Integer::sum);
    return protection >= Arrays.stream(shortest).filter(sum -> sum <= cycle).count();
  }

  /** A greedy weighting in each of the paper's two orders. */
  public Stream<Weighting> greedy(BiFunction<LoadCondition, int[], Weighting> weighting) {
    return Stream.of(
            Ranking.falling(time.length, task -> time[task]),
            Ranking.falling(time.length, task -> time[task] + deviation[task]))
        .map(order -> weighting.apply(this, order));
  }

  /** By falling deviation, the first tasks of a load pay theirs; a layer counts them. */
  @Override
  public Optional<PatternCover.Pricing> pricing(Effort effort) {
    int top = allOverrun(IntStream.range(0, time.length).toArray()) ? 0 : protection;
    if (!Knapsack.affordable(time.length, top + 1)) {
      return Optional.empty();
    }
    Knapsack knapsack =
        new Knapsack(
            Ranking.falling(time.length, task -> deviation[task]),
            top + 1,
            cycle,
            new Knapsack.Steps() {
              @Override
              public int size(int task, int layer) {
                return time[task] + (layer < protection ? deviation[task] : 0);
              }

              @Override
              public int next(int task, int layer) {
                return Math.min(top, layer + 1);
              }
            });
    return Optional.of(
        (kind, weight) -> {
          effort.spend(knapsack.steps());
          return knapsack.heaviest(weight, PATTERNS);
        });
  }

  @Override
  public OpenStation openStation() {
    return new WorstCase();
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.worstCase(this);
  }

  private long worst(int[] load, int size) {
    int threshold = threshold(load, size);
    long worst = (long) protection * threshold;
    for (int place = 0; place < size; place++) {
      worst += (long) time[load[place]] + Math.max(0, deviation[load[place]] - threshold);
    }
    return worst;
  }

  /** The smallest deviation that counts, or 0 while one more would count in full. */
  public int threshold(int[] load, int size) {
    int threshold = Integer.MAX_VALUE;
    for (int counted = 0; counted < protection && size >= protection; ) {
      int next = -1;
      int copies = 0;
      for (int place = 0; place < size; place++) {
        int own = deviation[load[place]];
        if (own < threshold && own >= next) {
          copies = own == next ? copies + 1 : 1;
          next = own;
        }
      }
      threshold = next;
      counted += copies;
    }
    return size < protection ? 0 : threshold;
  }

  /** Keeps the load's deviations in falling order. */
  private final class WorstCase implements OpenStation {
    private final int[] sorted = new int[time.length + 1];
    private int size;
    private int room = cycle;

    @Override
    public void open(int station) {
      size = 0;
      room = cycle;
    }

    @Override
    public boolean fits(int task) {
      return rise(task) <= room;
    }

    @Override
    public void add(int task) {
      room -= rise(task);
      int place = size++;
      for (; place > 0 && sorted[place - 1] < deviation[task]; place--) {
        sorted[place] = sorted[place - 1];
      }
      sorted[place] = deviation[task];
    }

    @Override
    public void remove(int task) {
      int carried = sorted[--size];
      for (int place = size - 1; carried != deviation[task]; place--) {
        int next = sorted[place];
        sorted[place] = carried;
        carried = next;
      }
      room += rise(task);
    }

    @Override
    public int room() {
      return room;
    }

    private int rise(int task) {
      return time[task]
          + Math.max(0, deviation[task] - (size < protection ? 0 : sorted[protection - 1]));
    }
  }
}
