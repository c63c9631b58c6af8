package takt.spec.mixedmodel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The least overload of an order, and a schedule that has it. The schedule's constraints are
 * differences, so their dual is a flow: the best packing of staircase paths through the cells, each
 * earning its times less a cycle per step and the window of its last cell.
 *
 * <p>The cells are added one by one, and the flow is kept optimal. Paths start and end in one node,
 * the root, whose potential stays 0. A search ends there, so it visits only the cells near the new
 * one, and the time grows about linearly with the length of the day.
 */
final class OverloadFlow {
  private static final int ROOT = 0;
  private static final int ARCS_PER_CELL = 12;
  private static final int UNLIMITED = Integer.MAX_VALUE;

  /**
   * A station in the flow.
   *
   * @param number its place on the whole line
   * @param feeds whether its delays reach the next station of the list
   */
  record Station(int number, int window, int processors, boolean feeds) {}

  private record Reached(int node, long distance) {}

  private final int cycle;
  private final List<Station> stations;
  private final int[][] times;
  private final int[] firstArc;
  private final int[] nextArc;
  private final int[] target;
  private final int[] room;
  private final int[] cost;
  private final long[] potential;

  // The search for a path: by node its distance to the new cell and the arc that leads there.
  private final long[] distance;
  private final int[] onward;
  private final List<Integer> visited = new ArrayList<>();
  private final Queue<Reached> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(Reached::distance).thenComparingInt(Reached::node));

  private int arcs;
  private long overload;

  /** The times are by position, and by station of the whole line. */
  OverloadFlow(int cycle, List<Station> stations, int[][] times) {
    this.cycle = cycle;
    this.stations = stations;
    this.times = times;
    int cells = times.length * stations.size();
    firstArc = new int[2 * cells + 1];
    nextArc = new int[ARCS_PER_CELL * cells];
    target = new int[nextArc.length];
    room = new int[nextArc.length];
    cost = new int[nextArc.length];
    potential = new long[firstArc.length];
    distance = new long[firstArc.length];
    onward = new int[firstArc.length];
    Arrays.fill(distance, Long.MAX_VALUE);
    Arrays.fill(firstArc, -1);
    for (int position = 0; position < times.length; position++) {
      for (int station = 0; station < stations.size(); station++) {
        addCell(position, station);
      }
    }
  }

  long overload() {
    return overload;
  }

  /** The work done in a cell of a best schedule. */
  int work(int position, int station) {
    int in = entry(position, station);
    return (int)
        Math.min(
            potential[in] - potential[in + 1], times[position][stations.get(station).number()]);
  }

  private int entry(int position, int station) {
    return 1 + 2 * (position * stations.size() + station);
  }

  /**
   * A new cell starts as early as those before it allow. If its job then ends beyond the window,
   * the cell is filled with flow, which leaves for the root and has yet to be brought to the cell.
   */
  private void addCell(int position, int station) {
    int in = entry(position, station);
    Station at = stations.get(station);
    addArc(ROOT, in, UNLIMITED, 0);
    if (position > 0) {
      addArc(entry(position - 1, station) + 1, in, UNLIMITED, cycle);
    }
    if (station > 0 && stations.get(station - 1).feeds()) {
      addArc(in - 1, in, UNLIMITED, cycle);
    }
    addArc(in, in + 1, UNLIMITED, 0);
    int job = addArc(in, in + 1, at.processors(), -times[position][at.number()]);
    boolean late = potential[in + 1] < -at.window();
    potential[in + 1] = Math.max(potential[in + 1], -at.window());
    int leaving = addArc(in + 1, ROOT, UNLIMITED, at.window());
    if (late) {
      push(job, at.processors());
      push(leaving, at.processors());
      for (int lacking = at.processors(); lacking > 0; ) {
        findPathTo(in);
        lacking -= augment(in, lacking);
      }
    }
  }

  /** Adds an arc, lowers its end's potential to fit, and returns its number. */
  private int addArc(int from, int to, int capacity, int price) {
    addHalf(from, to, capacity, price);
    addHalf(to, from, 0, -price);
    potential[to] = Math.min(potential[to], potential[from] + price);
    return arcs - 2;
  }

  private void addHalf(int from, int to, int capacity, int price) {
    target[arcs] = to;
    room[arcs] = capacity;
    cost[arcs] = price;
    nextArc[arcs] = firstArc[from];
    firstArc[from] = arcs++;
  }

  private long reducedCost(int from, int arc) {
    return cost[arc] + potential[from] - potential[target[arc]];
  }

  /** Dijkstra's algorithm, backwards from a node to the root. The path gets no reduced cost. */
  private void findPathTo(int end) {
    reach(end, 0, -1);
    for (Reached nearest = queue.remove(); nearest.node() != ROOT; nearest = queue.remove()) {
      if (nearest.distance() == distance[nearest.node()]) {
        relaxArcsInto(nearest.node());
      }
    }
    long length = distance[ROOT];
    for (int node : visited) {
      potential[node] += Math.max(0, length - distance[node]);
      distance[node] = Long.MAX_VALUE;
    }
    visited.clear();
    queue.clear();
  }

  private void relaxArcsInto(int node) {
    for (int arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
      int from = target[arc];
      long through = distance[node] + reducedCost(from, arc ^ 1);
      if (room[arc ^ 1] > 0 && through < Math.min(distance[from], distance[ROOT])) {
        reach(from, through, arc ^ 1);
      }
    }
  }

  private void reach(int node, long length, int arc) {
    if (distance[node] == Long.MAX_VALUE) {
      visited.add(node);
    }
    distance[node] = length;
    onward[node] = arc;
    queue.add(new Reached(node, length));
  }

  /** Sends as much as the path from the root takes, up to a limit, and returns that. */
  private int augment(int end, int most) {
    int amount = most;
    for (int node = ROOT; node != end; node = target[onward[node]]) {
      amount = Math.min(amount, room[onward[node]]);
    }
    for (int node = ROOT; node != end; node = target[onward[node]]) {
      push(onward[node], amount);
    }
    return amount;
  }

  private void push(int arc, int amount) {
    room[arc] -= amount;
    room[arc ^ 1] += amount;
    overload -= (long) amount * cost[arc];
  }
}
