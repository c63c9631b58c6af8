package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.solver.balancing.data.GeneralData;
import takt.spec.balancing.Workforce;

/**
 * The Lagrangian bound on sharing tasks among workers, without regard to their order. Give each
 * worker's time a price. Every task then costs at least what it costs with its cheapest worker, and
 * no line pays more than a full cycle for each worker at a station. That holds for any prices, and
 * subgradient steps seek those at which it is the strongest. One per thread.
 */
public final class WorkerPrices {
  public static final long NO_WORKER = Long.MAX_VALUE;

  public static final int MEAN_PRICE = 1024;
  private static final double FIRST_STEP = 0.25;
  private static final double STEP_DECAY = 0.85;

  private final int[][] size;
  private final long capacity;

  // By task, the workers who can do it in time, and their times.
  private final int[][] able;
  private final int[][] ableSize;

  private final long[] load;
  private final int[] trial;
  private final double[] exact;
  private long steps;

  /** The sizes are by worker and task; one above the capacity means that the worker cannot. */
  public WorkerPrices(int[][] size, int capacity) {
    this.size = size;
    this.capacity = capacity;
    able = new int[size[0].length][];
    ableSize = new int[able.length][];
    for (int task = 0; task < able.length; task++) {
      int own = task;
      able[task] =
          IntStream.range(0, size.length).filter(worker -> size[worker][own] <= capacity).toArray();
      ableSize[task] = Arrays.stream(able[task]).map(worker -> size[worker][own]).toArray();
    }
    load = new long[size.length];
    trial = new int[size.length];
    exact = new double[size.length];
  }

  /**
   * Each worker's time for each task, with its least share of the setups, at a value of the relaxed
   * line.
   */
  public static int[][] sizes(GeneralData data, int capacity) {
    Workforce workers = data.instance().workers();
    int[] withSetup = data.relaxed().rows().get(0).weight();
    int[] least = data.tasks().times();
    int[][] size = new int[workers.count()][least.length];
    for (int worker = 0; worker < size.length; worker++) {
      for (int task = 0; task < least.length; task++) {
        int time = workers.times()[worker][task] + withSetup[task] - least[task];
        size[worker][task] = workers.can(worker, task) && time <= capacity ? time : capacity + 1;
      }
    }
    return size;
  }

  /** The most time that a station can have at a value of the relaxed line. */
  public static int capacity(GeneralData data, long value) {
    return (int) data.relaxed().need(value);
  }

  /** Whether the prices show that no line reaches a value of the relaxed line. */
  public static boolean refute(GeneralData data, long value, int rounds) {
    int capacity = capacity(data, value);
    WorkerPrices prices = new WorkerPrices(sizes(data, capacity), capacity);
    int[] price = prices.equalPrices();
    long[] all = Bits.all(data.tasks().count());
    return IntStream.range(0, rounds)
        .anyMatch(round -> prices.tune(all, price, data.relaxed().stations(value), 20) > 1);
  }

  public int[] equalPrices() {
    int[] price = new int[size.length];
    Arrays.fill(price, MEAN_PRICE);
    return price;
  }

  /**
   * Improves the prices, in which a worker who is not free has 0. Returns the share of the
   * stations' time that the open tasks are sure to take, which is above 1 only if they cannot fit.
   */
  public double tune(long[] open, int[] price, int stations, int rounds) {
    int free = 0;
    for (int worker = 0; worker < price.length; worker++) {
      free += Integer.signum(price[worker]);
      trial[worker] = price[worker];
      exact[worker] = price[worker];
    }
    double best = -1;
    double step = FIRST_STEP;
    // Where some workers will stay away, a dear one only raises what the others may take.
    for (int round = 0; round < (stations < free ? 1 : rounds); round++) {
      long cost = assignCheapest(open);
      long budget = budget(trial, stations, -1);
      if (cost > budget) {
        return Double.POSITIVE_INFINITY;
      }
      double share = (double) cost / Math.max(1, budget);
      if (share > best) {
        best = share;
        System.arraycopy(trial, 0, price, 0, price.length);
      }
      move(share * capacity, step, free);
      step *= STEP_DECAY;
    }
    return Math.min(1, best);
  }

  /** The most that so many stations can cost, with the dearest free workers other than one. */
  public long budget(int[] price, int stations, int without) {
    long total = 0;
    int count = 0;
    for (int worker = 0; worker < price.length; worker++) {
      if (worker != without && price[worker] > 0) {
        total += price[worker];
        count++;
      }
    }
    if (count > stations) {
      int[] sorted = price.clone();
      if (without >= 0) {
        sorted[without] = 0;
      }
      Arrays.sort(sorted);
      total = Arrays.stream(sorted, sorted.length - stations, sorted.length).asLongStream().sum();
    }
    return total * capacity;
  }

  /** What a task costs with its cheapest free worker other than one, or {@link #NO_WORKER}. */
  public long cheapest(int task, int[] price, int without) {
    long least = NO_WORKER;
    for (int index = 0; index < able[task].length; index++) {
      int worker = able[task][index];
      if (price[worker] > 0 && worker != without) {
        least = Math.min(least, (long) price[worker] * ableSize[task][index]);
      }
    }
    steps += 1 + able[task].length / 4;
    return least;
  }

  /** The work done since the last call, in the steps of an {@link takt.search.Effort}. */
  public long takeSteps() {
    long spent = steps;
    steps = 0;
    return spent;
  }

  private long assignCheapest(long[] open) {
    Arrays.fill(load, 0);
    long total = 0;
    for (int task = Bits.next(open, 0); task >= 0; task = Bits.next(open, task + 1)) {
      int[] workers = able[task];
      int[] sizes = ableSize[task];
      long least = NO_WORKER;
      int chosen = -1;
      for (int index = 0; index < workers.length; index++) {
        long cost = (long) trial[workers[index]] * sizes[index];
        if (cost < least && trial[workers[index]] > 0) {
          least = cost;
          chosen = index;
        }
      }
      if (chosen < 0) {
        return NO_WORKER;
      }
      load[workers[chosen]] += sizes[chosen];
      total += least;
      steps += 1 + workers.length / 4;
    }
    return total;
  }

  /** A worker who has more than the mean load becomes dearer. */
  private void move(double meanLoad, double step, int free) {
    double total = 0;
    for (int worker = 0; worker < exact.length; worker++) {
      exact[worker] *= 1 + step * Math.min(1, (load[worker] - meanLoad) / Math.max(1, capacity));
      total += exact[worker];
    }
    for (int worker = 0; worker < exact.length; worker++) {
      trial[worker] =
          trial[worker] == 0 ? 0 : 1 + (int) (exact[worker] * MEAN_PRICE * free / total);
    }
    steps += exact.length;
  }
}
