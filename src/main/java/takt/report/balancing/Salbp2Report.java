package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp2Checker;
import takt.spec.balancing.Salbp2Instance;

/** The figures of a line of SALBP-2. */
public record Salbp2Report(Salbp2Instance instance, LineBalance line) implements LineReport {
  @Override
  public ObjectNode details() {
    return summary().details();
  }

  @Override
  public PlanView view() {
    return summary().view(new Fact("stations", Integer.toString(instance.stations())));
  }

  private LineSummary summary() {
    return new LineSummary(
        instance.tasks(),
        line,
        Salbp2Checker.cycleTime(instance, line),
        Math.max(instance.stations(), line.stations().size()));
  }
}
