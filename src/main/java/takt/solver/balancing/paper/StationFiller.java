package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.StationLimit;

/** Fills station after station with ready tasks that fit, picked one at a time. One per thread. */
final class StationFiller {
  /** Chooses among the first {@code count} candidates, and returns the task. */
  @FunctionalInterface
  interface Picker {
    int pick(int[] candidates, int count, int station);
  }

  private final PrecedenceGraph graph;
  private final StationLimit.OpenStation openStation;
  private final int[] waiting;
  private final int[] ready;
  private final int[] candidates;
  private int readyCount;

  public StationFiller(PrecedenceGraph graph, StationLimit.OpenStation openStation) {
    this.graph = graph;
    this.openStation = openStation;
    waiting = new int[graph.size()];
    ready = new int[graph.size()];
    candidates = new int[graph.size()];
  }

  /** A station per task, or nothing if this many stations are not enough. */
  public Optional<int[]> fillLine(int stations, Picker picker) {
    int[] stationOf = new int[graph.size()];
    start(Bits.all(graph.size()));
    for (int station = 0; station < stations && readyCount > 0; station++) {
      for (int task : fill(station, picker)) {
        stationOf[task] = station;
      }
    }
    return readyCount == 0 ? Optional.of(stationOf) : Optional.empty();
  }

  /** One maximal load out of the open tasks. */
  public int[] fillStation(long[] open, int station, Picker picker) {
    start(open);
    return fill(station, picker);
  }

  /** Draws a candidate in proportion to its weight. */
  public static int roulette(
      int[] candidates, int count, IntToDoubleFunction weight, RandomGenerator random) {
    double point =
        random.nextDouble() * Arrays.stream(candidates, 0, count).mapToDouble(weight).sum();
    int place = 0;
    while (place < count - 1 && point >= weight.applyAsDouble(candidates[place])) {
      point -= weight.applyAsDouble(candidates[place++]);
    }
    return candidates[place];
  }

  /** The first candidate of the highest priority. */
  public static int greatest(int[] candidates, int count, IntToDoubleFunction priority) {
    int best = candidates[0];
    for (int place = 1; place < count; place++) {
      best =
          priority.applyAsDouble(candidates[place]) > priority.applyAsDouble(best)
              ? candidates[place]
              : best;
    }
    return best;
  }

  private void start(long[] open) {
    readyCount = 0;
    for (int task = Bits.next(open, 0); task >= 0; task = Bits.next(open, task + 1)) {
      waiting[task] = 0;
      for (int earlier : graph.predecessors(task)) {
        waiting[task] += Bits.has(open, earlier) ? 1 : 0;
      }
      if (waiting[task] == 0) {
        ready[readyCount++] = task;
      }
    }
  }

  private int[] fill(int station, Picker picker) {
    IntStream.Builder load = IntStream.builder();
    openStation.open(station);
    for (int count = gather(); count > 0; count = gather()) {
      int task = picker.pick(candidates, count, station);
      load.add(task);
      openStation.add(task);
      release(task);
    }
    return load.build().toArray();
  }

  private int gather() {
    int count = 0;
    for (int place = 0; place < readyCount; place++) {
      if (openStation.fits(ready[place])) {
        candidates[count++] = ready[place];
      }
    }
    return count;
  }

  private void release(int task) {
    int place = 0;
    while (ready[place] != task) {
      place++;
    }
    ready[place] = ready[--readyCount];
    for (int next : graph.successors(task)) {
      if (--waiting[next] == 0) {
        ready[readyCount++] = next;
      }
    }
  }
}
