package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import takt.core.Bound;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.PatternCover;
import takt.solver.balancing.data.GreedyWeights;
import takt.solver.balancing.data.Ranking;
import takt.solver.balancing.data.RobustLimit;
import takt.solver.balancing.data.Rsalbp1Data;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;

/** The tests of Pereira and Álvarez-Miranda (2018) that can refute a robust target. */
public final class RobustBounds {
  private final Target target;
  private final RobustLimit limit;

  private RobustBounds(Rsalbp1Data instance, long value) {
    target = instance.target(value);
    limit = instance.limit(value);
  }

  public static List<Bound<Rsalbp1Data>> all() {
    return List.of(
        LineBounds.quickByValue(
            "rlb1", (instance, value, stop) -> new RobustBounds(instance, value).rlb1()),
        LineBounds.slowByValue(
            "rlb2", (instance, value, stop) -> new RobustBounds(instance, value).rlb2()),
        LineBounds.slowByValue(
            "rlb3", (instance, value, stop) -> new RobustBounds(instance, value).rlb3()),
        LineBounds.slowByValue(
            "max-flow",
            (instance, value, stop) -> new RobustBounds(instance, value).maxFlow(stop)));
  }

  /**
   * rLB1. If the tasks fit m stations, with m at most their number, they also fit m that are all in
   * use.
   */
  private boolean rlb1() {
    return oneDeviationEach() || (limit.protection() >= 2 && twoDeviationsEach());
  }

  private boolean rlb2() {
    return limit
        .greedy(GreedyWeights::halves)
        .anyMatch(weighting -> weighting.refutes(target.stations()));
  }

  private boolean rlb3() {
    return limit
        .greedy(GreedyWeights::sixths)
        .anyMatch(weighting -> weighting.refutes(target.stations()));
  }

  /**
   * A station supplies at most the most time that fits it out of the tasks whose windows hold it.
   * If the tasks cannot draw their times from their windows even when split, there is no line;
   * serving the earliest deadline from the earliest station finds such a flow if there is one.
   */
  private boolean maxFlow(Stop stop) {
    Windows windows = Windows.of(target);
    Optional<PatternCover.Pricing> pricing = limit.pricing(Effort.unlimited(stop));
    long[] supply =
        IntStream.range(0, target.stations())
            .mapToLong(
                station -> {
                  int[] time =
                      IntStream.range(0, target.tasks())
                          .map(task -> windows.allows(task, station) ? target.time()[task] : 0)
                          .toArray();
                  return Math.min(
                      target.cycle(),
                      pricing
                          .filter(knapsack -> !stop.requested())
                          .map(
                              knapsack ->
                                  Arrays.stream(knapsack.heavyPatterns(0, time).get(0))
                                      .map(task -> time[task])
                                      .sum())
                          .orElse(target.cycle()));
                })
            .toArray();
    for (int task : Ranking.falling(target.tasks(), each -> -windows.last()[each])) {
      long wanted = target.time()[task];
      for (int station = windows.first()[task]; station <= windows.last()[task]; station++) {
        long drawn = Math.min(wanted, supply[station]);
        supply[station] -= drawn;
        wanted -= drawn;
      }
      if (wanted > 0) {
        return true;
      }
    }
    return windows.anyEmpty();
  }

  /**
   * Eq. 15. Each station pays its largest deviation. The first tasks by deviation that cannot share
   * a station pay their own, and the rest at least the smallest.
   */
  private boolean oneDeviationEach() {

    int[] order = Ranking.falling(target.tasks(), task -> limit.deviation()[task]);
    int apart = 1;
    while (apart < target.stations() && cannotJoinEarlier(order, apart)) {
      apart++;
    }
    long paid =
        IntStream.concat(
                Arrays.stream(order, 0, apart),
                Arrays.stream(order, order.length - (target.stations() - apart), order.length))
            .mapToLong(task -> limit.deviation()[task])
            .sum();
    return paid > target.idleTime();
  }

  private boolean cannotJoinEarlier(int[] order, int place) {
    int[] partner = {order[place]};
    return Arrays.stream(order, 0, place).noneMatch(task -> limit.admits(task, partner, 1));
  }

  /**
   * Eqs. 16-17. Some s stations hold one task. The others hold at least the n - s shortest, and pay
   * two deviations each.
   */
  private boolean twoDeviationsEach() {
    long[] times = smallestSums(target.time());
    long[] deviations = smallestSums(limit.deviation());
    int tasks = target.tasks();
    int stations = target.stations();
    return stations < tasks
        && IntStream.range(Math.max(0, 2 * stations - tasks), stations)
            .allMatch(
                single ->
                    times[tasks - single] + deviations[2 * (stations - single)]
                        > (long) (stations - single) * target.cycle());
  }

  private static long[] smallestSums(int[] values) {
    long[] sums =
        LongStream.concat(LongStream.of(0), Arrays.stream(values).sorted().asLongStream())
            .toArray();
    Arrays.parallelPrefix(sums, Long::sum);
    return sums;
  }
}
