package takt.spec.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The precedence relations of tasks numbered from 0, as they were stated. The arrays that it hands
 * out are shared and must not be changed.
 */
public final class Precedence {
  private final int[][] after;
  private final int[] order;

  /** {@code after[j]} lists tasks that precede j; repeated and implied relations are harmless. */
  public Precedence(int[][] after) {
    this.after = after;
    order = topologicalOrder(after, invert(after), Comparator.naturalOrder());
  }

  /** By task, the tasks that were stated to precede it. */
  public int[][] after() {
    return after;
  }

  /**
   * Every task after its predecessors, and otherwise in the order of their numbers. It leaves out
   * the tasks on or behind a loop.
   */
  public int[] order() {
    return order;
  }

  /**
   * Tasks of which each must come before the next, and the last before the first; empty if there is
   * no such loop.
   */
  public List<Integer> loop() {
    BitSet unordered = new BitSet();
    unordered.set(0, after.length);
    Arrays.stream(order).forEach(unordered::clear);
    if (unordered.isEmpty()) {
      return List.of();
    }
    // Each task that could not be ordered waits for another such task, so a path back must repeat.
    Set<Integer> path = new LinkedHashSet<>();
    int task = unordered.nextSetBit(0);
    while (path.add(task)) {
      task = Arrays.stream(after[task]).filter(unordered::get).findFirst().orElseThrow();
    }
    List<Integer> loop = new ArrayList<>(path);
    loop = loop.subList(loop.indexOf(task), loop.size());
    Collections.reverse(loop);
    Collections.rotate(loop, 1);
    return loop;
  }

  /** Every task after its predecessors, and otherwise the least under {@code first}. */
  public static int[] topologicalOrder(
      int[][] predecessors, int[][] successors, Comparator<Integer> first) {
    int[] waiting = Arrays.stream(predecessors).mapToInt(tasks -> tasks.length).toArray();
    PriorityQueue<Integer> ready = new PriorityQueue<>(first);
    IntStream.range(0, waiting.length).filter(task -> waiting[task] == 0).forEach(ready::add);
    int[] order = new int[waiting.length];
    int size = 0;
    while (!ready.isEmpty()) {
      int task = ready.remove();
      order[size++] = task;
      for (int next : successors[task]) {
        if (--waiting[next] == 0) {
          ready.add(next);
        }
      }
    }
    return Arrays.copyOf(order, size);
  }

  /** The successors of each task, from the predecessors of each. */
  public static int[][] invert(int[][] arcs) {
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
}
