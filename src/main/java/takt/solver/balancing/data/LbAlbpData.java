package takt.solver.balancing.data;

import java.util.Arrays;
import takt.core.Run;
import takt.spec.Score;
import takt.spec.balancing.LbAlbpInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tasks;

/** LB-ALBP for the solvers. A profile is the stations' loads from the heaviest down. */
public record LbAlbpData(Salbp2Data bottleneck) {
  public LbAlbpData(LbAlbpInstance instance) {
    this(new Salbp2Data(instance.bottleneck()));
  }

  public PrecedenceGraph graph() {
    return bottleneck.graph();
  }

  public Tasks tasks() {
    return bottleneck.tasks();
  }

  /** The stations that can be in use. */
  public int stations() {
    return Math.min(bottleneck.stations(), tasks().usefulStations());
  }

  /** The target that every line meets. */
  public Target loosest() {
    return bottleneck.target(tasks().totalTime());
  }

  public long[] profile(int[] stationOf) {
    return Profiles.of(tasks().times(), stationOf, stations());
  }

  /** A profile, with zeros for the stations that cannot be in use. */
  public Score score(long[] profile) {
    return Score.of(Arrays.copyOf(profile, bottleneck.stations()));
  }

  public LineBalance line(int[] stationOf) {
    return bottleneck.line(stationOf);
  }

  /** The paper's ideal loads, for a heaviest station of at least this. */
  public long[] ideal(long heaviest) {
    long[] longest =
        Arrays.stream(tasks().times())
            .mapToLong(time -> -time)
            .sorted()
            .map(time -> -time)
            .toArray();
    long[] ideal = new long[stations()];
    Profiles.ideal(tasks().totalTime(), longest, longest.length, heaviest, ideal);
    return ideal;
  }

  /** The best line of a run that has one. */
  public static int[] best(Run<LbAlbpData, LineBalance> run) {
    return run.bestSolution().orElseThrow().stationOf(run.instance().tasks());
  }
}
