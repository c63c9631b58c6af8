package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import takt.core.Run;
import takt.search.Draws;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoLevel;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.LevelFragment;
import takt.solver.balancing.data.StationRangeFragment;
import takt.solver.balancing.mip.LinearLevel;
import takt.spec.balancing.LineBalance;

/**
 * The LNS of LB-ALBP, which minimises one entry of the profile of some consecutive stations, mostly
 * an early entry.
 */
public final class ProfileNeighbourhoods extends StationRangeNeighbourhoods {
  private final Run<LbAlbpData, LineBalance> run;

  public ProfileNeighbourhoods(Run<LbAlbpData, LineBalance> run) {
    this.run = run;
  }

  @Override
  public int[] start() {
    return LbAlbpData.best(run);
  }

  /** A profile is not a single number, so its cost is the sign of its comparison with the best. */
  @Override
  public long cost(int[] stationOf) {
    return Integer.signum(
        run.instance()
            .score(run.instance().profile(stationOf))
            .compareTo(run.bestScore().orElseThrow()));
  }

  @Override
  public void reached(int[] stationOf) {
    if (cost(stationOf) < 0) {
      run.offer(run.instance().line(stationOf));
    }
  }

  @Override
  protected int stations(int[] stationOf) {
    return run.instance().stations();
  }

  @Override
  protected int worstStation(int[] stationOf, Random random) {
    ProfileState state = new ProfileState(run.instance(), stationOf);
    return Arrays.stream(Draws.permutation(stations(stationOf), random))
        .boxed()
        .max(Comparator.comparingLong(state::load))
        .orElseThrow();
  }

  @Override
  protected Lns.Subproblem<int[]> subproblem(
      int[] stationOf, StationRangeFragment range, Random random) {
    LevelFragment fragment =
        new LevelFragment(
            run.instance(),
            stationOf,
            range,
            random.nextInt(1 + random.nextInt(Math.max(1, range.to() - range.from()))));
    return Lns.subproblem(
        () -> ChocoLevel.of(fragment, random), () -> new LinearLevel(fragment).model(false));
  }
}
