package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp1Instance;

/** The figures of a line of SALBP-1. */
public record Salbp1Report(Salbp1Instance instance, LineBalance line) implements LineReport {
  @Override
  public ObjectNode details() {
    return summary().details();
  }

  @Override
  public PlanView view() {
    return summary()
        .view(new Fact("cycle time", instance.tasks().units().format(instance.cycleTime())));
  }

  private LineSummary summary() {
    return new LineSummary(instance.tasks(), line, instance.cycleTime(), line.stations().size());
  }
}
