package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.format.workbook.Workbooks;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.TextReport;
import takt.run.CheckedPlan;
import takt.run.ResultView;

/** The checker's verdict on a plan. Immutable. */
public final class Check {
  private final CheckedPlan<?, ?> plan;
  private final Value objective;
  private final List<String> violations;
  private final @Nullable Value bound;
  private final @Nullable Result search;

  Check(CheckedPlan<?, ?> plan) {
    this(plan, null, null);
  }

  private Check(CheckedPlan<?, ?> plan, @Nullable Value bound, @Nullable Result search) {
    this.plan = plan;
    this.bound = bound;
    this.search = search;
    objective = new Value(plan.objective());
    violations = plan.verdict().violations();
  }

  /** Whether the plan breaks no rule. */
  public boolean valid() {
    return violations.isEmpty();
  }

  /** The objective of the plan as it stands, valid or not. */
  public Value objective() {
    return objective;
  }

  /** A value that no plan can beat, if the check included a search or was given one. */
  public Optional<Value> bound() {
    return Optional.ofNullable(bound);
  }

  /** How far a valid plan is from that bound, as in {@link Result#gap}. */
  public OptionalDouble gap() {
    return bound().filter(any -> valid()).stream().mapToDouble(objective::gapTo).findFirst();
  }

  /** Every broken rule, in words. */
  public List<String> violations() {
    return violations;
  }

  /** What follows from the plan, such as station loads: the JSON field as maps and lists. */
  public Map<String, Object> details() {
    return Json.toMap(plan.details());
  }

  /** The verdict as one line of JSON. */
  public String toJson() {
    ObjectNode json = Json.object().put("valid", valid());
    json.set("objective", objective.json());
    violations.forEach(json.putArray("violations")::add);
    json.set("details", plan.details());
    if (search != null || bound != null) {
      json.set("bound", bound().map(Value::json).orElse(null));
      json.put("gap", gap().isPresent() ? Double.valueOf(gap().getAsDouble()) : null);
    }
    if (search != null) {
      json.set("best", search.objective().map(Value::json).orElse(null));
    }
    plan.named().writeWarnings(json);
    return Json.line(json);
  }

  /** The verdict as the command line prints it. */
  public String toText() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("plan", valid() ? "valid" : "not valid"));
    facts.addAll(plan.named().warningFacts());
    violations.forEach(violation -> facts.add(new Fact("broken rule", violation)));
    facts.add(new Fact(plan.objectiveName(), objective.toString()));
    bound().ifPresent(value -> facts.add(new Fact("bound", value.toString())));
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
    PlanView view = plan.view();
    facts.addAll(view.facts());
    return TextReport.render(plan.named().title(), facts, view.chart());
  }

  /**
   * What a front end needs to draw the plan itself, as one line of JSON: the {@code objectiveName},
   * the {@code facts} of the report, and the {@code charts} of a line or a sequence.
   */
  public String toChartJson() {
    return Json.line(plan.view().data().put("objectiveName", plan.objectiveName()));
  }

  /** The plan as a self-contained page, with the bound if this check has one. */
  public String toHtml() {
    return InputException.from(() -> asResult().html());
  }

  /** The same as the content of an xlsx file, from which {@link Plan#read} reads the plan back. */
  public byte[] toWorkbook() {
    return InputException.from(() -> Workbooks.write(asResult().sheets()));
  }

  /**
   * The same verdict, held against a bound that an earlier run gave for this very instance. Takt
   * takes the bound on trust, so one of another instance can make a plan look optimal.
   *
   * @param entries the {@linkplain Value#entries entries} of the bound
   * @throws InputException if the plan is valid and better than the bound
   */
  public Check against(List<BigDecimal> entries) {
    return InputException.from(
        () -> {
          plan.requirePossible(entries);
          return new Check(plan, new Value(entries), null);
        });
  }

  Check against(Result result) {
    return new Check(plan, result.bound().orElse(null), result);
  }

  private ResultView<?, ?> asResult() {
    return bound == null ? plan.asResult(null) : plan.asResult(bound.entries(), gap());
  }
}
