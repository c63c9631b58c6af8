package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;
import takt.spec.balancing.Tsalbp1Instance;

/** The figures of a line of TSALBP-1, with the area of each station. */
public record Tsalbp1Report(Tsalbp1Instance instance, LineBalance line) implements LineReport {
  @Override
  public ObjectNode details() {
    ObjectNode json = summary().details();
    Arrays.stream(areas())
        .mapToObj(instance.areaUnits()::toUser)
        .forEach(json.putArray("areas")::add);
    return json;
  }

  @Override
  public PlanView view() {
    return summary()
        .view(
            new Fact("cycle time", instance.tasks().units().format(instance.inTime().cycleTime())),
            new Fact(
                "areas",
                LineSummary.listed(areas(), instance.areaUnits())
                    + " of "
                    + instance.areaUnits().format(instance.stationArea())));
  }

  private long[] areas() {
    return LineChecker.sums(instance.tasks(), line, instance.areas());
  }

  private LineSummary summary() {
    return new LineSummary(
        instance.tasks(), line, instance.inTime().cycleTime(), line.stations().size());
  }
}
