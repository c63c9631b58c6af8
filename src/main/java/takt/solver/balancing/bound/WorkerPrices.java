package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.data.GeneralData;
import takt.spec.balancing.Workforce;

/**
 * The Lagrangian bound on sharing tasks among workers. Give each task a price. Each station takes
 * at most the price of its worker's dearest load, so the open tasks fit only if those prices
 * together reach theirs. That holds for any prices, and subgradient steps seek those at which it is
 * the strongest. It knows nothing of the workers' order, but much of precedence, through {@link
 * WorkerLoads}. One per thread.
 */
public final class WorkerPrices {
  /**
   * How prices are tuned.
   *
   * @param rounds how often the dearest loads are searched for at most
   * @param firstStep as a share of a price
   * @param persists whether it goes on when no refutation is in sight
   */
  public record Schedule(int rounds, double firstStep, boolean persists) {
    /** For prices that have not been tuned on any similar state. */
    public static final Schedule COLD = new Schedule(20, 0.2, true);
  }

  /**
   * Prices of the tasks, and what they show.
   *
   * @param most by worker, the price of their dearest load; 0 if they are not free
   * @param share the open tasks' price over what the stations can take; above 1 only if they cannot
   *     fit
   */
  public record Priced(int[] price, long[] most, double share) {
    /** What so many stations can take with the best free workers other than one. */
    public long budget(int stations, int without) {
      long[] others = most.clone();
      if (without >= 0) {
        others[without] = 0;
      }
      return sumOfLargest(others, stations);
    }
  }

  private static final int MEAN_PRICE = 1 << 12;
  private static final double MOMENTUM = 0.6;
  private static final double SLOWING = 0.08;

  /** The steps between two searches for the dearest loads. */
  private static final int STEPS_PER_ROUND = 10;

  private final int capacity;
  private final int[][] size;
  private final WorkerLoads loads;

  // By task, while prices are tuned.
  private final double[] exact;
  private final double[] direction;
  private final int[] covered;
  private final int[] trial;

  private final long[] most;

  /** For one value of the relaxed line. */
  public WorkerPrices(GeneralData data, long value) {
    capacity = (int) data.relaxed().need(value);
    size = sizes(data, capacity);
    loads = new WorkerLoads(data.relaxed().graph(), size, capacity);
    int tasks = data.tasks().count();
    exact = new double[tasks];
    direction = new double[tasks];
    covered = new int[tasks];
    trial = new int[tasks];
    most = new long[size.length];
  }

  /** The most time that a station has. */
  public int capacity() {
    return capacity;
  }

  /**
   * A worker's time for each task with its least share of the setups; above the capacity if they
   * cannot.
   */
  public int[] size(int worker) {
    return size[worker];
  }

  /** Prices to start from: the tasks' least times. */
  public static int[] firstPrices(GeneralData data) {
    return Arrays.stream(data.relaxed().rows().get(0).weight()).map(time -> time + 1).toArray();
  }

  /**
   * The bound at the {@link #firstPrices}, without any search: a load has at most a cycle of least
   * times, and every task.
   */
  public Priced untuned(long[] open, int stations, int[] first) {
    long[] each = new long[size.length];
    Arrays.fill(each, (long) capacity + first.length);
    return new Priced(first, each, shareOf(Bits.sum(open, first), stations * each[0]));
  }

  /** Whether the prices show that no line reaches a value of the relaxed line. */
  public static boolean refute(GeneralData data, long value, Stop stop) {
    return new WorkerPrices(data, value)
            .tune(
                Bits.all(data.tasks().count()),
                worker -> true,
                data.relaxed().stations(value),
                firstPrices(data),
                Schedule.COLD,
                Effort.unlimited(stop))
            .share()
        > 1;
  }

  /** The best prices that some rounds reach from the given ones. At least one task must be open. */
  public Priced tune(
      long[] open, IntPredicate free, int stations, int[] start, Schedule schedule, Effort effort) {
    int[] tasks = Bits.members(open);
    for (int task : tasks) {
      exact[task] = start[task];
      direction[task] = 0;
    }
    System.arraycopy(start, 0, trial, 0, trial.length);
    Priced best = new Priced(start, most, -1);
    for (int round = 1; ; round++) {
      double share =
          share(
              tasks,
              stations,
              worker -> free.test(worker) ? loads.mostPrice(worker, open, trial) : 0);
      effort.spend(loads.takeSteps() + (long) STEPS_PER_ROUND * tasks.length);
      best = share > best.share() ? new Priced(trial.clone(), most.clone(), share) : best;
      if (share > 1 || round == schedule.rounds() || effort.exhausted()) {
        return best;
      }
      // These steps know only the loads that have been found. That is quick, and overrates the
      // share.
      double hope = 0;
      for (int step = 0; step < STEPS_PER_ROUND; step++) {
        double length =
            schedule.firstStep() / (1 + SLOWING * (round - 1)) * (1 - 0.7 * step / STEPS_PER_ROUND);
        move(tasks, stations, share, length);
        share =
            share(
                tasks,
                stations,
                worker -> free.test(worker) ? loads.mostKnownPrice(worker, open, trial) : 0);
        hope = Math.max(hope, share);
      }
      if (hope < 1 && round > 1 && !schedule.persists()) {
        return best;
      }
    }
  }

  /**
   * Rounds the prices, asks for each worker's dearest load, and returns the share of a {@link
   * Priced}.
   */
  private double share(int[] tasks, int stations, IntToLongFunction dearest) {
    long total = roundPrices(tasks);
    Arrays.setAll(most, dearest);
    return shareOf(total, sumOfLargest(most, stations));
  }

  private static double shareOf(long total, long budget) {
    return total > budget ? 1 + (total - budget) / (budget + 1.0) : (double) total / budget;
  }

  /** Makes whole prices of about the same mean, and returns their sum. */
  private long roundPrices(int[] tasks) {
    double sum = sumOf(tasks);
    long total = 0;
    for (int task : tasks) {
      trial[task] = 1 + (int) (exact[task] / sum * MEAN_PRICE * tasks.length);
      total += trial[task];
    }
    return total;
  }

  private double sumOf(int[] tasks) {
    double sum = 0;
    for (int task : tasks) {
      sum += exact[task];
    }
    return sum;
  }

  /** A task that few of the dearest loads hold becomes dearer. */
  private void move(int[] tasks, int stations, double share, double step) {
    Arrays.fill(covered, 0);
    double mean = sumOf(tasks) / tasks.length;
    long least = sumOfLargest(most, stations) - sumOfLargest(most, stations - 1);
    for (int worker = 0; worker < most.length; worker++) {
      long[] load = loads.dearestLoad(worker);
      for (int task = most[worker] >= Math.max(1, least) ? Bits.next(load, 0) : -1;
          task >= 0;
          task = Bits.next(load, task + 1)) {
        covered[task]++;
      }
    }
    for (int task : tasks) {
      direction[task] =
          MOMENTUM * direction[task] + (1 - MOMENTUM) * (Math.min(4, 1 / share) - covered[task]);
      exact[task] =
          Math.max(
              exact[task] / 2, exact[task] + step * direction[task] * (exact[task] + mean) / 2);
    }
  }

  private static long sumOfLargest(long[] amounts, int count) {
    long[] sorted = amounts.clone();
    Arrays.sort(sorted);
    long total = 0;
    for (int at = Math.max(0, sorted.length - count); at < sorted.length; at++) {
      total += sorted[at];
    }
    return total;
  }

  private static int[][] sizes(GeneralData data, int capacity) {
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
}
