package takt.solver.balancing.local;

import java.util.Random;
import takt.core.Run;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoMoves;
import takt.solver.balancing.data.RebalanceData;
import takt.solver.balancing.data.StationRangeFragment;
import takt.solver.balancing.mip.LinearMoves;
import takt.spec.balancing.LineBalance;

/** The LNS of rebalancing, which seeks the cheapest moves within some consecutive stations. */
public final class MoveNeighbourhoods extends StationRangeNeighbourhoods.ByCost {

  private final RebalanceData instance;

  public MoveNeighbourhoods(Run<RebalanceData, LineBalance> run) {
    super(run);
    instance = run.instance();
  }

  @Override
  protected int stations(int[] stationOf) {
    return instance.target().stations();
  }

  /** The station of a task that has moved. */
  @Override
  protected int worstStation(int[] stationOf, Random random) {
    int[] moved = instance.tasks().current().moved(stationOf).toArray();
    return moved.length == 0 ? 0 : stationOf[moved[random.nextInt(moved.length)]];
  }

  @Override
  protected Lns.Subproblem<int[]> subproblem(
      int[] stationOf, StationRangeFragment range, Random random) {
    return Lns.subproblem(
        () -> ChocoMoves.of(instance, range.windows(), cost(stationOf), random),
        () -> LinearMoves.of(instance, range.windows(), stationOf));
  }
}
