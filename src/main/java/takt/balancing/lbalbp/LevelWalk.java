package takt.balancing.lbalbp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import takt.balancing.Line;
import takt.balancing.simple.StretchWalk;
import takt.core.Run;
import takt.search.Draws;
import takt.search.Lns;

/** The LNS: one level of the profile of some consecutive stations, mostly an early one. */
final class LevelWalk extends StretchWalk {
  private final Run<LbAlbpInstance, Line> run;

  LevelWalk(Run<LbAlbpInstance, Line> run) {
    this.run = run;
  }

  @Override
  public int[] start() {
    return LbAlbpInstance.best(run);
  }

  /** A profile is no number, so this is its order against the best. */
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
  protected int trouble(int[] stationOf, Random random) {
    Loading loading = new Loading(run.instance(), stationOf);
    return Arrays.stream(Draws.permutation(stations(stationOf), random))
        .boxed()
        .max(Comparator.comparingLong(loading::load))
        .orElseThrow();
  }

  @Override
  protected Lns.Subproblem<int[]> subproblem(int[] stationOf, Stretch stretch, Random random) {
    LevelModels models =
        new LevelModels(
            run.instance(),
            stationOf,
            stretch,
            random.nextInt(1 + random.nextInt(Math.max(1, stretch.to() - stretch.from()))));
    return Lns.subproblem(() -> models.choco(random), () -> models.linear(false));
  }
}
