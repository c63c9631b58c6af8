package takt.solver.balancing.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.WorkerPrices;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.LinePruningRule;

/**
 * The staffing of a line with workers, of whom any that is free can take the next station. Each
 * state gets {@link WorkerPrices} of its own. A task then weighs what it costs with the cheapest of
 * the other workers, and a load must weigh what the later stations cannot pay for.
 */
final class WorkerStaffing extends Staffing {
  // The subgradient steps for a state whose loads are listed, and for one that is only bounded.
  private static final int ROUNDS_TO_LIST = 10;
  private static final int ROUNDS_TO_BOUND = 4;

  /** A bound is told as the share of the stations' time that is taken, in so many parts. */
  private static final int PARTS = 1 << 20;

  private final List<Crew> crews = new ArrayList<>();
  private final WorkerPrices prices;
  private final int stations;
  private final boolean bounds;

  /** By worker, the last one before them who has the same times, or -1. */
  private final int[] alike;

  // By the number of stations that are left: the last state that was priced, and its prices.
  private final long[][] priced;
  private final int[][] priceAt;

  private final long[] cheapest;
  private final long[] weight;
  private final long[] surveyed;
  private int surveyedLeft = -1;
  private long allCheapest;

  WorkerStaffing(
      GeneralData data, OpenItems items, Probe probe, long value, @Nullable Schedules schedules) {
    super(data, items, probe, value);
    int capacity = WorkerPrices.capacity(data, value);
    int[][] size = WorkerPrices.sizes(data, capacity);
    int[][] times = data.instance().workers().times();
    prices = new WorkerPrices(size, capacity);
    stations = probe.target().stations();
    bounds = probe.uses(LinePruningRule.WEIGHTS);
    alike = new int[size.length];
    for (int worker = 0; worker < size.length; worker++) {
      int[] own = times[worker];
      crews.add(
          new Crew(
              worker,
              -1,
              1,
              size[worker],
              capacity,
              schedules == null ? LoadTest.NONE : schedules.test(data.need(value), own)));
      alike[worker] =
          IntStream.range(0, probe.uses(LinePruningRule.JACKSON) ? worker : 0)
              .filter(other -> Arrays.equals(times[other], own))
              .max()
              .orElse(-1);
    }
    surveyed = new long[Bits.words(items.count())];
    priced = new long[stations + 2][surveyed.length];
    priceAt = Stream.generate(prices::equalPrices).limit(stations + 2L).toArray(int[][]::new);
    cheapest = new long[data.tasks().count()];
    weight = new long[cheapest.length];
  }

  @Override
  List<Crew> crews() {
    return crews;
  }

  @Override
  boolean survey(long[] state, int left, Effort effort) {
    boolean again =
        left == surveyedLeft
            && Arrays.equals(state, surveyed)
            && Arrays.equals(state, priced[left]);
    boolean possible = tune(state, left, again ? 1 : ROUNDS_TO_LIST) <= 1 || !bounds;
    System.arraycopy(state, 0, surveyed, 0, state.length);
    surveyedLeft = left;
    allCheapest = 0;
    for (int task = Bits.next(open, 0); possible && task >= 0; task = Bits.next(open, task + 1)) {
      cheapest[task] = prices.cheapest(task, priceAt[left], -1);
      possible = cheapest[task] != WorkerPrices.NO_WORKER;
      allCheapest += cheapest[task];
    }
    effort.spend(prices.takeSteps());
    return possible;
  }

  /**
   * Of free workers who have the same times, only the first is tried, since they can change places.
   */
  @Override
  boolean demand(Crew crew, long[] state, int left, Demand demand) {
    int worker = crew.worker();
    int[] price = priceAt[left];
    if (price[worker] == 0 || (alike[worker] >= 0 && price[alike[worker]] > 0)) {
      return false;
    }
    long total = 0;
    for (int task = Bits.next(open, 0); task >= 0; task = Bits.next(open, task + 1)) {
      weight[task] =
          (long) price[worker] * crew.size()[task] == cheapest[task]
              ? prices.cheapest(task, price, worker)
              : cheapest[task];
      if (weight[task] == WorkerPrices.NO_WORKER) {
        Bits.set(demand.due, task);
        weight[task] = 0;
      }
      total += weight[task];
    }
    long excess = total - prices.budget(price, left - 1, worker);
    demand.leastSize = 0;
    demand.weight = weight;
    demand.rate = price[worker];
    demand.bySize = false;
    demand.leastWeight = bounds ? excess : 0;
    demand.ideal = excess + prices.budget(price, left, -1) - allCheapest;
    return true;
  }

  @Override
  public int cost() {
    return ROUNDS_TO_BOUND * cheapest.length * (4 + crews.size() / 2) / 12;
  }

  @Override
  public long waste(long[] state, int front, int back) {
    double share = tune(state, stations - front - back, ROUNDS_TO_BOUND);
    prices.takeSteps();
    return share > 1 && bounds ? NO_COMPLETION : (long) (PARTS * Math.min(1, share));
  }

  @Override
  BeamGuide guide(BeamStyle style) {
    return new BeamGuide(new long[items.count()], 1);
  }

  /**
   * It goes on from this state's prices, or else from those of the last state with one station
   * more.
   */
  private double tune(long[] state, int left, int rounds) {
    items.tasksOf(state, open);
    int[] price = priceAt[left];
    if (!Arrays.equals(state, priced[left])) {
      System.arraycopy(state, 0, priced[left], 0, state.length);
      for (int worker = 0; worker < price.length; worker++) {
        int before = priceAt[left + 1][worker];
        price[worker] =
            Bits.has(state, items.worker(worker))
                ? (before > 0 ? before : WorkerPrices.MEAN_PRICE)
                : 0;
      }
    }
    return prices.tune(open, price, left, rounds);
  }
}
