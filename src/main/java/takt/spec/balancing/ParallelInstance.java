package takt.spec.balancing;

import java.util.List;

/** A line of SALBP-1 in which a station has as many copies as its longest task needs cycles. */
public record ParallelInstance(Salbp1Instance line) implements LineInstance<ParallelInstance> {
  @Override
  public Tasks tasks() {
    return line.tasks();
  }

  /** The copies of a station whose longest task takes this time. */
  public int copies(int longestTime) {
    return Math.max(1, (longestTime + line.cycleTime() - 1) / line.cycleTime());
  }

  @Override
  public ParallelInstance under(List<LineRule> rules) {
    return new ParallelInstance(line.under(rules));
  }
}
