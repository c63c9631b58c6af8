package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.CompletionBound;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.MovePrices;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.MoveCosts;
import takt.solver.balancing.data.Ranking;

/**
 * The station search with moves as a resource: dynamic programming for a line that meets a probe
 * within a budget for its moves. A set of open tasks keeps only its least cost. A load must be
 * maximal among the tasks that cost no less at any later station, since moving such a task up costs
 * nothing. A state is pruned by {@link MovePrices}, and by the tasks whose current station is
 * filled already. An object serves one search.
 */
final class MoveSearch extends LoadEnumeration {
  /**
   * The question: a line that meets the probe, and whose moves cost at most the budget and keep any
   * limit.
   */
  record Question(
      Probe probe, MoveCosts costs, MovePrices prices, long budget, Optional<Limit> limit) {
    /**
     * The budget less the bound, plus one typical move. It is at most one such move per station.
     */
    double spareCost() {
      double typical = costs.typical();
      return Math.min(
          (double) (budget - prices.bound()) + typical, typical * probe.target().stations());
    }
  }

  /**
   * A limit on the number of moves, beside the budget for their cost. States then differ by that
   * number too.
   */
  record Limit(MoveCosts counts, int most) {}

  private static final long STEPS_PER_LOAD = 300;

  private final Probe probe;
  private final MoveCosts costs;
  private final MovePrices prices;
  private final Optional<Limit> limit;
  private final int stations;
  private final int[] time;
  private final CompletionBound bound;
  private final LabelBeam beam;
  private final Shortlist loads;
  private final int maxLoads;
  private final double idlePenalty;
  private final Effort effort;
  private final long[] child;
  private long budget;
  private int @Nullable [] found;

  // The following tables are by task, for the station that is being filled.

  /** The cost here. */
  private final long[] cost;

  /** The least cost at any later station. */
  private final long[] laterCost;

  /** The least cost here or later. */
  private final long[] leastCost;

  /** The price at the next station. */
  private long[] nextPrice;

  /** That price less the cost here, which is how much taking the task lowers the bound. */
  private final long[] gain;

  // Where moves are limited: the moves that a task makes here, and the fewest at a later station.
  private final long[] moves;
  private final long[] laterMoves;

  private int station = -1;
  private long laterGain;
  private double ratio;

  // By rank: the sum of the positive gains of the candidates from there on, and the sum of their
  // surpluses. A surplus is what a task gains above the ratio times its time.
  private final long[] gainFrom;
  private final double[] surplusFrom;

  // The state that is being expanded, and the load that is being built.
  private long idleLeft;
  private long gainNeeded;
  private long spare;
  private double keyBase;
  private long loadGain;
  private long loadExtra;
  private int loadRoom;
  private boolean listComplete;

  private MoveSearch(
      Question question, LineEnd end, LabelBeam.Pass pass, double idlePenalty, Effort effort) {
    super(question.probe, end);
    this.effort = effort;
    this.idlePenalty = idlePenalty;
    probe = question.probe;
    costs = question.costs;
    prices = question.prices;
    limit = question.limit;
    budget = question.budget;
    stations = probe.target().stations();
    time = probe.target().time();
    bound = new CompletionBound(probe);
    beam = new LabelBeam(time.length, pass, limit.isPresent());
    child = Bits.all(time.length);
    loads = new Shortlist(child.length);
    maxLoads = pass.maxLoads();
    cost = new long[time.length];
    laterCost = new long[time.length];
    leastCost = new long[time.length];
    nextPrice = new long[time.length];
    gain = new long[time.length];
    moves = new long[time.length];
    laterMoves = new long[time.length];
    gainFrom = new long[time.length];
    surplusFrom = new double[time.length];
    limitSteps(STEPS_PER_LOAD * maxLoads);
  }

  /**
   * Finds the cheapest line that the pass keeps. The probe must not use Jackson's rule, whose swap
   * can cost moves. States are ranked by their bound plus a penalty for the idle time that they
   * have used. The penalty for all the idle time of the line is a random share of {@link
   * Question#spareCost}.
   */
  static LineSearchResult search(
      Question question, LabelBeam.Pass pass, SplittableRandom random, Effort effort) {

    Probe probe = question.probe;
    int sign = pass.back() ? 1 : -1;
    double[] priority =
        IntStream.range(0, probe.target().tasks())
            .mapToDouble(
                task ->
                    sign * question.costs.currentStation(task)
                        + random.nextDouble(0.5, 1)
                            * probe.target().time()[task]
                            / probe.target().cycle())
            .toArray();
    MoveSearch search =
        new MoveSearch(
            question,
            new LineEnd(probe, pass.back(), priority),
            pass,
            random.nextDouble()
                * question.spareCost()
                * MovePrices.SCALE
                / (1 + probe.target().idleTime()),
            effort);
    boolean complete =
        search.beam.search(Bits.all(priority.length), new long[] {0, 0}, search::expand, effort);
    return new LineSearchResult(Optional.ofNullable(search.found), complete, 0);
  }

  private boolean expand(LabelBeam.State state) {
    int closed = state.stations();
    turnTo(closed);
    long[] open = state.open();
    long spent = state.label()[0];
    if (spent + Bits.sum(open, leastCost) > budget) {
      return true;
    }
    long withoutLoad = MovePrices.SCALE * spent + Bits.sum(open, nextPrice) - laterGain;
    idleLeft = (long) (stations - closed) * probe.target().cycle() - Bits.sum(open, time);
    gainNeeded = withoutLoad - MovePrices.SCALE * budget;
    spare = budget - spent - Bits.sum(open, laterCost);
    keyBase = withoutLoad - idlePenalty * idleLeft;
    loadRoom = probe.target().cycle();
    loads.reset(maxLoads);
    listComplete = true;
    boolean complete = enumerate(open, closed, station, effort) && listComplete;
    for (int index = 0; index < loads.size(); index++) {
      loads.copySet(index, child);
      long moved = state.label()[1] + Bits.sumOfDifference(open, child, moves);
      if (limit.isEmpty() || moved + Bits.sum(child, laterMoves) <= limit.get().most) {
        offer(
            state,
            spent + Bits.sumOfDifference(open, child, cost),
            moved,
            (double) loads.key(index));
      }
    }
    return complete;
  }

  private void offer(LabelBeam.State parent, long spent, long moved, double key) {
    int closed = parent.stations() + 1;
    if (Bits.isEmpty(child)) {
      finish(new LabelBeam.State(parent, closed, child, parent.label(), 0), spent);
    } else if (closed < stations && beam.wants(key)) {
      effort.spend(bound.cost() + 20L);
      if (bound.waste(child, back() ? 0 : closed, back() ? closed : 0)
          != CompletionBound.NO_COMPLETION) {
        beam.add(parent, child, new long[] {spent, moved}, key);
      }
    }
  }

  private void finish(LabelBeam.State last, long spent) {
    if (spent <= budget) {
      budget = spent - 1;
      found =
          Arrays.stream(last.stationOf(time.length))
              .map(counted -> back() ? stations - 1 - counted : counted)
              .toArray();
    }
  }

  /** Prepares the tables of the next station, once this many are closed. */
  private void turnTo(int closed) {
    int here = back() ? stations - 1 - closed : closed;
    if (here == station) {
      return;
    }
    station = here;
    int from = back() ? 0 : here + 1;
    int to = back() ? here - 1 : stations - 1;
    boolean last = from > to;
    nextPrice = prices.price()[last ? here : back() ? to : from];
    laterGain = prices.gain(from, to);
    for (int task = 0; task < time.length; task++) {
      cost[task] = costs.at(task, here);
      laterCost[task] = costs.least(task, from, to);
      leastCost[task] = Math.min(cost[task], laterCost[task]);
      gain[task] = nextPrice[task] - MovePrices.SCALE * cost[task];
    }
    limit.ifPresent(
        kept -> {
          Arrays.setAll(moves, task -> kept.counts.at(task, here));
          Arrays.setAll(laterMoves, task -> kept.counts.least(task, from, to));
        });
    ratio = criticalRatio();
  }

  /** The gain per time of the first task that no longer fits, if the best are taken first. */
  private double criticalRatio() {
    long room = probe.target().cycle();
    for (int task : Ranking.falling(time.length, each -> gain[each] / (time[each] + 1e-9))) {
      room -= probe.windows().allows(task, station) ? time[task] : 0;
      if (room < 0) {
        return Math.max(0, (double) gain[task] / time[task]);
      }
    }
    return 0;
  }

  @Override
  protected void prepare() {
    long gains = 0;
    double surplus = 0;
    for (int place = candidates.count() - 1; place >= 0; place--) {
      int rank = candidates.rankAt(place);
      long own = gain[end.taskAt[rank]];
      gains += Math.max(0, own);
      surplus += Math.max(0, own - ratio * end.time[rank]);
      gainFrom[rank] = gains;
      surplusFrom[rank] = surplus;
    }
    spend(candidates.count());
  }

  /** Tasks that fit the room gain at most the ratio times that room, plus their surpluses. */
  @Override
  protected boolean promising(int rank) {
    double most =
        loadGain + Math.min((double) gainFrom[rank], surplusFrom[rank] + ratio * loadRoom + 1);
    return most >= (double) gainNeeded
        && isWanted(keyBase - most)
        && canAdd(rank, (int) Math.max(0, loadRoom - idleLeft), Math.min(loadRoom, room()));
  }

  @Override
  protected void count(int task, int sign) {
    loadGain += sign * gain[task];
    loadExtra += sign * (cost[task] - laterCost[task]);
    loadRoom -= sign * time[task];
  }

  @Override
  protected void visit() {
    double key = keyBase - (double) loadGain + idlePenalty * loadRoom;
    if (loadGain >= gainNeeded
        && loadExtra <= spare
        && loadRoom >= 0
        && loadRoom <= idleLeft
        && !(probe.uses(LinePruningRule.MAXIMAL_LOAD)
            && anotherFits(
                task -> cost[task] <= laterCost[task] && moves[task] <= laterMoves[task]))
        && isWanted(key)) {
      loads.add(rest(), (long) key, 0);
      listComplete &= !loads.full();
    }
  }

  /**
   * Whether a load of this key would be kept. Only a full list or beam refuses one, and the search
   * then counts as incomplete.
   */
  private boolean isWanted(double key) {
    return loads.wants((long) key) && beam.wants(key);
  }
}
