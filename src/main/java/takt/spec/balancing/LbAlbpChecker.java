package takt.spec.balancing;

import java.util.Arrays;
import takt.spec.Score;
import takt.spec.Verdict;

/** Scores a line by its loads from the heaviest down, one for each station of the instance. */
public final class LbAlbpChecker {
  private LbAlbpChecker() {}

  public static Verdict check(LbAlbpInstance instance, LineBalance line) {
    return new Verdict(
        Score.of(profile(instance, line)),
        Salbp2Checker.check(instance.bottleneck(), line).violations());
  }

  /** The loads from the heaviest down, with 0 for each station that the line does not list. */
  public static long[] profile(LbAlbpInstance instance, LineBalance line) {
    long[] falling =
        Arrays.stream(LineChecker.loads(instance.tasks(), line))
            .map(load -> -load)
            .sorted()
            .map(load -> -load)
            .toArray();
    return Arrays.copyOf(falling, instance.stations());
  }
}
