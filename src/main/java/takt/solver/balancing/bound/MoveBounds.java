package takt.solver.balancing.bound;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import takt.core.Stop;
import takt.search.Effort;
import takt.solver.balancing.data.GroupedLine;
import takt.solver.balancing.data.RebalanceData;
import takt.spec.balancing.CurrentStations;

/** The named bounds on the cost of rebalancing. */
public final class MoveBounds {
  /** A station with more tasks than this is left out of the quick bound. */
  private static final int MAX_TASKS = 500;

  private MoveBounds() {}

  /**
   * Of the tasks that a station has today, only those can stay that fit it together, and none if
   * the line no longer has that station. The others move.
   */
  public static long shedding(RebalanceData instance) {
    CurrentStations current = instance.tasks().current();
    Map<Integer, List<Integer>> today =
        current.placed().boxed().collect(Collectors.groupingBy(current::of));
    ExactKnapsack staying = new ExactKnapsack(instance.cycleTime());
    long cost = 0;
    for (Map.Entry<Integer, List<Integer>> station : today.entrySet()) {
      List<Integer> tasks = station.getValue();
      staying.clear();
      if (station.getKey() < instance.cycles().stations()) {
        if (tasks.size() > MAX_TASKS) {
          continue;
        }
        tasks.forEach(
            task -> staying.add(task, instance.tasks().times()[task], instance.moveCosts()[task]));
      }
      cost +=
          tasks.stream().mapToLong(task -> instance.moveCosts()[task]).sum() - staying.bestGain();
    }
    return cost;
  }

  /** The bound of {@link MoveRelaxation}; 0 where that is too large, or there is no line. */
  public static long lagrangian(RebalanceData instance, Stop stop) {
    GroupedLine grouped = new GroupedLine(instance.cycles());
    if (!MoveRelaxation.affordable(instance.target())) {
      return 0;
    }
    Probe probe = Probe.of(grouped.target(instance.cycleTime()));
    return probe.refuted()
        ? 0
        : new MoveRelaxation(probe, grouped.moveCosts(instance.moveCosts()), null)
            .improve(instance.highestCost(), Effort.unlimited(stop))
            .bound();
  }
}
