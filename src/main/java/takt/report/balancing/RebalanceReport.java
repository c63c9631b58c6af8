package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.RebalanceInstance;

/** The figures of a rebalanced line. */
public record RebalanceReport(RebalanceInstance instance, LineBalance line) implements LineReport {
  @Override
  public ObjectNode details() {
    return summary().details();
  }

  @Override
  public PlanView view() {
    return summary()
        .view(
            new Fact("cycle time", instance.tasks().units().format(instance.cycleTime())),
            new Fact("stations", Integer.toString(instance.line().stations())));
  }

  private LineSummary summary() {
    return new LineSummary(
        instance.tasks(),
        line,
        instance.cycleTime(),
        Math.max(instance.line().stations(), line.stations().size()));
  }
}
