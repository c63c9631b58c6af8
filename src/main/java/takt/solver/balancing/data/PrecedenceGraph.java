package takt.solver.balancing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import takt.search.Bits;

/**
 * An acyclic order on tasks numbered from 0, with its transitive closure and reduction. The arrays
 * that it hands out are shared and must not be changed.
 */
public final class PrecedenceGraph {
  /** The tasks lie on a loop; each one must come before the next, and the last before the first. */
  public static final class LoopException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final int[] tasks;

    LoopException(int[] tasks) {
      super("precedence loop " + Arrays.toString(tasks));
      this.tasks = tasks;
    }

    public int[] tasks() {
      return tasks.clone();
    }
  }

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

  /** {@code after[j]} lists tasks that precede j; repeated and implied arcs are harmless. */
  public static PrecedenceGraph of(int[][] after) {
    int[] order = topologicalOrder(after, invert(after), Comparator.naturalOrder());
    if (order.length < after.length) {
      throw new LoopException(findLoop(after, order));
    }
    long[][] ancestors = closure(after, order);
    int[][] predecessors = reduction(after, ancestors);
    int[][] successors = invert(predecessors);
    return new PrecedenceGraph(
        order, predecessors, successors, ancestors, closure(successors, reversed(order)));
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
    return topologicalOrder(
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

  /** The same tasks with every arc turned round. */
  public PrecedenceGraph reversed() {
    return new PrecedenceGraph(reversed(order), successors, predecessors, descendants, ancestors);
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

  private static int[] topologicalOrder(int[][] after, int[][] before, Comparator<Integer> first) {
    int[] waiting = Arrays.stream(after).mapToInt(tasks -> tasks.length).toArray();
    PriorityQueue<Integer> ready = new PriorityQueue<>(first);
    IntStream.range(0, after.length).filter(task -> waiting[task] == 0).forEach(ready::add);
    int[] order = new int[after.length];
    int size = 0;
    while (!ready.isEmpty()) {
      int task = ready.remove();
      order[size++] = task;
      for (int next : before[task]) {
        if (--waiting[next] == 0) {
          ready.add(next);
        }
      }
    }
    return Arrays.copyOf(order, size);
  }

  /**
   * Each task that could not be ordered waits for another such task, so a walk back must repeat.
   */
  private static int[] findLoop(int[][] after, int[] ordered) {
    long[] stuck = Bits.all(after.length);
    Arrays.stream(ordered).forEach(task -> Bits.clear(stuck, task));
    Set<Integer> walk = new LinkedHashSet<>();
    int task = Bits.next(stuck, 0);
    while (walk.add(task)) {
      task =
          Arrays.stream(after[task])
              .filter(earlier -> Bits.has(stuck, earlier))
              .findFirst()
              .orElseThrow();
    }
    List<Integer> loop = new ArrayList<>(walk);
    loop = loop.subList(loop.indexOf(task), loop.size());
    Collections.reverse(loop);
    Collections.rotate(loop, 1);
    return loop.stream().mapToInt(Integer::intValue).toArray();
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

  private static void addAll(long[] set, long[] other) {
    for (int word = 0; word < set.length; word++) {
      set[word] |= other[word];
    }
  }

  private static int[][] invert(int[][] arcs) {
    int[] count = new int[arcs.length];
    Arrays.stream(arcs).flatMapToInt(Arrays::stream).forEach(task -> count[task]++);
    int[][] inverse = new int[arcs.length][];
    Arrays.setAll(inverse, task -> new int[count[task]]);
    for (int task = arcs.length - 1; task >= 0; task--) {
      for (int other : arcs[task]) {
        inverse[other][--count[other]] = task;
      }
    }
    return inverse;
  }

  private static int[] reversed(int[] order) {
    return IntStream.range(0, order.length).map(i -> order[order.length - 1 - i]).toArray();
  }
}
