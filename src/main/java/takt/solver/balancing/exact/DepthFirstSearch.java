package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.List;
import takt.core.SearchStatus;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.Completion;
import takt.solver.balancing.bound.CompletionBound;
import takt.solver.balancing.bound.FailedStates;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.Target;

/** Branch, bound and remember, depth first with the fullest load first. One per thread. */
final class DepthFirstSearch {
  private final int words;
  private final long memoryBytes;
  private final FailedStates failed;
  private final boolean placed;
  private final long[] placedState;
  private boolean worstFirst;

  /** For targets with the tasks, the rules and the kind of limit of this one. */
  public DepthFirstSearch(Target like, long memoryBytes) {
    this(like.tasks(), like.hasRules(), memoryBytes);
  }

  /** For states of so many items. They are {@code placed} if it matters which stations are left. */
  DepthFirstSearch(int items, boolean placed, long memoryBytes) {
    this.words = Bits.words(items);
    this.memoryBytes = memoryBytes;
    this.placed = placed;
    placedState = new long[words + 1];
    failed = new FailedStates(placed ? Long.SIZE * placedState.length : items, memoryBytes);
  }

  /**
   * From now on it tries the worst load first, so as to share a proof with a search that starts
   * with the best.
   */
  void takeWorstFirst() {
    worstFirst = true;
  }

  /** A node with more than {@code maxLoads} loads keeps the least idle, and proves nothing. */
  public LineSearchResult search(
      Probe probe, List<? extends LoadSource> ends, int maxLoads, Effort effort) {
    return search(probe, probe.target().cycle(), ends, maxLoads, effort);
  }

  /**
   * The same where the cycle time does not order the targets; see {@link ProbedLine#capacityRank}.
   */
  public LineSearchResult search(
      Probe probe,
      long capacityRank,
      List<? extends LoadSource> ends,
      int maxLoads,
      Effort effort) {
    return search(probe, new CompletionBound(probe), capacityRank, ends, maxLoads, effort);
  }

  /** The same for any states. The line that it finds has a station for each of their items. */
  LineSearchResult search(
      Probe probe,
      Completion bound,
      long capacityRank,
      List<? extends LoadSource> ends,
      int maxLoads,
      Effort effort) {
    if (probe.refuted()) {
      return LineSearchResult.none(true, 0);
    }
    long affordable = memoryBytes / 2 / Shortlist.bytesPerEntry(words) / probe.target().stations();
    return new Descent(
            probe,
            bound,
            capacityRank,
            ends,
            (int) Math.max(2, Math.min(maxLoads, affordable)),
            effort)
        .run();
  }

  /** One search of one target. */
  private final class Descent {
    private final LoadSource[] ends;
    private final int maxLoads;
    private final Effort effort;
    private final Completion bound;
    private final boolean remembers;

    private final int stations;
    private final long capacityRank;

    // By depth: the open tasks, the loads to try, and the end that they go to.
    private final long[][] open;
    private final Shortlist[] loads;
    private final int[] endUsed;

    private Shortlist spare = new Shortlist(words);
    private boolean listComplete;
    private int lineLength;

    Descent(
        Probe probe,
        Completion bound,
        long capacityRank,
        List<? extends LoadSource> ends,
        int maxLoads,
        Effort effort) {
      this.ends = ends.toArray(LoadSource[]::new);
      this.maxLoads = maxLoads;
      this.effort = effort;
      this.bound = bound;
      remembers = probe.uses(LinePruningRule.MEMORY);
      stations = probe.target().stations();
      this.capacityRank = capacityRank;
      open = new long[stations + 1][words];
      open[0] = bound.start();
      loads = new Shortlist[stations];
      Arrays.setAll(loads, depth -> new Shortlist(words));
      endUsed = new int[stations];
    }

    LineSearchResult run() {
      SearchStatus status = explore(0, 0);
      return status == SearchStatus.SOLVED
          ? LineSearchResult.found(line())
          : LineSearchResult.none(status == SearchStatus.INFEASIBLE, 0);
    }

    private SearchStatus explore(int front, int back) {
      int depth = front + back;
      if (Bits.isEmpty(open[depth])) {
        lineLength = depth;
        return SearchStatus.SOLVED;
      }
      if (depth == stations || hasFailed(front, back) || hasNoCompletion(front, back)) {
        return SearchStatus.INFEASIBLE;
      }
      branch(front, back);
      boolean complete = listComplete;
      boolean atBack = ends[endUsed[depth]].back();
      for (int i = 0; i < loads[depth].size(); i++) {
        if (effort.exhausted()) {
          return SearchStatus.UNKNOWN;
        }
        loads[depth].copySet(worstFirst ? loads[depth].size() - 1 - i : i, open[depth + 1]);
        SearchStatus status = atBack ? explore(front, back + 1) : explore(front + 1, back);
        if (status == SearchStatus.SOLVED) {
          return status;
        }
        complete &= status == SearchStatus.INFEASIBLE;
      }
      if (complete && remembers) {
        failed.add(state(front, back), stations - depth, capacityRank);
        bound.fail(open[depth], front, back);
      }
      return complete ? SearchStatus.INFEASIBLE : SearchStatus.UNKNOWN;
    }

    private boolean hasFailed(int front, int back) {
      effort.spend(8);
      return failed.holds(state(front, back), stations - front - back, capacityRank);
    }

    /**
     * The open tasks, and where tasks have allowed stations also the first station that is left.
     */
    private long[] state(int front, int back) {
      if (!placed) {
        return open[front + back];
      }
      System.arraycopy(open[front + back], 0, placedState, 0, words);
      placedState[words] = front;
      return placedState;
    }

    private boolean hasNoCompletion(int front, int back) {
      effort.spend(bound.cost());
      return bound.waste(open[front + back], front, back) == Completion.NO_COMPLETION;
    }

    /** Lists the loads at the end that has fewest, trying first the end that was chosen last. */
    private void branch(int front, int back) {
      int depth = front + back;
      loads[depth].reset(maxLoads);
      listComplete = propose(ends[endUsed[depth]], front, back, loads[depth]);
      if (ends.length == 2 && loads[depth].size() > 1) {
        spare.reset(loads[depth].size());
        if (propose(ends[1 - endUsed[depth]], front, back, spare)) {
          Shortlist shorter = spare;
          spare = loads[depth];
          loads[depth] = shorter;
          endUsed[depth] = 1 - endUsed[depth];
          listComplete = true;
        }
      }
      loads[depth].sort();
    }

    private boolean propose(LoadSource end, int front, int back, Shortlist list) {
      return end.propose(
          open[front + back], end.back() ? back : front, stations - front - back, list, effort);
    }

    private int[] line() {
      int[] stationOf = new int[bound.items()];
      int front = 0;
      int back = stations - 1;
      for (int depth = 0; depth < lineLength; depth++) {
        int station = ends[endUsed[depth]].back() ? back-- : front++;
        for (int task : Bits.difference(open[depth], open[depth + 1])) {
          stationOf[task] = station;
        }
      }
      return stationOf;
    }
  }
}
