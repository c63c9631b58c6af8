package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.search.StateTable;
import takt.solver.balancing.bound.CostCompletion;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.TaskPrices;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;

/**
 * Dynamic programming for a line below a given cost. A set of open tasks keeps only its least cost.
 * A load must be maximal among the tasks that need no further resource, since moving such a task up
 * adds nothing to any station. A state is pruned by the stations, in all and with each resource,
 * that its open tasks need by time. An object serves one search.
 */
final class CostSearch extends LoadEnumeration {

  static final Set<LinePruningRule> RULES =
      EnumSet.of(LinePruningRule.MAXIMAL_LOAD, LinePruningRule.MEMORY);

  private static final int UNIT = TaskPrices.UNIT;

  private final CostAlbpData instance;
  private final long[] worth;
  private final long[] worthFrom;
  private final double ratio;
  private final double[] shares;
  private final long[] equipment;
  private final CostCompletion completion;
  private final Shortlist loads;
  private final StateTable cheapest;
  private final boolean remembers;
  private final boolean maximalLoads;
  private final long[] child;
  private final Effort effort;
  private long toBeat;
  private int @Nullable [] found;
  private long loadWorth;
  private double loadShare;
  private boolean listComplete;

  private CostSearch(
      CostAlbpData instance,
      Probe probe,
      LineEnd end,
      double[] prices,
      long toBeat,
      LabelBeam.Pass pass,
      Effort effort) {
    super(probe, end);
    this.instance = instance;
    this.toBeat = toBeat;
    this.effort = effort;
    worth = Arrays.stream(prices).mapToLong(price -> Math.round(UNIT * price)).toArray();
    worthFrom = new long[worth.length];
    shares = instance.limit().taskShares();
    ratio =
        IntStream.range(0, worth.length)
            .mapToDouble(task -> worth[task] / Math.max(1e-9, shares[task]))
            .max()
            .orElse(0);
    equipment = new long[worth.length + 1];
    child = Bits.all(worth.length);
    completion = new CostCompletion(instance);
    loads = new Shortlist(child.length);
    cheapest = new StateTable(child.length, pass.memory() / 32);
    remembers = pass.rules().contains(LinePruningRule.MEMORY);
    maximalLoads = pass.rules().contains(LinePruningRule.MAXIMAL_LOAD);
  }

  /** {@code prices} say what each task is expected to cost; they only rank the states. */
  static LineSearchResult below(
      CostAlbpData instance,
      long toBeat,
      double[] prices,
      LabelBeam.Pass pass,
      SplittableRandom random,
      Effort effort) {
    int tasks = prices.length;
    Probe probe = Probe.of(instance.target(tasks), Set.of());
    CostSearch search =
        new CostSearch(
            instance,
            probe,
            new LineEnd(
                probe,
                pass.back(),
                Arrays.stream(prices).map(price -> price * random.nextDouble(1, 1.5)).toArray()),
            prices,
            toBeat,
            pass,
            effort);
    search.limitSteps(300L * pass.maxLoads());
    LabelBeam beam = new LabelBeam(tasks, pass);
    boolean complete =
        beam.search(
            Bits.all(tasks),
            new long[] {0},
            state -> search.expand(state, beam, pass.maxLoads()),
            effort);
    return new LineSearchResult(Optional.ofNullable(search.found), complete, 0);
  }

  private boolean expand(LabelBeam.State state, LabelBeam beam, int maxLoads) {
    loads.reset(maxLoads);
    listComplete = true;
    boolean complete = enumerate(state.open(), -1, 0, effort) && listComplete;
    long openWorth = Bits.sumOfDifference(state.open(), new long[child.length], worth);
    for (int index = 0; index < loads.size(); index++) {
      loads.copySet(index, child);
      long excess = loads.key(index);
      long cost =
          state.label()[0] + (excess + Bits.sumOfDifference(state.open(), child, worth)) / UNIT;
      if (Bits.isEmpty(child)) {
        finish(state, cost);
      } else {
        offer(state, beam, cost, (double) UNIT * state.label()[0] + openWorth + excess);
      }
    }
    return complete;
  }

  private void finish(LabelBeam.State last, long cost) {
    if (cost < toBeat) {
      toBeat = cost;
      found = last.finishedLine(worth.length, back());
    }
  }

  private long completionBound() {
    effort.spend(completion.steps());
    return completion.least(child);
  }

  private void offer(LabelBeam.State state, LabelBeam beam, long cost, double key) {
    effort.spend(8);
    long known = remembers ? cheapest.get(child) : 0;
    if ((known == 0 || cost + 1 < known) && beam.wants(key) && cost + completionBound() < toBeat) {
      cheapest.put(child, cost + 1);
      beam.add(state, child, new long[] {cost}, key);
    }
  }

  @Override
  protected void prepare() {
    sumFrom(worth, worthFrom);
  }

  /**
   * Cuts only once the list of loads is full. The search is incomplete by then, so the estimate
   * need not be a valid bound.
   */
  @Override
  protected boolean promising(int rank) {
    return !loads.full()
        || excess() - Math.min((double) worthFrom[rank], ratio * (1 - loadShare))
            < (double) loads.worstKey();
  }

  @Override
  protected void count(int task, int sign) {
    loadWorth += sign * worth[task];
    loadShare += sign * shares[task];
    if (sign > 0) {
      equipment[size()] = equipment[size() - 1] | instance.needs(task);
    }
  }

  @Override
  protected void visit() {
    long present = equipment[size()];
    if (size() > 0
        && loads.wants(excess())
        && !(maximalLoads && anotherFits(task -> (instance.needs(task) & ~present) == 0))) {
      loads.add(rest(), excess(), 0);
      listComplete &= !loads.full();
    }
  }

  /** What the load costs above its tasks' prices. */
  private long excess() {
    return UNIT * instance.cost(equipment[size()]) - loadWorth;
  }
}
