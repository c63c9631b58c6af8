package takt.balancing.lbalbp;

import java.util.Arrays;
import takt.balancing.Line;
import takt.balancing.Target;
import takt.balancing.Tasks;
import takt.balancing.salbp2.Salbp2Instance;
import takt.core.Run;
import takt.spec.Score;

/**
 * Tasks for a fixed number of stations. A profile is the stations' loads from the heaviest down.
 */
public record LbAlbpInstance(Salbp2Instance bottleneck) {
  static final int MAX_STATIONS = 10_000;

  Tasks tasks() {
    return bottleneck.tasks();
  }

  /** The stations that can be in use. */
  int stations() {
    return Math.min(bottleneck.stations(), tasks().usefulStations());
  }

  /** Any line meets it. */
  Target loosest() {
    return bottleneck.target(tasks().totalTime());
  }

  long[] profile(int[] stationOf) {
    return Profiles.of(tasks().times(), stationOf, stations());
  }

  /** A profile, with zeros for the stations that cannot be in use. */
  Score score(long[] profile) {
    return Score.of(Arrays.copyOf(profile, bottleneck.stations()));
  }

  Line line(int[] stationOf) {
    return bottleneck.line(stationOf);
  }

  /** The paper's ideal loads, for a heaviest station of at least this. */
  long[] ideal(long heaviest) {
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
  static int[] best(Run<LbAlbpInstance, Line> run) {
    return run.bestSolution().orElseThrow().stationOf(run.instance().tasks());
  }
}
