package takt.solver.balancing.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Stop;
import takt.search.ColumnGeneration;
import takt.search.Effort;
import takt.search.Knapsack;
import takt.solver.balancing.data.StabilityData;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;

/**
 * The Dantzig-Wolfe bound of Shibasaki, Rossi and Gurevsky (2024), with their rows (12) and (17):
 * each station mixes loads, every task is covered, and the radius is at most each station's mean
 * local radius. The least local radius of a line is at most any weighted mean of them, and adding
 * prices for the tasks that it covers once changes nothing. So the best load of each station under
 * any weights and prices gives a bound.
 */
public final class RadiusLp {
  private static final int SCALE = 1 << 16;
  private static final double UNCOVERED = 100;

  private final StabilityData instance;
  private final Windows windows;
  private final int tasks;
  private final int stations;
  private final Effort effort;

  /** The best bound so far, which caps local radii and is the unit of the LP. */
  private final double ceiling;

  /** By kind of station. */
  private final List<Knapsack> knapsacks;

  private RadiusLp(StabilityData instance, long bestStep, long boundStep, Stop stop) {
    this.instance = instance;
    Target target = instance.target(bestStep);
    windows = Windows.of(target);
    tasks = target.tasks();
    stations = target.stations();
    effort = Effort.unlimited(stop);
    ceiling =
        (double) instance.radius(boundStep).numerator() / instance.radius(boundStep).denominator();
    knapsacks =
        Stream.of(false, true)
            .map(
                allExposed ->
                    new Knapsack(
                        IntStream.range(0, tasks).toArray(),
                        instance.mostExposed() + 1,
                        instance.cycleTime(),
                        new Knapsack.Steps() {
                          @Override
                          public int size(int task, int layer) {
                            return instance.tasks().times()[task];
                          }

                          @Override
                          public int next(int task, int layer) {
                            return layer
                                + (allExposed || instance.stated().uncertainTask(task) ? 1 : 0);
                          }
                        }))
            .toList();
  }

  /**
   * The first step that is still open, given a step that a line reaches and one that none beats.
   */
  public static long firstOpen(StabilityData instance, long bestStep, long boundStep, Stop stop) {
    if (boundStep >= bestStep
        || !Knapsack.affordable(instance.tasks().count(), instance.mostExposed() + 1)) {
      return boundStep;
    }
    double radius = new RadiusLp(instance, bestStep, boundStep, stop).solve();
    return Math.min(
        bestStep,
        Math.max(
            boundStep, instance.step((long) Math.ceil(Math.max(0, radius) * 1e9 * (1 + 1e-12)))));
  }

  /**
   * Rows: the tasks; per station, at most one load; per station, the radius. The cost is the
   * negative radius.
   */
  private double solve() {
    int rows = tasks + 2 * stations;
    List<ColumnGeneration.Column> start = new ArrayList<>();
    start.add(
        new ColumnGeneration.Column(
            -1,
            IntStream.range(0, rows)
                .mapToDouble(row -> row >= tasks + stations ? -1 : 0)
                .toArray()));
    IntStream.range(0, tasks)
        .forEach(
            task ->
                start.add(
                    new ColumnGeneration.Column(
                        UNCOVERED,
                        IntStream.range(0, rows)
                            .mapToDouble(row -> row == task ? 1 : 0)
                            .toArray())));
    double[] demands =
        IntStream.range(0, rows)
            .mapToDouble(row -> row < tasks ? 1 : row < tasks + stations ? -1 : 0)
            .toArray();
    return -ceiling
        * ColumnGeneration.solve(
                demands, start, new double[rows], this::price, (bound, cost) -> bound >= 0, effort)
            .bound();
  }

  private ColumnGeneration.Priced price(double[] duals) {
    double[] prices = duals.clone();
    double weights =
        Arrays.stream(duals, tasks + stations, duals.length).map(dual -> Math.max(0, dual)).sum();
    IntStream.range(tasks + stations, duals.length)
        .forEach(
            row ->
                prices[row] = weights < 1e-9 ? 1.0 / stations : Math.max(0, duals[row]) / weights);
    int[] gain =
        Arrays.stream(duals, 0, tasks)
            .mapToInt(dual -> (int) (SCALE * Math.max(0, Math.min(dual, 3e4 / tasks))))
            .toArray();
    long total = -Arrays.stream(gain).asLongStream().sum();
    List<ColumnGeneration.Column> columns = new ArrayList<>();
    for (int station = 0; station < stations; station++) {
      if (effort.stop().requested()) {
        return new ColumnGeneration.Priced(List.of(), -1, prices);
      }
      int here = station;
      Knapsack knapsack = knapsacks.get(instance.stated().uncertainStation(station) ? 1 : 0);
      knapsack.setEndValue(
          (exposed, room) ->
              (int)
                  Math.ceil(SCALE * prices[tasks + stations + here] * localRadius(exposed, room)));
      int[] allowed =
          IntStream.range(0, tasks)
              .map(task -> windows.allows(task, here) ? gain[task] : 0)
              .toArray();
      knapsack.heaviest(allowed, 3).forEach(load -> columns.add(column(here, load)));
      total += knapsack.value();
    }
    effort.spend(stations * knapsacks.get(0).steps());
    return new ColumnGeneration.Priced(columns, (double) -total / SCALE, prices);
  }

  private double localRadius(long exposed, long room) {
    return exposed == 0 ? 1 : Math.min(1, Math.max(0, room) / ceiling / exposed);
  }

  private ColumnGeneration.Column column(int station, int[] load) {
    double[] amounts = new double[tasks + 2 * stations];
    Arrays.stream(load).forEach(task -> amounts[task] = 1);
    amounts[tasks + station] = -1;
    amounts[tasks + stations + station] =
        localRadius(
            Arrays.stream(load).filter(task -> instance.stated().exposed(task, station)).count(),
            instance.cycleTime()
                - Arrays.stream(load).mapToLong(task -> instance.tasks().times()[task]).sum());
    return new ColumnGeneration.Column(0, amounts);
  }
}
