package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.TextReport;

/** The checker's verdict on a plan. Immutable. */
public final class Check {
  private final String title;
  private final Caption caption;
  private final String objectiveName;
  private final Value objective;
  private final List<String> violations;
  private final ObjectNode details;
  private final PlanView view;
  private final @Nullable Result search;

  Check(
      String title,
      Caption caption,
      String objectiveName,
      Value objective,
      List<String> violations,
      ObjectNode details,
      PlanView view,
      @Nullable Result search) {
    this.search = search;
    this.title = title;
    this.caption = caption;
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

  /** A value that no plan can beat, if the check included a search. */
  public Optional<Value> bound() {
    return Optional.ofNullable(search).flatMap(Result::bound);
  }

  /** How far a valid plan is from that bound, as in {@link Result#gap}. */
  public OptionalDouble gap() {
    return bound().filter(bound -> valid()).stream().mapToDouble(objective::gapTo).findFirst();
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
    if (search != null) {
      json.set("bound", bound().map(Value::json).orElse(null));
      json.put("gap", gap().isPresent() ? Double.valueOf(gap().getAsDouble()) : null)
          .set("best", search.objective().map(Value::json).orElse(null));
    }
    caption.writeWarnings(json);
    return Json.line(json);
  }

  /** The verdict as the command line prints it. */
  public String toText() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("plan", valid() ? "valid" : "not valid"));
    facts.addAll(caption.warningFacts());
    violations.forEach(violation -> facts.add(new Fact("broken rule", violation)));
    facts.add(new Fact(objectiveName, objective.toString()));
    bound().ifPresent(bound -> facts.add(new Fact("bound", bound.toString())));
    gap()
        .ifPresent(
            gap ->
                facts.add(
                    new Fact(
                        "gap",
                        Fact.percent(gap)
                            + (gap == 0 && search != null && search.front().size() <= 1
                                ? ", so no plan is better"
                                : ""))));
    Optional.ofNullable(search)
        .flatMap(Result::objective)
        .filter(best -> !valid() || !best.equals(objective))
        .ifPresent(
            best -> facts.add(new Fact("best plan found", best + "; \"takt solve\" gives it")));
    facts.addAll(view.facts());
    return TextReport.render(title, facts, view.chart());
  }

  Check against(Result result) {
    return new Check(title, caption, objectiveName, objective, violations, details, view, result);
  }
}
