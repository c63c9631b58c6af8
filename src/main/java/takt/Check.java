package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import takt.io.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.TextReport;

/** The checker's verdict on a plan. Immutable. */
public final class Check {
  private final String title;
  private final String objectiveName;
  private final Value objective;
  private final List<String> violations;
  private final ObjectNode details;
  private final PlanView view;

  Check(
      String title,
      String objectiveName,
      Value objective,
      List<String> violations,
      ObjectNode details,
      PlanView view) {
    this.title = title;
    this.objectiveName = objectiveName;
    this.objective = objective;
    this.violations = violations;
    this.details = details;
    this.view = view;
  }

  /** Whether the plan breaks no rule. */
  public boolean valid() {
    return violations.isEmpty();
  }

  /** The objective of the plan as it stands, valid or not. */
  public Value objective() {
    return objective;
  }

  /** Every broken rule, in words. */
  public List<String> violations() {
    return violations;
  }

  /** What follows from the plan, such as station loads: the JSON field as maps and lists. */
  public Map<String, Object> details() {
    return Json.toMap(details);
  }

  /** The verdict as one line of JSON. */
  public String toJson() {
    ObjectNode json = Json.object().put("valid", valid());
    json.set("objective", objective.json());
    violations.forEach(json.putArray("violations")::add);
    json.set("details", details);
    return Json.line(json);
  }

  /** The verdict as the command line prints it. */
  public String toText() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("plan", valid() ? "valid" : "not valid"));
    violations.forEach(violation -> facts.add(new Fact("broken rule", violation)));
    facts.add(new Fact(objectiveName, objective.toString()));
    facts.addAll(view.facts());
    return TextReport.render(title, facts, view.chart());
  }
}
