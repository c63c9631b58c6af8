package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.Units;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Rsalbp1Checker;
import takt.spec.balancing.Rsalbp1Instance;

/** The figures of a line of robust SALBP, with the worst load of each station. */
public record Rsalbp1Report(Rsalbp1Instance instance, LineBalance line) implements LineReport {
  @Override
  public ObjectNode details() {
    ObjectNode json = summary().details();
    Arrays.stream(Rsalbp1Checker.worstLoads(instance, line))
        .mapToObj(instance.tasks().units()::toUser)
        .forEach(json.putArray("worstLoads")::add);
    return json;
  }

  @Override
  public PlanView view() {
    Units units = instance.tasks().units();
    return summary()
        .view(
            instance.minimisesCycle()
                ? new Fact("stations", Integer.toString(instance.given()))
                : new Fact("cycle time", units.format(instance.given())),
            new Fact("protection level", Integer.toString(instance.protection())),
            new Fact(
                "worst loads",
                LineSummary.listed(Rsalbp1Checker.worstLoads(instance, line), units)));
  }

  private LineSummary summary() {
    return instance.minimisesCycle()
        ? new LineSummary(
            instance.tasks(),
            line,
            Rsalbp1Checker.check(instance, line).score().value(),
            Math.max(instance.given(), line.stations().size()))
        : new LineSummary(instance.tasks(), line, instance.given(), line.stations().size());
  }
}
