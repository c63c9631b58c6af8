package takt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.core.Score;
import takt.core.Standing;
import takt.io.Json;
import takt.report.Fact;
import takt.report.HtmlReport;
import takt.report.PlanView;
import takt.report.TextReport;

/**
 * The state of a run behind a {@link Result}, and its forms as JSON, text and a page.
 *
 * @param stoppedBy null while the run goes on
 */
record Outcome<I, S>(
    Posed<I, S> posed,
    String name,
    Settings settings,
    Standing<S> standing,
    @Nullable String stoppedBy,
    double seconds) {

  static final int FORMAT_VERSION = 1;

  Optional<Value> objective() {
    return Optional.ofNullable(standing.best()).map(best -> posed.value(best.score()));
  }

  Optional<Value> bound() {
    return Optional.ofNullable(standing.bound()).map(posed::value);
  }

  Optional<String> foundBy() {
    return Optional.ofNullable(standing.best()).map(Standing.Found::by);
  }

  Optional<ObjectNode> solution() {
    return plan().map(posed.problem().format()::writeSolution);
  }

  List<FrontPoint> front() {
    return Stream.ofNullable(standing.front())
        .flatMap(front -> front.points().stream())
        .map(
            point ->
                new FrontPoint(
                    posed.value(point.score()),
                    new Plan(
                        posed.problem().format().writeSolution(point.solution()), "the result")))
        .toList();
  }

  ObjectNode details() {
    return plan()
        .map(plan -> posed.problem().details(posed.instance(), plan))
        .orElseGet(
            () ->
                standing.impossibility() == null
                    ? Json.object()
                    : Json.object().put("reason", standing.impossibility()));
  }

  ObjectNode json() {
    ObjectNode json = Json.object();
    json.put("formatVersion", FORMAT_VERSION)
        .put("problem", posed.problem().id())
        .put("instance", name);
    json.put("sense", posed.problem().sense().label()).put("status", standing.status().label());
    json.set("objective", objective().map(Value::json).orElse(null));
    json.set("bound", bound().map(Value::json).orElse(null));
    json.put(
        "gap", standing.gap().isPresent() ? Double.valueOf(standing.gap().getAsDouble()) : null);
    json.set("solution", solution().orElse(null));
    if (standing.front() != null) {
      ArrayNode front = json.putArray("front");
      front()
          .forEach(
              point ->
                  front
                      .addObject()
                      .<ObjectNode>set("objective", point.objective().json())
                      .set("solution", point.plan().json()));
    }
    json.put("method", settings.method())
        .put("foundBy", foundBy().orElse(null))
        .put("boundBy", standing.boundBy());
    json.put("stoppedBy", stoppedBy).put("seconds", rounded(seconds));
    json.set("settings", settings.json());
    json.set("details", details());
    ArrayNode trace = json.putArray("trace");
    standing.trace().forEach(event -> trace.add(json(event)));
    return json;
  }

  String text() {
    Optional<PlanView> view = view();
    return TextReport.render(
        posed.title(name), facts(view), view.map(PlanView::chart).orElse(null));
  }

  String html() {
    List<List<String>> trace = new ArrayList<>();
    trace.add(List.of("time", posed.problem().objectiveName(posed.instance()), "bound", "method"));
    for (Standing.Event event : standing.trace()) {
      trace.add(
          List.of(
              Fact.seconds(event.seconds()),
              shown(event.objective()),
              shown(event.bound()),
              event.by()));
    }
    Optional<PlanView> view = view();
    return HtmlReport.render(
        posed.title(name), facts(view), view.map(PlanView::chart).orElse(null), trace);
  }

  /** Seconds to the millisecond. */
  static BigDecimal rounded(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_UP);
  }

  private Optional<S> plan() {
    return Optional.ofNullable(standing.best()).map(Standing.Found::solution);
  }

  private Optional<PlanView> view() {
    return plan().map(plan -> posed.problem().view(posed.instance(), plan));
  }

  private List<Fact> facts(Optional<PlanView> view) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("status", standing.status().label()));
    if (standing.impossibility() != null) {
      facts.add(new Fact("reason", standing.impossibility()));
    }
    objective()
        .ifPresent(
            value ->
                facts.add(
                    new Fact(posed.problem().objectiveName(posed.instance()), value.toString())));
    bound().ifPresent(value -> facts.add(new Fact("bound", value.toString())));
    standing.gap().ifPresent(gap -> facts.add(new Fact("gap", Fact.percent(gap))));
    if (front().size() > 1) {
      facts.add(
          new Fact(
              "front",
              front().stream()
                  .map(point -> point.objective().toString())
                  .collect(Collectors.joining("; "))));
    }
    view.ifPresent(shown -> facts.addAll(shown.facts()));
    facts.add(
        new Fact(
            "method",
            settings.method()
                + foundBy().map(by -> ", plan by " + by).orElse("")
                + (standing.bound() == null ? "" : ", bound by " + standing.boundBy())));
    facts.add(
        new Fact(
            "time",
            Fact.seconds(seconds) + (stoppedBy == null ? "" : ", stopped by " + stoppedBy)));
    return facts;
  }

  private ObjectNode json(Standing.Event event) {
    ObjectNode json = Json.object().put("seconds", rounded(event.seconds()));
    json.set("objective", event.objective() == null ? null : posed.value(event.objective()).json());
    json.set("bound", event.bound() == null ? null : posed.value(event.bound()).json());
    return json.put("method", event.by());
  }

  private String shown(@Nullable Score score) {
    return score == null ? "-" : posed.value(score).toString();
  }
}
