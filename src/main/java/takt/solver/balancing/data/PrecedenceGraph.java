package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.spec.balancing.Precedence;
import takt.spec.balancing.Tasks;

/**
 * An acyclic order on tasks numbered from 0, with its transitive closure and reduction. The arrays
 * that it hands out are shared and must not be changed.
 */
public final class PrecedenceGraph {

  /** The keys are weak, so a graph goes when its instance does. */
  private static final Map<Precedence, PrecedenceGraph> BUILT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final int[] order;
  private final int[][] predecessors;
  private final int[][] successors;
  private final long[][] ancestors;
  private final long[][] descendants;

  private PrecedenceGraph(
      int[] order,
      int[][] predecessors,
      int[][] successors,
      long[][] ancestors,
      long[][] descendants) {
    this.order = order;
    this.predecessors = predecessors;
    this.successors = successors;
    this.ancestors = ancestors;
    this.descendants = descendants;
  }

  /** The graph of an instance's tasks, which is built once however many methods and bounds ask. */
  public static PrecedenceGraph of(Tasks tasks) {
    return BUILT.computeIfAbsent(tasks.precedence(), PrecedenceGraph::build);
  }

  /** {@code after[j]} lists tasks that precede j. They must form no loop. */
  public static PrecedenceGraph of(int[][] after) {
    return build(new Precedence(after));
  }

  public int size() {
    return order.length;
  }

  /** Every task after its predecessors, and otherwise in the order of their numbers. */
  public int[] order() {
    return order;
  }

  /** Every task after its predecessors, and otherwise the highest priority first. */
  public int[] orderBy(double[] priority) {
    return Precedence.topologicalOrder(
        predecessors,
        successors,
        Comparator.<Integer>comparingDouble(task -> -priority[task])
            .thenComparingInt(task -> task));
  }

  /** The direct predecessors, without those that others imply. */
  public int[] predecessors(int task) {
    return predecessors[task];
  }

  public int[] successors(int task) {
    return successors[task];
  }

  /** All direct and indirect predecessors, as a bit set. */
  public long[] ancestors(int task) {
    return ancestors[task];
  }

  public long[] descendants(int task) {
    return descendants[task];
  }

  public boolean precedes(int earlier, int later) {
    return Bits.has(ancestors[later], earlier);
  }

  /** The first station that a task may move to while the others stay where they are. */
  public int earliestStation(int task, int[] stationOf) {
    int first = 0;
    for (int earlier : predecessors[task]) {
      first = Math.max(first, stationOf[earlier]);
    }
    return first;
  }

  /** The last such station, on a line that has this many. */
  public int latestStation(int task, int[] stationOf, int stations) {
    int last = stations - 1;
    for (int later : successors[task]) {
      last = Math.min(last, stationOf[later]);
    }
    return last;
  }

  /** The same tasks with every arc turned round. */
  public PrecedenceGraph reversed() {
    return new PrecedenceGraph(reversed(order), successors, predecessors, descendants, ancestors);
  }

  /** The graph as a search sees it that fills the line from the front, or else from the back. */
  public PrecedenceGraph seenFrom(boolean back) {
    return back ? reversed() : this;
  }

  /** The direct arcs among some tasks, which are renumbered by their place in {@code tasks}. */
  public PrecedenceGraph among(int[] tasks) {
    int[] number = new int[size()];
    Arrays.fill(number, -1);
    for (int i = 0; i < tasks.length; i++) {
      number[tasks[i]] = i;
    }
    int[][] after = new int[tasks.length][];
    Arrays.setAll(
        after,
        i ->
            Arrays.stream(predecessors[tasks[i]])
                .map(task -> number[task])
                .filter(task -> task >= 0)
                .toArray());
    return of(after);
  }

  private static long[][] closure(int[][] after, int[] order) {
    long[][] reached = new long[order.length][Bits.words(order.length)];
    for (int task : order) {
      for (int earlier : after[task]) {
        Bits.set(reached[task], earlier);
        addAll(reached[task], reached[earlier]);
      }
    }
    return reached;
  }

  private static int[][] reduction(int[][] after, long[][] ancestors) {
    int[][] direct = new int[after.length][];
    for (int task = 0; task < after.length; task++) {
      long[] implied = new long[Bits.words(after.length)];
      for (int earlier : after[task]) {
        addAll(implied, ancestors[earlier]);
      }
      direct[task] = Bits.difference(ancestors[task], implied);
    }
    return direct;
  }

  private static PrecedenceGraph build(Precedence precedence) {
    int[] order = precedence.order();
    long[][] ancestors = closure(precedence.after(), order);
    int[][] predecessors = reduction(precedence.after(), ancestors);
    int[][] successors = Precedence.invert(predecessors);
    return new PrecedenceGraph(
        order, predecessors, successors, ancestors, closure(successors, reversed(order)));
  }

  private static void addAll(long[] set, long[] other) {
    for (int word = 0; word < set.length; word++) {
      set[word] |= other[word];
    }
  }

  private static int[] reversed(int[] order) {
    return IntStream.range(0, order.length).map(i -> order[order.length - 1 - i]).toArray();
  }
}
