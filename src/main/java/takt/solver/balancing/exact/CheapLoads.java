package takt.solver.balancing.exact;

import java.util.Arrays;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.TaskPrices;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.PrecedenceGraph;

/**
 * The loads of the next station that cost least above their tasks' worth. It tries each set of
 * resources in turn, which fixes the cost and leaves few candidates. A partial load is abandoned
 * once a knapsack over the later ones shows that it cannot be worth enough. The knapsack's size is
 * the mean share of the models' cycles, rounded down, in which every load that fits still does. One
 * per thread.
 */
final class CheapLoads extends LoadEnumeration {
  static final int MAX_RESOURCES = 6;

  /** A station's room in the knapsack. */
  static final int COLUMNS = 96;

  private final CostAlbpData instance;
  private final PrecedenceGraph graph;
  private final long[] worth;
  private final int[] size;
  private final boolean maximalLoads;

  /** By task: the resources that it and its open ancestors need. */
  private final long[] needsUpTo;

  /** By candidate and room: the most worth that the candidates from there on can add. */
  private final long[][] most;

  private final long[][] rows;
  private final long[] used;

  private Shortlist loads = new Shortlist(1);
  private long equipment;
  private long excess;
  private int columnsLeft = COLUMNS;
  private long budget;

  CheapLoads(CostAlbpData instance, Probe probe, LineEnd end, long[] worth, boolean maximalLoads) {
    super(probe, end);
    this.instance = instance;
    this.worth = worth;
    this.maximalLoads = maximalLoads;
    graph = instance.graph().seenFrom(end.back);
    size = sizes(instance);
    needsUpTo = new long[worth.length];
    rows = new long[worth.length + 1][COLUMNS + 1];
    most = new long[worth.length + 1][];
    used = new long[worth.length + 1];
  }

  /** The sizes of the knapsack. */
  static int[] sizes(CostAlbpData instance) {
    return Arrays.stream(instance.limit().taskShares())
        .mapToInt(share -> (int) (share * COLUMNS * (1 - 1e-9)))
        .toArray();
  }

  /**
   * Fills the empty list with the loads whose key, the cost above their worth, is within the
   * budget. Returns whether it holds them all. Each is maximal among the tasks that need no further
   * resource, by {@link LinePruningRule#MAXIMAL_LOAD}.
   */
  boolean list(long[] open, long most, Shortlist list, Effort effort) {
    loads = list;
    budget = most;
    gather(open, -1, 0, effort);
    long wanted = findNeeds(open);
    boolean complete = true;
    equipment = 0;
    do {
      excess = TaskPrices.UNIT * instance.cost(equipment);
      complete &= excess - worthOfAllowed() > budget || enumerateGathered(effort);
      effort.spend(candidates.count() / 8 + 1);
      equipment = (equipment - wanted) & wanted;
    } while (equipment != 0);
    return complete && !list.full();
  }

  @Override
  protected void prepare() {
    most[candidates.count()] = rows[worth.length];
    for (int place = candidates.count() - 1; place >= 0; place--) {
      int task = end.taskAt[candidates.rankAt(place)];
      most[place] = most[place + 1];
      if (allows(task)) {
        most[place] = rows[place];
        addItem(most[place + 1], most[place], size[task], worth[task]);
        spend(COLUMNS / 16);
      }
    }
  }

  @Override
  protected boolean promising(int rank) {
    return excess - most[candidates.placeOf(rank)][columnsLeft] <= budget;
  }

  @Override
  protected boolean passesOver(int rank) {
    return !allows(end.taskAt[rank]);
  }

  @Override
  protected void count(int task, int sign) {
    excess -= sign * worth[task];
    columnsLeft -= sign * size[task];
    if (sign > 0) {
      used[size()] = used[size() - 1] | instance.needs(task);
    }
  }

  @Override
  protected void visit() {
    if (excess <= budget
        && size() > 0
        && used[size()] == equipment
        && !(maximalLoads && anotherFits(this::allows))) {
      loads.add(rest(), excess, 0);
      budget = loads.full() ? loads.worstKey() - 1 : budget;
    }
  }

  private boolean allows(int task) {
    return (needsUpTo[task] & ~equipment) == 0;
  }

  /** Returns the resources that any candidate needs. */
  private long findNeeds(long[] open) {
    long any = 0;
    for (int place = 0; place < candidates.count(); place++) {
      int task = end.taskAt[candidates.rankAt(place)];
      needsUpTo[task] = instance.needs(task);
      for (int earlier : graph.predecessors(task)) {
        needsUpTo[task] |= Bits.has(open, earlier) ? needsUpTo[earlier] : 0;
      }
      any |= needsUpTo[task];
    }
    return any;
  }

  private long worthOfAllowed() {
    long sum = 0;
    for (int place = 0; place < candidates.count(); place++) {
      int task = end.taskAt[candidates.rankAt(place)];
      sum += allows(task) ? worth[task] : 0;
    }
    return sum;
  }

  private static void addItem(long[] without, long[] with, int size, long gain) {
    System.arraycopy(without, 0, with, 0, Math.min(size, with.length));
    for (int room = size; room < with.length; room++) {
      with[room] = Math.max(without[room], without[room - size] + gain);
    }
  }
}
