package takt.search;

import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Best-first search of a {@link Graph}. It expands at most a window of states per level, and what
 * it leaves out leaves its bound behind, so it always ends with a valid bound.
 */
public final class AStar implements Graph.Moves {
  /** A window that never cuts. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private static final int MEMORY_SHARE = 4;
  private static final int FIELDS = 3;
  private static final int FIRST_CAPACITY = 256;

  private final Graph graph;
  private final int words;
  private final int width;
  private final LongSupplier cutoffs;
  private final int mostNodes;
  private final int[] expanded;
  private final StateTable numbers;
  private final long[] key;
  private long[] states = new long[0];
  private long[] costs = new long[0];
  private long[] bounds = new long[0];

  /** The parent, the move and the level of each node. */
  private int[] links = new int[0];

  private int[] heap = new int[0];
  private int nodes;
  private int open;
  private int parent = -1;
  private long cutoff = Long.MAX_VALUE;
  private long dropped = Long.MAX_VALUE;
  private boolean cut;

  private AStar(Graph graph, int width, LongSupplier cutoffs, long memory) {
    this.graph = graph;
    this.width = width;
    this.cutoffs = cutoffs;
    words = graph.words();
    mostNodes = mostNodes(graph, memory);
    expanded = new int[graph.depth() + 1];
    numbers = new StateTable(words, Long.MAX_VALUE);
    key = new long[words];
  }

  /**
   * Searches for a path below the cut-off, which may fall meanwhile, in a share of the run's
   * memory.
   */
  public static SearchResult search(
      Graph graph, int width, LongSupplier cutoff, Effort effort, long memory) {
    return new AStar(graph, width, cutoff, memory).search(effort);
  }

  /** Arrays double, and the table of states is at most five eighths full. */
  static int mostNodes(Graph graph, long memory) {
    long bytes =
        2L * (Long.BYTES * (graph.words() + 2) + Integer.BYTES * (FIELDS + 1))
            + 4L * Long.BYTES * (graph.words() + 1);
    return (int) Math.min(memory / MEMORY_SHARE / bytes, (1 << 28) / (graph.words() + FIELDS));
  }

  @Override
  public long cutoff() {
    return cutoff;
  }

  /** A cheaper way to a state makes a new node, and the old one is skipped when its turn comes. */
  @Override
  public void add(long[] child, int level, int move, long cost, long rest) {
    long bound = Math.max(cost + rest, parent < 0 ? 0 : bounds[parent]);
    if (bound >= cutoff || expanded[level] >= width) {
      drop(bound);
      return;
    }
    int known = (int) numbers.get(child) - 1;
    if (known < 0 || cost < costs[known]) {
      if (nodes == costs.length) {
        grow(Math.max(FIRST_CAPACITY, 2 * nodes));
      }
      System.arraycopy(child, 0, states, nodes * words, words);
      costs[nodes] = cost;
      bounds[nodes] = bound;
      links[FIELDS * nodes] = parent;
      links[FIELDS * nodes + 1] = move;
      links[FIELDS * nodes + 2] = level;
      numbers.put(child, nodes + 1L);
      push(nodes++);
    }
  }

  private SearchResult search(Effort effort) {
    long rootBound = graph.start(key);
    add(key, 0, 0, 0, rootBound);
    while (open > 0) {
      cutoff = cutoffs.getAsLong();
      int node = pop();
      int level = links[FIELDS * node + 2];
      boolean stopped = effort.exhausted() || nodes > mostNodes;
      if (bounds[node] >= cutoff || level == graph.depth() || stopped) {
        boolean found = level == graph.depth() && bounds[node] < cutoff;
        return new SearchResult(
            found ? path(node) : null,
            Math.min(dropped, bounds[node]),
            !cut && (found || !stopped));
      }
      System.arraycopy(states, node * words, key, 0, words);
      if (expanded[level] >= width) {
        drop(bounds[node]);
      } else if (numbers.get(key) == node + 1L) {
        expanded[level]++;
        parent = node;
        graph.expand(level, key, costs[node], this);
        effort.spend(graph.stepsPerState());
      }
    }
    return new SearchResult(null, dropped, !cut);
  }

  private void drop(long bound) {
    dropped = Math.min(dropped, bound);
    cut |= bound < cutoff;
  }

  private int[] path(int goal) {
    int[] backwards =
        IntStream.iterate(goal, node -> node > 0, node -> links[FIELDS * node])
            .map(node -> links[FIELDS * node + 1])
            .toArray();
    return IntStream.range(0, backwards.length)
        .map(step -> backwards[backwards.length - 1 - step])
        .toArray();
  }

  /** Of equal bounds, the one that has come further goes first. */
  private boolean before(int node, int other) {
    return bounds[node] != bounds[other]
        ? bounds[node] < bounds[other]
        : links[FIELDS * node + 2] > links[FIELDS * other + 2];
  }

  private void push(int node) {
    int at = open++;
    for (; at > 0 && before(node, heap[(at - 1) / 2]); at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = node;
  }

  private int pop() {
    int first = heap[0];
    int moved = heap[--open];
    int at = 0;
    for (int child = 1; child < open; child = 2 * at + 1) {
      child += child + 1 < open && before(heap[child + 1], heap[child]) ? 1 : 0;
      if (!before(heap[child], moved)) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = moved;
    return first;
  }

  private void grow(int capacity) {
    states = Arrays.copyOf(states, capacity * words);
    costs = Arrays.copyOf(costs, capacity);
    bounds = Arrays.copyOf(bounds, capacity);
    links = Arrays.copyOf(links, capacity * FIELDS);
    heap = Arrays.copyOf(heap, capacity);
  }
}
