package takt.balancing.lbalbp;

import java.util.Arrays;
import takt.balancing.Line;
import takt.balancing.LineChecker;
import takt.balancing.salbp2.Salbp2Checker;
import takt.spec.Verdict;

/** Scores a line by its loads from the heaviest down, one for each station of the instance. */
final class LbAlbpChecker {
  private LbAlbpChecker() {}

  static Verdict check(LbAlbpInstance instance, Line line) {
    return new Verdict(
        instance.score(profile(instance, line)),
        Salbp2Checker.check(instance.bottleneck(), line).violations());
  }

  static long[] profile(LbAlbpInstance instance, Line line) {
    return Arrays.copyOf(
        Profiles.falling(LineChecker.loads(instance.tasks(), line)),
        instance.bottleneck().stations());
  }
}
