package takt.report.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.carsequencing.MaxCspInstance;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Sequence;

/** The details and the view of a {@code max-csp} solution. */
public final class MaxCspView {
  private MaxCspView() {}

  public static ObjectNode details(MaxCspInstance instance, Sequence sequence) {
    ObjectNode json = Json.object();
    new SequenceChecker(instance.orders(), sequence)
        .leftOver()
        .forEach(json.putObject("leftOver")::put);
    return json.set("features", Features.of(instance.orders()));
  }

  public static PlanView view(MaxCspInstance instance, Sequence sequence) {
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    Map<String, Integer> left = checker.leftOver();
    String models =
        left.entrySet().stream()
            .map(entry -> entry.getValue() + " of model " + entry.getKey())
            .collect(Collectors.joining(", "));
    return new PlanView(
        List.of(
            new Fact("cars ordered", Integer.toString(instance.orders().cars())),
            new Fact("left over", left.isEmpty() ? "none" : models)),
        OptionChart.of(instance.orders(), sequence));
  }
}
