package takt.solver.balancing.local;

import takt.core.Run;
import takt.core.Stop;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.ProbedLine;
import takt.spec.balancing.LineBalance;

/** The line with which a search starts when it has none. */
public final class FirstLine {
  private FirstLine() {}

  /**
   * Offers the line that cuts one precedence order into stations, in linear time, if that fits the
   * line.
   */
  public static void offer(Run<? extends ProbedLine, LineBalance> run) {
    ProbedLine instance = run.instance();
    long value =
        ObjectiveProbing.firstUnrefuted(
            instance.floor(),
            instance.ceiling(),
            v -> instance.target(v).fillInOrder().isEmpty(),
            Stop.NEVER);
    instance
        .target(value)
        .fillInOrder()
        .ifPresent(stationOf -> run.offer(instance.line(stationOf)));
  }

  /** The same for the cost problem, where that line always fits. */
  public static void offerAtAnyCost(Run<CostAlbpData, LineBalance> run) {
    run.offer(run.instance().line(run.instance().firstLine()));
  }
}
