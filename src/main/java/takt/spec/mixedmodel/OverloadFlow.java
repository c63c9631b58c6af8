package takt.spec.mixedmodel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The least overload of an order, and a schedule that has it. The schedule's constraints are
 * differences, so their dual is a flow: the best packing of staircase paths through the cells, each
 * earning its times less a cycle per step and the window of its last cell.
 */
final class OverloadFlow {
  private static final int SOURCE = 0;
  private static final int SINK = 1;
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
  private final long[] distance;
  private int arcs;
  private long overload;

  /** The times are by position, and by station of the whole line. */
  OverloadFlow(int cycle, List<Station> stations, int[][] times) {
    this.cycle = cycle;
    this.stations = stations;
    this.times = times;
    int cells = times.length * stations.size();
    firstArc = new int[2 * cells + 2];
    nextArc = new int[ARCS_PER_CELL * cells];
    target = new int[nextArc.length];
    room = new int[nextArc.length];
    cost = new int[nextArc.length];
    potential = new long[firstArc.length];
    distance = new long[firstArc.length];
    Arrays.fill(firstArc, -1);
    for (int position = 0; position < times.length; position++) {
      for (int station = 0; station < stations.size(); station++) {
        addCell(position, station);
      }
    }
    while (potential[SINK] < 0) {
      augmentAlongShortestPaths();
      reprice();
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
    return 2 + 2 * (position * stations.size() + station);
  }

  /** Cells come in topological order, so their potentials start as shortest distances. */
  private void addCell(int position, int station) {
    int in = entry(position, station);
    int time = times[position][stations.get(station).number()];
    addArc(SOURCE, in, UNLIMITED, 0);
    if (position > 0) {
      addArc(entry(position - 1, station) + 1, in, UNLIMITED, cycle);
    }
    if (station > 0 && stations.get(station - 1).feeds()) {
      addArc(in - 1, in, UNLIMITED, cycle);
    }
    addArc(in, in + 1, UNLIMITED, 0);
    addArc(in, in + 1, stations.get(station).processors(), -time);
    addArc(in + 1, SINK, UNLIMITED, stations.get(station).window());
  }

  private void addArc(int from, int to, int capacity, int price) {
    addHalf(from, to, capacity, price);
    addHalf(to, from, 0, -price);
    potential[to] = Math.min(potential[to], potential[from] + price);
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

  /** Dijkstra's algorithm, which never lifts the sink above the source. */
  private void reprice() {
    Arrays.fill(distance, -potential[SINK]);
    distance[SOURCE] = 0;
    Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::distance));
    queue.add(new Reached(SOURCE, 0));
    while (!queue.isEmpty() && queue.element().distance() < distance[SINK]) {
      Reached nearest = queue.remove();
      if (nearest.distance() == distance[nearest.node()]) {
        relaxArcs(nearest.node(), queue);
      }
    }
    for (int node = 0; node < potential.length; node++) {
      potential[node] += Math.min(distance[node], distance[SINK]);
    }
  }

  private void relaxArcs(int node, Queue<Reached> queue) {
    for (int arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
      if (room[arc] > 0 && distance[node] + reducedCost(node, arc) < distance[target[arc]]) {
        distance[target[arc]] = distance[node] + reducedCost(node, arc);
        queue.add(new Reached(target[arc], distance[target[arc]]));
      }
    }
  }

  /** A depth-first search over the arcs of no reduced cost, which enters each node once. */
  private void augmentAlongShortestPaths() {
    int[] untried = firstArc.clone();
    boolean[] entered = new boolean[firstArc.length];
    int[] path = new int[firstArc.length];
    int length = 0;
    entered[SOURCE] = true;
    while (length >= 0) {
      int node = length == 0 ? SOURCE : target[path[length - 1]];
      int arc = untried[node];
      if (node == SINK) {
        augment(path, length);
        entered[SINK] = false;
        length = 0;
      } else if (arc < 0) {
        length--;
      } else {
        untried[node] = nextArc[arc];
        if (room[arc] > 0 && !entered[target[arc]] && reducedCost(node, arc) == 0) {
          entered[target[arc]] = true;
          path[length++] = arc;
        }
      }
    }
  }

  private void augment(int[] path, int length) {
    int amount = Arrays.stream(path, 0, length).map(arc -> room[arc]).min().orElseThrow();
    for (int step = 0; step < length; step++) {
      room[path[step]] -= amount;
      room[path[step] ^ 1] += amount;
    }
    overload -= amount * potential[SINK];
  }
}
