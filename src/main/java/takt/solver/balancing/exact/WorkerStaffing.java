package takt.solver.balancing.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.bound.WorkerPrices;
import takt.solver.balancing.data.LinePruningRule;

/**
 * The staffing of a line with workers, of whom any that is free can take the next station. Each
 * state gets {@link WorkerPrices} of its own, tuned from those of the state before it. A task
 * weighs its price, and a load must weigh what the other workers cannot take.
 */
final class WorkerStaffing extends Staffing {
  private static final double FIRST_STEP = 0.07;
  private static final WorkerPrices.Schedule IN_PROOF =
      new WorkerPrices.Schedule(20, FIRST_STEP, false);

  // A beam ranks many states, and lists the loads of few.
  private static final WorkerPrices.Schedule TO_RANK =
      new WorkerPrices.Schedule(2, FIRST_STEP, false);
  private static final WorkerPrices.Schedule TO_LIST =
      new WorkerPrices.Schedule(8, FIRST_STEP, false);

  /** A bound is told as the share of the stations that is taken, in so many parts. */
  private static final int PARTS = 1 << 20;

  /**
   * With more tasks times workers than this, a tuned beam would not reach the last station in time.
   */
  private static final int MOST_TUNED_IN_BEAM = 4000;

  private final List<Crew> crews = new ArrayList<>();
  private final PricedStates states;
  private final boolean exhaustive;
  private final boolean bounds;
  private final Effort effort;

  /** By worker, the last one before them who has the same times, or -1. */
  private final int[] alike;

  // By the number of stations that are left: the last state that was priced, and its prices.
  private final long[][] stateAt;
  private final WorkerPrices.Priced[] pricedAt;

  private final long[] weight;
  private long openWeight;

  WorkerStaffing(
      GeneralQuestion question,
      OpenItems items,
      PricedStates states,
      @Nullable Schedules schedules,
      Effort effort) {
    super(question, items);
    this.states = states;
    this.effort = effort;
    exhaustive = question.exhaustive();
    bounds = probe.uses(LinePruningRule.WEIGHTS);
    WorkerPrices prices = states.at(value);
    int[][] times = data.instance().workers().times();
    alike = new int[times.length];
    for (int worker = 0; worker < times.length; worker++) {
      int[] own = times[worker];
      crews.add(
          new Crew(
              worker,
              -1,
              1,
              prices.size(worker),
              prices.capacity(),
              schedules == null ? LoadTest.NONE : schedules.test(data.need(value), own)));
      alike[worker] =
          IntStream.range(0, probe.uses(LinePruningRule.JACKSON) ? worker : 0)
              .filter(other -> Arrays.equals(times[other], own))
              .max()
              .orElse(-1);
    }
    stateAt = new long[probe.target().stations() + 2][Bits.words(items.count())];
    pricedAt = new WorkerPrices.Priced[stateAt.length];
    Arrays.fill(pricedAt, new WorkerPrices.Priced(new int[0], new long[0], 0));
    weight = new long[data.tasks().count()];
  }

  @Override
  List<Crew> crews() {
    return crews;
  }

  @Override
  boolean survey(long[] state, int left) {
    if (!Arrays.equals(state, stateAt[left])) {
      tune(state, left, TO_LIST);
    }
    items.tasksOf(state, open);
    int[] price = pricedAt[left].price();
    Arrays.setAll(weight, task -> price[task]);
    openWeight = Bits.sum(open, weight);
    return pricedAt[left].share() <= 1 || !bounds;
  }

  /**
   * Of free workers who have the same times, only the first is tried, since they can change places.
   */
  @Override
  boolean demand(Crew crew, long[] state, int left, Demand demand) {
    int worker = crew.worker();
    if (!Bits.has(state, items.worker(worker))
        || (alike[worker] >= 0 && Bits.has(state, items.worker(alike[worker])))) {
      return false;
    }
    WorkerPrices.Priced priced = pricedAt[left];
    long others = priced.budget(left - 1, worker);
    demand.leastSize = 0;
    demand.weight = weight;
    demand.rate = priced.most()[worker] / (1L + crew.capacity());
    demand.bySize = false;
    demand.leastWeight = bounds ? openWeight - others : 0;
    demand.ideal = priced.budget(left, -1) - others;
    return true;
  }

  /** The tuning counts its own steps. */
  @Override
  public int cost() {
    return 0;
  }

  @Override
  public long waste(long[] state, int front, int back) {
    int left = probe.target().stations() - front - back;
    double share = tune(state, left, exhaustive ? IN_PROOF : TO_RANK);
    if (!exhaustive) {
      Arrays.fill(stateAt[left], 0);
    }
    return share > 1 && bounds ? NO_COMPLETION : (long) (PARTS * Math.min(1, share));
  }

  @Override
  BeamGuide guide(BeamStyle style) {
    return new BeamGuide(new long[items.count()], 1);
  }

  private double tune(long[] state, int left, WorkerPrices.Schedule schedule) {
    System.arraycopy(state, 0, stateAt[left], 0, state.length);
    pricedAt[left] =
        !exhaustive && (long) crews.size() * weight.length > MOST_TUNED_IN_BEAM
            ? states.untuned(value, state, left)
            : states.tune(value, state, left, startAt(left), schedule, effort);
    return pricedAt[left].share();
  }

  /**
   * Between the prices of the state before and those of the last state beside this one, which is
   * often much like it.
   */
  private int[] startAt(int left) {
    int[] before = pricedAt[left + 1].price();
    int[] beside = pricedAt[left].price();
    return beside.length == 0
        ? before
        : IntStream.range(0, before.length)
            .map(task -> (int) (((long) before[task] + beside[task]) / 2))
            .toArray();
  }
}
