package takt.spec.balancing;

import java.util.Arrays;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.Profiles;
import takt.spec.Verdict;

/** Scores a line by its loads from the heaviest down, one for each station of the instance. */
public final class LbAlbpChecker {
  private LbAlbpChecker() {}

  public static Verdict check(LbAlbpData instance, LineBalance line) {
    return new Verdict(
        instance.score(profile(instance, line)),
        Salbp2Checker.check(instance.bottleneck(), line).violations());
  }

  public static long[] profile(LbAlbpData instance, LineBalance line) {
    return Arrays.copyOf(
        Profiles.falling(LineChecker.loads(instance.tasks(), line)),
        instance.bottleneck().stations());
  }
}
