package takt.solver.balancing.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.solver.balancing.data.Compatibility;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.Ranking;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;
import takt.solver.balancing.data.Windows;
import takt.spec.balancing.CostAlbpInstance;

/**
 * The fewest stations of any line, and the fewest with each resource. Each is a bound on packing
 * the tasks concerned, so their costs add up to a bound on the line's.
 */
public record StationCounts(int stations, int[] withResource) {
  private static final int MAX_PARTS = 6;
  private static final int MAX_CLIQUE_CANDIDATES = 2000;

  public static StationCounts of(CostAlbpData instance) {
    return new StationCounts(
        needed(instance, instance.graph().order()),
        IntStream.range(0, instance.resources().size())
            .map(resource -> needed(instance, instance.tasksNeeding(resource)))
            .toArray());
  }

  public long cost(CostAlbpData instance) {
    return (long) stations * instance.stationCost()
        + IntStream.range(0, withResource.length)
            .mapToLong(
                resource ->
                    (long) withResource[resource] * instance.resources().get(resource).cost())
            .sum();
  }

  /** The most stations that a line of at most this cost can have. */
  public int mostStations(CostAlbpData instance, long cost) {
    return (int)
        Math.max(
            1, Math.min(instance.tasks().usefulStations(), affordableStations(instance, cost)));
  }

  /** The same where empty stations may be of use. */
  public long affordableStations(CostAlbpData instance, long cost) {
    return instance.stationCost() == 0
        ? Long.MAX_VALUE
        : stations + (cost - cost(instance)) / instance.stationCost();
  }

  /**
   * By each model's time and its dual-feasible functions, and by tasks of which no two fit together
   * with what lies between them.
   */
  private static int needed(CostAlbpData instance, int[] tasks) {
    double most = tasks.length == 0 ? 0 : clique(instance, tasks);
    for (CostAlbpInstance.Product model : instance.models()) {
      Weighting work =
          new Weighting(
              Arrays.stream(tasks).map(task -> model.times()[task]).toArray(),
              CostAlbpData.usefulCycle(model));
      most = Math.max(most, work.stationsByDualFunctions(MAX_PARTS));
    }
    return (int) Math.ceil(most);
  }

  private static int clique(CostAlbpData instance, int[] tasks) {
    double[] shares = instance.limit().taskShares();
    Target target = instance.target(1);
    int[] largest = Ranking.falling(Arrays.stream(tasks), task -> shares[task]);
    return new Compatibility(target, Windows.open(target))
        .clique(Arrays.copyOf(largest, Math.min(largest.length, MAX_CLIQUE_CANDIDATES)))
        .length;
  }
}
