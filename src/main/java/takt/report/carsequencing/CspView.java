package takt.report.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.Names;
import takt.spec.carsequencing.CspInstance;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Sequence;

/** The details and the view of a {@code csp} solution. */
public final class CspView {
  private CspView() {}

  public static ObjectNode details(CspInstance instance, Sequence sequence) {
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    ObjectNode json = Json.object().put("counting", Names.label(instance.counting()));
    ObjectNode violations = json.putObject("violations");
    instance
        .orders()
        .rules()
        .forEach(
            rule -> violations.put(rule.option(), checker.violations(rule, instance.counting())));
    return json.set("features", Features.of(instance.orders()));
  }

  public static PlanView view(CspInstance instance, Sequence sequence) {
    SequenceChecker checker = new SequenceChecker(instance.orders(), sequence);
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("cars", Integer.toString(sequence.length())),
                new Fact("counting", Names.label(instance.counting()))));
    for (RatioRule rule : instance.orders().rules()) {
      long violations = checker.violations(rule, instance.counting());
      if (violations > 0) {
        facts.add(
            new Fact(
                "option " + rule,
                violations + (rule.weight() == 1 ? "" : " at weight " + rule.weight())));
      }
    }
    return new PlanView(facts, OptionChart.of(instance.orders(), sequence));
  }
}
