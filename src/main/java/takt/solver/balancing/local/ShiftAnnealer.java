package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.search.Cooling;
import takt.solver.balancing.data.PrecedenceGraph;

/**
 * Annealing on any sum of station costs. A move shifts a task within its precedence, alone or in
 * trade for one or two others.
 */
final class ShiftAnnealer {
  /** What the first {@code size} tasks of a load cost in a station. */
  @FunctionalInterface
  interface StationCost {
    double of(int station, int[] load, int size);
  }

  public static final int STEPS_PER_MOVE = 6;

  private final PrecedenceGraph graph;
  private final StationCost cost;
  private final SplittableRandom random;
  private final int[] stationOf;
  private final int[] placeOf;
  private final int[][] loads;
  private final int[] sizes;
  private final double[] costs;
  private final int[] moved = new int[3];
  private int costly;

  public ShiftAnnealer(
      PrecedenceGraph graph, int[] start, int stations, StationCost cost, SplittableRandom random) {
    this.graph = graph;
    this.cost = cost;
    this.random = random;
    stationOf = start.clone();
    placeOf = new int[start.length];
    loads = new int[stations][4];
    sizes = new int[stations];
    costs = new double[stations];
    IntStream.range(0, start.length).forEach(task -> insert(task, start[task]));
    reprice();
  }

  public int[] stationOf() {
    return stationOf.clone();
  }

  /** The sum of another cost over the stations. */
  public double total(StationCost other) {
    double total = 0;
    for (int station = 0; station < sizes.length; station++) {
      total += other.of(station, loads[station], sizes[station]);
    }
    return total;
  }

  /** Whether every station costs nothing. */
  public boolean costsNothing() {
    return costly == 0;
  }

  /** To be called when the cost function has changed. */
  public void reprice() {
    IntStream.range(0, sizes.length)
        .forEach(station -> setCost(station, cost.of(station, loads[station], sizes[station])));
  }

  /** Tries this many moves, or fewer if every station comes to cost nothing. */
  public void tryMoves(int moves, double temperature) {
    for (int move = 0; move < moves && costly > 0; move++) {
      int task = random.nextInt(stationOf.length);
      int first = first(task);
      int choices = last(task) - first;
      if (choices > 0) {
        int other = first + random.nextInt(choices);
        tryShift(task, other >= stationOf[task] ? other + 1 : other, temperature);
      }
    }
  }

  private void tryShift(int task, int there, double temperature) {
    int here = stationOf[task];
    int count = 0;
    shift(task, there);
    moved[count++] = task;
    for (int trades = (random.nextInt(5) + 1) / 2; trades > 0 && sizes[there] > 1; trades--) {
      int partner = loads[there][random.nextInt(sizes[there])];
      if (partner != task && first(partner) <= here && here <= last(partner)) {
        shift(partner, here);
        moved[count++] = partner;
      }
    }
    double costHere = cost.of(here, loads[here], sizes[here]);
    double costThere = cost.of(there, loads[there], sizes[there]);
    double rise = costHere + costThere - costs[here] - costs[there];
    if (rise <= 0 || rise <= Cooling.threshold(temperature, random)) {
      setCost(here, costHere);
      setCost(there, costThere);
      return;
    }
    while (--count >= 0) {
      shift(moved[count], count == 0 ? here : there);
    }
  }

  private void setCost(int station, double amount) {
    costly += (amount > 0 ? 1 : 0) - (costs[station] > 0 ? 1 : 0);
    costs[station] = amount;
  }

  private int first(int task) {
    return graph.earliestStation(task, stationOf);
  }

  private int last(int task) {
    return graph.latestStation(task, stationOf, sizes.length);
  }

  private void shift(int task, int station) {
    int[] load = loads[stationOf[task]];
    int filler = load[--sizes[stationOf[task]]];
    load[placeOf[task]] = filler;
    placeOf[filler] = placeOf[task];
    insert(task, station);
  }

  private void insert(int task, int station) {
    if (sizes[station] == loads[station].length) {
      loads[station] = Arrays.copyOf(loads[station], 2 * sizes[station]);
    }
    placeOf[task] = sizes[station];
    loads[station][sizes[station]++] = task;
    stationOf[task] = station;
  }
}
