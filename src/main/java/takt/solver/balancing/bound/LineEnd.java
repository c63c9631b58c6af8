package takt.solver.balancing.bound;

import java.util.Arrays;
import takt.search.Bits;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Target;

/**
 * A probe as seen from the front or the back of the line, with the tasks renumbered by rank: the
 * order in which loads are enumerated, which respects precedence. Immutable.
 */
public final class LineEnd {
  /** More dominating tasks per task than this cost more to test than they prune. */
  private static final int MAX_DOMINATORS = 48;

  public final boolean back;
  final PrecedenceGraph graph;
  public final int[] taskAt;

  // All indexed by rank, and holding ranks.
  public final int[] time;
  final int[][] predecessors;
  final int[][] successors;

  /** The last station that each task may stand in, counted from this end. */
  public final int[] deadline;

  /** The tasks that dominate each task under Jackson's rule, the shortest first. */
  public final int[][] dominators;

  /** Tasks of higher {@code priority} are tried first, as far as precedence allows. */
  public LineEnd(Probe probe, boolean back, double[] priority) {
    Target target = probe.target();
    this.back = back;
    graph = target.graph().seenFrom(back);
    taskAt = graph.orderBy(priority);
    int count = taskAt.length;
    int[] rankOf = new int[count];
    for (int rank = 0; rank < count; rank++) {
      rankOf[taskAt[rank]] = rank;
    }
    time = new int[count];
    deadline = new int[count];
    predecessors = new int[count][];
    successors = new int[count][];
    for (int rank = 0; rank < count; rank++) {
      int task = taskAt[rank];
      time[rank] = target.time()[task];
      deadline[rank] =
          back
              ? target.stations() - 1 - probe.windows().first()[task]
              : probe.windows().last()[task];
      predecessors[rank] = ranks(graph.predecessors(task), rankOf);
      successors[rank] = ranks(graph.successors(task), rankOf);
    }
    dominators =
        probe.uses(LinePruningRule.JACKSON) ? findDominators(probe, rankOf) : new int[count][0];
  }

  /** The end that tries the longest tasks first. */
  public static LineEnd longestFirst(Probe probe, boolean back) {
    return new LineEnd(probe, back, probe.lengths());
  }

  /**
   * The most idle time, up to {@code idle}, with which a load that holds a task is too full for a
   * dominator to take its place. Only the ready ones that rank below {@code below} count.
   */
  public int idleUnderDominators(int rank, long[] ready, int below, int idle) {
    for (int strong : dominators[rank]) {
      int extra = time[strong] - time[rank];
      if (extra > idle) {
        break;
      }
      if (strong < below && Bits.has(ready, strong)) {
        return extra - 1;
      }
    }
    return idle;
  }

  private static int[] ranks(int[] tasks, int[] rankOf) {
    int[] ranks = new int[tasks.length];
    Arrays.setAll(ranks, i -> rankOf[tasks[i]]);
    return ranks;
  }

  private int[][] findDominators(Probe probe, int[] rankOf) {
    int[] byTime = ranks(probe.target().longestFirst(), rankOf);
    int[][] found = new int[byTime.length][];
    int[] list = new int[MAX_DOMINATORS];
    int lastAsLong = 0;
    for (int place = 0; place < byTime.length; place++) {
      int rank = byTime[place];
      while (lastAsLong + 1 < byTime.length && time[byTime[lastAsLong + 1]] >= time[rank]) {
        lastAsLong++;
      }
      int size = 0;
      for (int i = lastAsLong; i >= 0 && size < list.length; i--) {
        if (dominates(byTime[i], rank, probe)) {
          list[size++] = byTime[i];
        }
      }
      found[rank] = Arrays.copyOf(list, size);
    }
    return found;
  }

  /**
   * Jackson's rule (1956). Let a line have the weak task in this station and the strong one, which
   * is ready and no shorter, in a later one. If the strong one fits here in its place, swapping
   * them keeps the line valid: the later station gets no fuller, and every successor of the weak
   * task follows the strong one anyway. The weak task must be allowed in every station. Tasks that
   * dominate each other are ordered by rank, so swaps cannot go in circles.
   */
  private boolean dominates(int strong, int weak, Probe probe) {
    if (strong == weak
        || !covers(strong, weak, probe)
        || graph.precedes(taskAt[strong], taskAt[weak])) {
      return false;
    }
    return time[strong] > time[weak] || strong < weak || !covers(weak, strong, probe);
  }

  private boolean covers(int strong, int weak, Probe probe) {
    long[] descendants = graph.descendants(taskAt[strong]);
    for (int successor : graph.successors(taskAt[weak])) {
      if (!Bits.has(descendants, successor)) {
        return false;
      }
    }
    return !probe.confines(taskAt[weak]) && probe.limit().canReplace(taskAt[weak], taskAt[strong]);
  }
}
