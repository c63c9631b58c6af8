package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoCost;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.CostFragment;
import takt.solver.balancing.data.StationRangeFragment;
import takt.solver.balancing.data.Windows;
import takt.solver.balancing.mip.LinearCost;
import takt.spec.balancing.LineBalance;

/**
 * The LNS of the cost problem, which seeks the cheapest way to share out the tasks of some
 * consecutive stations, which may take one station more.
 */
public final class CostNeighbourhoods extends StationRangeNeighbourhoods.ByCost {

  private final CostAlbpData instance;

  public CostNeighbourhoods(Run<CostAlbpData, LineBalance> run) {
    super(run);
    instance = run.instance();
  }

  @Override
  protected int stations(int[] stationOf) {
    return Arrays.stream(stationOf).max().orElse(0) + 1;
  }

  /** Of a few stations, the one that costs most above its tasks' shares. */
  @Override
  protected int worstStation(int[] stationOf, Random random) {
    double[] prices = instance.plainPrices();
    return random
        .ints(4, 0, stations(stationOf))
        .boxed()
        .max(
            Comparator.comparingDouble(
                station -> {
                  int[] load =
                      IntStream.range(0, stationOf.length)
                          .filter(task -> stationOf[task] == station)
                          .toArray();
                  return instance.cost(instance.needsOf(load, load.length))
                      - Arrays.stream(load).mapToDouble(task -> prices[task]).sum();
                }))
        .orElseThrow();
  }

  @Override
  protected Lns.Subproblem<int[]> subproblem(
      int[] stationOf, StationRangeFragment range, Random random) {
    // One more station would change the numbers that plant rules name.
    int more = instance.tasks().namedStations() == 0 ? 1 : 0;
    Windows widened =
        new Windows(
            Arrays.stream(range.windows().first())
                .map(station -> station > range.to() ? station + more : station)
                .toArray(),
            Arrays.stream(range.windows().last())
                .map(station -> station >= range.to() ? station + more : station)
                .toArray());
    CostFragment fragment =
        new CostFragment(
            instance, instance.target(stations(stationOf) + more), widened, cost(stationOf));
    UnaryOperator<int[]> closedUp = places -> instance.line(places).stationOf(instance.tasks());
    return Lns.subproblem(
        () -> new ChocoCost(fragment).model(random).map(closedUp),
        () -> new LinearCost(fragment).model(null, false).map(closedUp));
  }
}
