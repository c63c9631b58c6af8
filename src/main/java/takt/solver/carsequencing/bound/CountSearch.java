package takt.solver.carsequencing.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.search.PackedCounts;
import takt.search.Shortlist;
import takt.search.StateTable;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.PathWeights;
import takt.solver.carsequencing.data.TailGraph;
import takt.solver.carsequencing.data.Tails;

/**
 * Dynamic programming over positions, as a beam search. A state is the cars left of each type and
 * the options' tails. States are pruned by the rules of {@link Pruning}, and only the most
 * promising {@code width} go on. If the width never cut a state, the search is complete. An object
 * serves one search. A frozen position has one state, so the search branches only after the last.
 *
 * <p>It has its own loop over the levels, in place of a {@link takt.search.BoundedDp}. On that one
 * it is about as fast, but mostly finds other sequences: this loop expands states in the exact
 * order of their ranks and lets the earlier of two equals win, while that one orders them roughly
 * and breaks ties in another way.
 */
public final class CountSearch {
  /**
   * How states are ranked beside their bound.
   *
   * @param levelness the weight of the squared distance from using each type at an even pace
   * @param pressure the weight of how full the options' remaining capacities are
   * @param weights fitted on the guide's graph. They take the place of the bound and set the pace,
   *     so that the rank estimates the logarithm of the number of completions.
   */
  public record Style(double levelness, double pressure, @Nullable PathWeights weights) {}

  private record Step(@Nullable Step parent, int type) {}

  private static final int KEY_UNIT = 1 << 20;

  // A state is identified by its tails and then its counts. Two more words hold its cost and its
  // node in the graph of the priced paths.
  private static final int TAILS = 0;
  private static final int COUNTS = 1;

  private final Goal goal;
  private final CarTypes carTypes;
  private final Tails tails;
  private final PricedPaths paths;
  private final int[] guideType;
  private final Style style;
  private final Effort effort;
  private final RelaxationSettings settings;
  private final boolean usesPrices;
  private final boolean usesCapacity;
  private final boolean merges;
  private final int[][][] freeCapacity;
  private final int frozen;

  /** By type: the cars that are not frozen, and its even share of the positions that they take. */
  private final int[] open;

  private final double[] pace;
  private final PackedCounts packing;
  private final int words;
  private final StateTable cheapestSeen;

  // The state that is being expanded.
  private final long[] state;
  private final long[] child;
  private final long[] identity;
  private final int[] left;
  private final int[] leftWithout;

  /** By the guide's type; negative if there is none. */
  private final int[] nextNode;

  private long priceLeft;

  /** The part of the rank that the counts decide, if no car took the position. */
  private double countsRank;

  private Shortlist level;
  private Shortlist next;
  private boolean complete = true;

  private CountSearch(Goal goal, Tails tails, PathRelaxation guide, Style style, Effort effort) {
    this.goal = goal;
    settings = guide.settings();
    this.tails = tails;
    this.style = style;
    this.effort = effort;
    usesPrices = settings.uses(Pruning.PRICES);
    usesCapacity = settings.uses(Pruning.CAPACITY);
    merges = settings.uses(Pruning.MERGING);
    carTypes = goal.carTypes();
    paths = guide.guidingPaths(effort);
    guideType = carTypes.typesIn(guide.carTypes());
    freeCapacity =
        IntStream.range(0, carTypes.rules().size())
            .mapToObj(option -> tails.automaton(option).freeCapacity(goal.length()))
            .toArray(int[][][]::new);
    frozen = goal.frozenCount();
    open = carTypes.demands();
    Arrays.setAll(open, type -> open[type] - carTypes.frozenOf(type));
    double[] used =
        IntStream.range(0, carTypes.count())
            .mapToDouble(type -> open[type] * guide.shareInMix(guideType[type]))
            .toArray();
    double total = Math.max(1, Arrays.stream(used).sum());
    pace = Arrays.stream(used).map(cars -> cars / total).toArray();
    packing = new PackedCounts(carTypes.demands(), COUNTS);
    words = packing.end();
    cheapestSeen = new StateTable(words, settings.memory() / 32);
    state = new long[words + 2];
    child = new long[words + 2];
    identity = new long[words];
    left = new int[carTypes.count()];
    leftWithout = new int[carTypes.rules().size()];
    nextNode = new int[guide.carTypes().count()];
    level = new Shortlist(words + 2);
    next = new Shortlist(words + 2);
  }

  /** Nothing if the options' windows are too long. The guide relaxes the goal, and serves it. */
  public static Optional<CountSearch> of(
      Goal goal, PathRelaxation guide, Style style, Effort effort) {
    return Tails.of(goal).map(tails -> new CountSearch(goal, tails, guide, style, effort));
  }

  /** Whether the goal's windows are short enough. */
  public static boolean takes(Goal goal) {
    return Tails.of(goal).isPresent();
  }

  /** The greatest width that fits a sixteenth of the run's memory. */
  private int widest() {
    return (int)
        Math.min(
            1 << 22,
            settings.memory() / 16 / (400 + 8L * goal.carTypes().count() + 4L * goal.length()));
  }

  /**
   * Searches with this width, or the widest that fits, and hands over the types of the sequence if
   * it finds one.
   */
  public SearchStatus search(int width, Consumer<int[]> found) {
    packing.pack(carTypes.demands(), state);
    level.reset(1);
    level.add(state, 0, 0);
    @Nullable Step[] steps = new @Nullable Step[1];
    for (int position = 0; position < goal.length(); position++) {
      next.reset(Math.min(width, widest()));
      cheapestSeen.clear();
      for (int index = 0; index < level.size(); index++) {
        if (effort.exhausted()) {
          return SearchStatus.UNKNOWN;
        }
        expand(index, position);
      }
      if (next.size() == 0) {
        return complete ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN;
      }
      steps = advance(steps);
    }
    found.accept(types(steps[0], goal.length()));
    return SearchStatus.SOLVED;
  }

  private void expand(int index, int position) {
    level.copySet(index, state);
    effort.spend(10 + 2L * carTypes.count());
    unpack(position);
    findNextNodes((int) state[words + 1]);
    for (int type = 0; type < left.length; type++) {
      boolean available =
          position < frozen ? type == carTypes.frozenType(position) : left[type] > 0;
      if (available && nextNode[guideType[type]] >= 0) {
        consider(index, type, position);
      }
    }
  }

  /** The guide relaxes the goal, so a car for which it has no arc breaks a hard rule. */
  private void findNextNodes(int node) {
    TailGraph graph = paths.graph();
    Arrays.fill(nextNode, -1);
    for (int arc = graph.firstArc()[node]; arc < graph.firstArc()[node + 1]; arc++) {
      nextNode[graph.type()[arc]] = graph.head()[arc];
    }
  }

  private void unpack(int position) {
    Arrays.fill(leftWithout, carTypes.cars() - position);
    priceLeft = 0;
    countsRank = 0;
    for (int type = 0; type < left.length; type++) {
      left[type] = packing.count(state, type);
      priceLeft += (long) left[type] * paths.price(guideType[type]);
      countsRank += rankOf(type, left[type], position);
      for (long options = carTypes.options(type); options != 0; options &= options - 1) {
        leftWithout[Long.numberOfTrailingZeros(options)] -= left[type];
      }
    }
  }

  /** What it adds to the rank that this many cars of a type are left after a position. */
  private double rankOf(int type, int cars, int position) {
    PathWeights weights = style.weights();
    if (weights == null) {
      double lead = open[type] - cars - pace[type] * (position + 1 - frozen);
      return style.levelness() * lead * lead;
    }
    return cars * weights.ofType(type)
        + style.levelness() * weights.deviation(type, cars, goal.length() - position - 1);
  }

  private void consider(int parent, int type, int position) {
    long after = tails.after(state[TAILS], type);
    if (after == Tails.FORBIDDEN) {
      return;
    }
    effort.spend(2 + leftWithout.length);
    int toCome = goal.length() - position - 1;
    long cost =
        state[words]
            + (goal.hard()
                ? 0
                : tails.cost(state[TAILS], type) + (toCome == 0 ? tails.finalCost(after) : 0));
    int node = nextNode[guideType[type]];
    int cheapest = toCome == 0 ? 0 : paths.cheapest(toCome, node);
    double bound =
        cost + (double) (cheapest - priceLeft + paths.price(guideType[type])) / paths.scale();
    if (cost > goal.budget()
        || ((cheapest >= PricedPaths.NO_PATH || bound > goal.budget()) && usesPrices)) {
      return;
    }
    double pressure = toCome == 0 ? 0 : pressure(after, type, toCome, goal.budget() - cost);
    if (pressure < 0) {
      return;
    }
    PathWeights weights = style.weights();
    double counts =
        countsRank - rankOf(type, left[type], position) + rankOf(type, left[type] - 1, position);
    double onward = weights == null ? bound : -weights.ofNode(node);
    long key = (long) (KEY_UNIT * (onward + counts + style.pressure() * pressure));
    if (!next.wants(key)) {
      complete = false;
      return;
    }
    System.arraycopy(state, 0, child, 0, words);
    child[TAILS] = after;
    packing.takeOne(child, type);
    child[words] = cost;
    child[words + 1] = node;
    offer(key, parent * left.length + type);
  }

  /**
   * How full the options' capacities are, or -1 if too many are overfull for the budget that is
   * left. Once the cars without an option run out, the rest must have it, and any car beyond the
   * option's free capacity costs at least the rule's weight.
   */
  private double pressure(long after, int type, int toCome, long budgetLeft) {
    double pressure = 0;
    long unavoidable = 0;
    for (int option = 0; option < leftWithout.length; option++) {
      int needed = Math.max(0, toCome - leftWithout[option] + (carTypes.has(type, option) ? 0 : 1));
      int spare = freeCapacity[option][toCome][tails.stateOf(after, option)] - needed;
      unavoidable += spare < 0 ? carTypes.rules().get(option).weight() : 0;
      pressure += 1.0 / (1 + Math.max(0, spare));
    }
    return unavoidable > budgetLeft && usesCapacity ? -1 : pressure;
  }

  private void offer(long key, int origin) {
    effort.spend(12);
    System.arraycopy(child, 0, identity, 0, words);
    long seen = cheapestSeen.get(identity);
    if (seen == 0 || child[words] + 1 < seen || !merges) {
      cheapestSeen.put(identity, child[words] + 1);
      complete &= !next.full();
      next.add(child, key, origin);
    }
  }

  private @Nullable Step[] advance(@Nullable Step[] steps) {
    next.sort();
    @Nullable Step[] longer = new @Nullable Step[next.size()];
    for (int index = 0; index < longer.length; index++) {
      longer[index] = new Step(steps[next.tag(index) / left.length], next.tag(index) % left.length);
    }
    effort.spend(12L * longer.length);
    Shortlist done = level;
    level = next;
    next = done;
    return longer;
  }

  private static int[] types(@Nullable Step last, int length) {
    int[] types = new int[length];
    int position = length;
    for (Step step = last; step != null; step = step.parent()) {
      types[--position] = step.type();
    }
    return types;
  }
}
