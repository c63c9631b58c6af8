package takt.solver.balancing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.search.Effort;
import takt.search.Knapsack;
import takt.search.PatternCover;

/**
 * Limits on several sums at once: time and floor space, or the time of each model. The first is the
 * target's time.
 */
public final class VectorLimit implements StationLimit {
  private static final int MAX_LAYERS = 140;
  private static final int PATTERNS = 12;
  private static final int MAX_PARTS = 6;

  private final int[][] size;
  private final int[] capacity;
  private volatile @Nullable List<Weighting> weightings;

  /** Sizes by dimension and task; each capacity is above zero. */
  public VectorLimit(int[][] size, int[] capacity) {
    this.size = size;
    this.capacity = capacity;
  }

  /** The sums that a target limits: its time, and any further dimensions of its limit. */
  public static VectorLimit sumsOf(Target target) {
    List<Weighting> sums = target.sums();
    return new VectorLimit(
        sums.stream().map(Weighting::weight).toArray(int[][]::new),
        sums.stream().mapToInt(sum -> (int) sum.capacity()).toArray());
  }

  /** A task's size in a dimension as a share of the capacity. */
  public double share(int dimension, int task) {
    return dimension < size.length ? (double) size[dimension][task] / capacity[dimension] : 0;
  }

  @Override
  public boolean admits(int task, int[] load, int count) {
    for (int dimension = 0; dimension < size.length; dimension++) {
      if (sum(dimension, load, count) + size[dimension][task] > capacity[dimension]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean canReplace(int task, int other) {
    for (int[] sizes : size) {
      if (sizes[task] > sizes[other]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public RemainingRoom openStation() {
    return new RemainingRoom();
  }

  @Override
  public double overload(int station, int[] load, int count) {
    double overload = 0;
    for (int dimension = 0; dimension < size.length; dimension++) {
      long over = sum(dimension, load, count) - capacity[dimension];
      overload += over > 0 ? (double) over * capacity[0] / capacity[dimension] : 0;
    }
    return overload;
  }

  @Override
  public double[] taskShares() {
    return IntStream.range(0, size[0].length)
        .mapToDouble(
            task ->
                IntStream.range(0, size.length)
                    .mapToDouble(dimension -> share(dimension, task))
                    .average()
                    .orElse(0))
        .toArray();
  }

  @Override
  public List<Weighting> dimensions() {
    return IntStream.range(1, size.length)
        .mapToObj(dimension -> new Weighting(size[dimension], capacity[dimension]))
        .toList();
  }

  /**
   * The dual-feasible functions of each further dimension, and the greedy sets under all together.
   */
  @Override
  public List<Weighting> weightings() {
    List<Weighting> known = weightings;
    if (known != null) {
      return known;
    }
    List<Weighting> all = new ArrayList<>();
    for (Weighting dimension : dimensions()) {
      all.add(Weighting.threshold(dimension));
      IntStream.rangeClosed(1, MAX_PARTS)
          .forEach(parts -> all.add(Weighting.parts(dimension, parts)));
    }
    double[] shares = taskShares();
    int[] order = Ranking.falling(shares.length, task -> shares[task]);
    all.add(GreedyWeights.halves(this, order));
    all.add(GreedyWeights.sixths(this, order));
    weightings = all;
    return all;
  }

  /** For two dimensions, where the second is fine enough as layers of a knapsack. */
  @Override
  public Optional<PatternCover.Pricing> pricing(Effort effort) {
    int tasks = size[0].length;
    if (size.length != 2
        || !Knapsack.affordable(tasks, MAX_LAYERS + 1)
        || (capacity[1] > MAX_LAYERS && tasks > 4 * Arrays.stream(taskShares()).sum())) {
      return Optional.empty();
    }
    int top = Math.min(capacity[1], MAX_LAYERS);
    Knapsack knapsack =
        new Knapsack(
            IntStream.range(0, tasks).toArray(),
            top + 1,
            capacity[0],
            new Knapsack.Steps() {
              @Override
              public int size(int task, int layer) {
                return size[0][task];
              }

              @Override
              public int next(int task, int layer) {
                return layer + (int) ((long) size[1][task] * top / capacity[1]);
              }
            });
    return Optional.of(
        (kind, weight) -> {
          effort.spend(knapsack.steps());
          return knapsack.heaviest(weight, PATTERNS);
        });
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.sums(this);
  }

  private long sum(int dimension, int[] load, int count) {
    long sum = 0;
    for (int place = 0; place < count; place++) {
      sum += size[dimension][load[place]];
    }
    return sum;
  }

  /** The room that a station has left in each dimension. */
  public final class RemainingRoom implements OpenStation {
    private final int[] room = capacity.clone();

    @Override
    public void open(int station) {
      System.arraycopy(capacity, 0, room, 0, room.length);
    }

    @Override
    public boolean fits(int task) {
      for (int dimension = 0; dimension < room.length; dimension++) {
        if (size[dimension][task] > room[dimension]) {
          return false;
        }
      }
      return true;
    }

    @Override
    public void add(int task) {
      for (int dimension = 0; dimension < room.length; dimension++) {
        room[dimension] -= size[dimension][task];
      }
    }

    @Override
    public void remove(int task) {
      for (int dimension = 0; dimension < room.length; dimension++) {
        room[dimension] += size[dimension][task];
      }
    }

    @Override
    public int room() {
      return room[0];
    }

    /** The free share of a dimension. */
    public double free(int dimension) {
      return (double) room[dimension] / capacity[dimension];
    }

    /** Whether the task would use up some dimension exactly. */
    public boolean filledBy(int task) {
      return IntStream.range(0, room.length)
          .anyMatch(dimension -> size[dimension][task] == room[dimension]);
    }
  }
}
