package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Locale;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.balancing.IdealLoads;
import takt.spec.balancing.LbAlbpChecker;
import takt.spec.balancing.LbAlbpInstance;
import takt.spec.balancing.LineBalance;

/** The figures of a line of LB-ALBP, with its distance from the ideal loads. */
public record LbAlbpReport(LbAlbpInstance instance, LineBalance line) implements LineReport {
  @Override
  public ObjectNode details() {
    long[] profile = LbAlbpChecker.profile(instance, line);
    double smoothness =
        Math.sqrt(
                Arrays.stream(profile)
                    .mapToDouble(load -> profile[0] - load)
                    .map(gap -> gap * gap)
                    .reduce(0, Double::sum))
            / instance.tasks().units().parts();
    ObjectNode json =
        summary().details().put("delta", ideal().delta(profile)).put("smoothnessIndex", smoothness);
    Arrays.stream(Arrays.copyOf(ideal().loads(), profile.length))
        .mapToObj(instance.tasks().units()::toUser)
        .forEach(json.putArray("idealLoads")::add);
    return json;
  }

  @Override
  public PlanView view() {
    return summary()
        .view(
            new Fact(
                "delta",
                String.format(
                    Locale.ROOT, "%.5f", ideal().delta(LbAlbpChecker.profile(instance, line)))));
  }

  private LineSummary summary() {
    return new LineSummary(
        instance.tasks(),
        line,
        LbAlbpChecker.profile(instance, line)[0],
        Math.max(instance.stations(), line.stations().size()));
  }

  private IdealLoads ideal() {
    return IdealLoads.of(
        instance.tasks(), Math.min(instance.stations(), instance.tasks().usefulStations()));
  }
}
