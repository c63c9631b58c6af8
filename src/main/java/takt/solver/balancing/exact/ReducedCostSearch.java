package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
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
 * Adds to the LP's bound on the cost what the order of the stations forces, which the LP ignores. A
 * pass is the dynamic program of {@link CostSearch}, cut to the partial lines whose reduced costs
 * stay within a budget. If it finds no line, every line exceeds that budget.
 *
 * <p>A pass also learns how much reduced cost a line must have by the time that its stations at one
 * end hold tasks of a given total size. A pass from the other end counts that for the tasks that it
 * has left open, so two passes that each get only a little way add up. Dominance does not spoil
 * this: moving a task up, or reaching a set more cheaply, gives a line that costs no more and has
 * placed no less, at no more reduced cost. All of this speaks only of lines below the cost to beat,
 * which may not rise from pass to pass. Plant rules only remove lines, so its bounds hold under
 * them, but its lines may break them. One per thread.
 */
final class ReducedCostSearch {
  private static final int MAX_LOADS = 1 << 20;

  private final CostAlbpData instance;
  private final TaskPrices prices;
  private final Set<LinePruningRule> rules;
  private final long memory;
  private final CostCompletion completion;
  private final int[] size;
  private final int totalSize;

  /**
   * By end, and by the size of the tasks that its stations are to reach: their least reduced cost.
   */
  private final long[][] leastUpTo;

  ReducedCostSearch(
      CostAlbpData instance, TaskPrices prices, Set<LinePruningRule> rules, long memory) {
    this.instance = instance;
    this.prices = prices;
    this.rules = rules;
    this.memory = memory;
    completion = new CostCompletion(instance);
    size = CheapLoads.sizes(instance);
    totalSize = Arrays.stream(size).sum();
    leastUpTo = new long[2][totalSize + 1];
  }

  /** The best line below {@code toBeat} whose reduced costs add up to at most the budget. */
  LineSearchResult pass(boolean back, long budget, long toBeat, Effort effort) {
    return new Pass(back, budget, toBeat, effort).run();
  }

  private final class Pass {
    private final boolean back;
    private final long budget;
    private final Effort effort;
    private final CheapLoads cheapLoads;
    private final LabelBeam beam;
    private final long[] child = Bits.all(size.length);
    private final Shortlist loads = new Shortlist(child.length);
    private final StateTable cheapest = new StateTable(child.length, memory / 16);
    private final long total = prices.total();
    private final long[] farEnd;

    /** By the size of the tasks placed: the least reduced cost of a state. */
    private final long[] reached = new long[totalSize + 1];

    private long toBeat;
    private int @Nullable [] found;

    Pass(boolean back, long budget, long toBeat, Effort effort) {
      this.back = back;
      this.budget = budget;
      this.toBeat = toBeat;
      this.effort = effort;
      Probe probe = Probe.of(instance.target(size.length).withoutRules(), Set.of());
      double[] priority = Arrays.stream(prices.worth()).asDoubleStream().toArray();
      cheapLoads =
          new CheapLoads(
              instance,
              probe,
              new LineEnd(probe, back, priority),
              prices.worth(),
              rules.contains(LinePruningRule.MAXIMAL_LOAD));
      cheapLoads.limitSteps(Math.min(effort.limit(), 1 << 22));
      beam =
          new LabelBeam(
              size.length,
              new LabelBeam.Pass(back, Integer.MAX_VALUE, MAX_LOADS, rules, 4 * memory));
      farEnd = leastUpTo[back ? 0 : 1];
      Arrays.fill(reached, Long.MAX_VALUE);
    }

    LineSearchResult run() {
      boolean complete = beam.search(Bits.all(size.length), new long[] {0}, this::expand, effort);
      if (complete && found == null) {
        learn();
      }
      return new LineSearchResult(Optional.ofNullable(found), complete, 0);
    }

    /** A partial line that was cut off had used more than the budget less all of the far end's. */
    private void learn() {
      long[] own = leastUpTo[back ? 1 : 0];
      long least = budget + 1 - farEnd[totalSize];
      for (int placed = totalSize; placed > 0; placed--) {
        least = Math.min(least, reached[placed]);
        own[placed] = Math.max(own[placed], least);
      }
    }

    /** A state's label is its reduced cost. */
    private boolean expand(LabelBeam.State state) {
      int openSize = (int) Bits.sum(state.open(), size);
      long left = budget - state.label()[0] - farEnd[Math.max(0, openSize - CheapLoads.COLUMNS)];
      loads.reset(MAX_LOADS);
      boolean complete = cheapLoads.list(state.open(), left, loads, effort);
      effort.spend(16L * loads.size());
      for (int index = 0; index < loads.size(); index++) {
        loads.copySet(index, child);
        offer(state, state.label()[0] + loads.key(index));
      }
      return complete;
    }

    private void offer(LabelBeam.State state, long reduced) {
      long known = rules.contains(LinePruningRule.MEMORY) ? cheapest.get(child) : 0;
      if (known != 0 && known <= reduced + 1) {
        return;
      }
      int openSize = (int) Bits.sum(child, size);
      long cost = (reduced + total - Bits.sum(child, prices.worth())) / TaskPrices.UNIT;
      effort.spend(20 + completion.steps());
      if (reduced + farEnd[openSize] > budget || cost + completion.least(child) >= toBeat) {
        return;
      } else if (Bits.isEmpty(child)) {
        toBeat = cost;
        found = state.finishedLine(size.length, back);
        return;
      }
      cheapest.put(child, reduced + 1);
      reached[totalSize - openSize] = Math.min(reached[totalSize - openSize], reduced);
      beam.add(state, child, new long[] {reduced}, (double) reduced);
    }
  }
}
