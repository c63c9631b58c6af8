package takt.spec.balancing;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Tasks of which any {@code protection} in a station may overrun by their deviations. It fixes the
 * cycle time and minimises the stations, or the reverse.
 *
 * @param given the number of stations if the cycle time is minimised, and otherwise the cycle time
 */
public record Rsalbp1Instance(
    Tasks tasks, int[] deviations, int protection, boolean minimisesCycle, int given)
    implements LineInstance<Rsalbp1Instance> {
  /** The worst load of each task in a station by itself. */
  public int[] worstTimes() {
    return IntStream.range(0, deviations.length)
        .map(task -> tasks.times()[task] + (protection > 0 ? deviations[task] : 0))
        .toArray();
  }

  @Override
  public Rsalbp1Instance under(List<LineRule> rules) {
    return new Rsalbp1Instance(tasks.under(rules), deviations, protection, minimisesCycle, given);
  }
}
