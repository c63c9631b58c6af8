package takt.spec.balancing;

import java.util.List;

/**
 * Tasks for a fixed number of stations, whose loads are compared from the heaviest down.
 *
 * @param bottleneck the same line as an instance of SALBP-2, which counts only the heaviest load
 */
public record LbAlbpInstance(Salbp2Instance bottleneck) implements LineInstance<LbAlbpInstance> {
  public static final int MAX_STATIONS = 10_000;

  @Override
  public Tasks tasks() {
    return bottleneck.tasks();
  }

  public int stations() {
    return bottleneck.stations();
  }

  @Override
  public LbAlbpInstance under(List<LineRule> rules) {
    return new LbAlbpInstance(bottleneck.under(rules));
  }
}
