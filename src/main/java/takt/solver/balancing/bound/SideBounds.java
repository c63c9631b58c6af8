package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.RelaxedLine;
import takt.solver.balancing.data.Weighting;
import takt.solver.balancing.data.Windows;
import takt.spec.balancing.Models;
import takt.spec.balancing.Side;

/** What the two sides of a line imply, beyond the time that they have together. */
public final class SideBounds {
  private static final int MAX_PARTS = 4;

  private SideBounds() {}

  /** Whether the sides or the waiting show that no line reaches a value of the relaxed line. */
  public static boolean refute(GeneralData data, long value) {
    RelaxedLine relaxed = data.relaxed();
    int stations = relaxed.stations(value);
    long need = relaxed.need(value);
    return Stream.of(Side.LEFT, Side.RIGHT)
            .anyMatch(side -> operatorsFor(data, need, side::equals) > stations)
        || operators(data, need) > 2L * stations
        || Arrays.stream(firstStations(data, data.graph(), need))
            .anyMatch(first -> first >= stations);
  }

  /**
   * The fewest operators. Each packs tasks into one cycle, and none has both left and right tasks.
   */
  public static long operators(GeneralData data, long need) {
    return Math.max(
        operatorsFor(data, need, side -> true),
        operatorsFor(data, need, Side.LEFT::equals) + operatorsFor(data, need, Side.RIGHT::equals));
  }

  /** Narrows some windows by the paths that lead to each task and from it. */
  public static Windows narrowed(GeneralData data, long need, int stations, Windows windows) {
    int[] first = firstStations(data, data.graph(), need);
    int[] last = firstStations(data, data.graph().reversed(), need);
    Arrays.setAll(first, task -> Math.max(first[task], windows.first()[task]));
    Arrays.setAll(last, task -> Math.min(stations - 1 - last[task], windows.last()[task]));
    return new Windows(first, last);
  }

  /**
   * With any number of operators, a task still starts after its predecessors, and within one
   * station. That holds for each model that must keep the cycle time by itself.
   */
  private static int[] firstStations(GeneralData data, PrecedenceGraph graph, long need) {
    Models models = data.instance().models();
    int[] first = new int[graph.size()];
    long factor = models.count() == 1 ? models.need(new long[] {1}) : models.worstFactor();
    for (int model = 0; model < models.count() && factor > 0; model++) {
      long cycle = Math.max(1, need / factor);
      long[] end = new long[first.length];
      for (int task : graph.order()) {
        int time = models.times(model)[task];
        long start =
            Arrays.stream(graph.predecessors(task))
                .mapToLong(earlier -> end[earlier])
                .max()
                .orElse(0);
        end[task] = (start % cycle + time > cycle ? start + cycle - start % cycle : start) + time;
        first[task] = (int) Math.max(first[task], Math.max(0, end[task] - 1) / cycle);
      }
    }
    return first;
  }

  private static long operatorsFor(GeneralData data, long need, Predicate<Side> chosen) {
    List<Side> sides = data.instance().sides();
    int[] tasks =
        IntStream.range(0, sides.size()).filter(task -> chosen.test(sides.get(task))).toArray();
    double most = Math.min(1, tasks.length);
    for (RelaxedLine.Row row : data.relaxed().rows()) {
      Weighting work =
          new Weighting(
              Arrays.stream(tasks).map(task -> row.weight()[task]).toArray(),
              row.capacity(need, 1));
      most = Math.max(most, work.stationsByDualFunctions(MAX_PARTS));
    }
    return (long) Math.ceil(most);
  }
}
