package takt.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.format.Json;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;
import takt.format.table.PlanTable;
import takt.report.Drawing;
import takt.report.Fact;
import takt.report.HtmlReport;
import takt.report.PlanView;
import takt.report.Plot;
import takt.report.TableChart;
import takt.report.TextReport;

/**
 * A result's JSON for people: as text, as a page and as tables. It serves a run and a saved file
 * alike.
 */
public record ResultView<I, S>(NamedInstance<I, S> named, ObjectNode json) {
  /** The field in which the page of a saved result is told whether its bound was verified. */
  static final String BOUND_MARK = "boundMark";

  private static final int REPAIRS_SHOWN = 8;

  private static final int MOST_CHANGES_SHOWN = 40;

  public String text() {
    Optional<PlanView> view = view();
    return TextReport.render(title(), facts(view), view.map(PlanView::chart).orElse(null))
        + changes(MOST_CHANGES_SHOWN).map(table -> "\n" + table.text()).orElse("");
  }

  public String html() {
    Optional<PlanView> view = view();
    List<Drawing> drawings = new ArrayList<>();
    if (json.has("front")) {
      List<String> names = List.of(objectiveName().split(", ", -1));
      List<Plot.Point> points =
          json.get("front")
              .valueStream()
              .map(
                  point ->
                      new Plot.Point(
                          point.at("/objective/0").asDouble(), point.at("/objective/1").asDouble()))
              .toList();
      drawings.add(
          new Plot(
              "Pareto front; the plan below is its first point",
              names.get(0),
              names.get(1),
              List.of(new Plot.Series("front", true, points))));
    }
    view.ifPresent(
        plan -> {
          drawings.addAll(plan.drawings().get());
          drawings.add(plan.chart());
        });
    changes(Integer.MAX_VALUE).ifPresent(drawings::add);
    drawings.add(
        new Plot(
            "Objective and bound over time",
            "seconds",
            objectiveName().split(", ", -1)[0],
            List.of(course("objective"), course("bound"))));
    return HtmlReport.render(title(), facts(view), drawings);
  }

  /** The plan first; without one, the summary alone. */
  public List<Sheet> sheets() {
    ObjectNode instance = Json.object();
    named.problemInstance().write(instance);
    List<Sheet> sheets = new ArrayList<>();
    if (json.hasNonNull("solution")) {
      sheets.add(PlanTable.write(json.get("solution"), instance));
    }
    ArrayNode summary = Json.array();
    summary.addObject().put("Fact", "instance").put("Value", title());
    facts(view())
        .forEach(fact -> summary.addObject().put("Fact", fact.label()).put("Value", fact.value()));
    sheets.add(Sheet.ofObjects("Summary", summary));
    ArrayNode front = Json.array();
    json.path("front")
        .forEach(
            point ->
                front
                    .addObject()
                    .<ObjectNode>set("First objective", point.at("/objective/0"))
                    .set("Second objective", point.at("/objective/1")));
    Stream.of(
            Map.entry("Steps", json.at("/details/steps")),
            Map.entry("Moves", json.at("/details/moved")),
            Map.entry("Repair", json.at("/repair/changes")),
            Map.entry("Changes", json.path("changes")),
            Map.entry("Front", front))
        .filter(list -> !list.getValue().isEmpty())
        .forEach(list -> sheets.add(Sheet.ofObjects(list.getKey(), list.getValue())));
    return sheets;
  }

  private String title() {
    return named.title();
  }

  private String objectiveName() {
    return named.problem().objectiveName(named.problemInstance().instance());
  }

  private Optional<PlanView> view() {
    return json.get("solution") instanceof ObjectNode solution
        ? Optional.of(
            named
                .problem()
                .view(
                    named.problemInstance().instance(),
                    named.problemInstance().solutionIn(GivenPlan.of(solution, "the result"))))
        : Optional.empty();
  }

  private List<Fact> facts(Optional<PlanView> view) {
    List<Fact> facts = new ArrayList<>();
    BiConsumer<String, JsonNode> add =
        (label, value) ->
            Optional.of(shown(value))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> facts.add(new Fact(label, text)));
    add.accept("status", json.path("status"));
    json.path("warnings").forEach(warning -> add.accept("warning", warning));
    add.accept("reason", json.at("/details/reason"));
    json.at("/details/conflict").forEach(rule -> add.accept("in conflict", rule));
    add.accept("remedy", json.at("/details/remedy"));
    json.path("violations").forEach(rule -> add.accept("broken rule", rule));
    add.accept(objectiveName(), json.path("objective"));
    if (json.hasNonNull("bound")) {
      facts.add(new Fact("bound", shown(json.get("bound")) + clause(", ", BOUND_MARK)));
    }
    add.accept("certified bound", json.path("certifiedBound"));
    json.path("certificateNotes").forEach(note -> add.accept("certificate", note));
    if (json.hasNonNull("gap")) {
      facts.add(new Fact("gap", Fact.percent(json.get("gap").asDouble())));
    }
    if (json.path("front").size() > 1) {
      facts.add(
          new Fact(
              "front",
              json.get("front")
                  .valueStream()
                  .map(point -> shown(point.path("objective")))
                  .collect(Collectors.joining("; "))));
    }
    view.ifPresent(plan -> facts.addAll(plan.facts()));
    if (json.has("repair")) {
      facts.add(new Fact("start", repair()));
    }
    if (json.has("changes")) {
      facts.add(new Fact("changes to the start", Integer.toString(json.get("changes").size())));
    }
    if (json.has("method")) {
      facts.add(
          new Fact(
              "method",
              shown(json.get("method"))
                  + clause(", plan by ", "foundBy")
                  + (json.hasNonNull("bound") ? clause(", bound by ", "boundBy") : "")));
      facts.add(
          new Fact(
              "time",
              Fact.seconds(json.path("seconds").asDouble())
                  + clause(", stopped by ", "stoppedBy")));
    }
    if (json.has("confirmation")) {
      facts.add(
          new Fact(
              "second opinion",
              shown(json.at("/confirmation/verdict"))
                  + ": "
                  + shown(json.at("/confirmation/reason"))));
    }
    json.path("faults").forEach(fault -> add.accept("internal error", fault));
    return facts;
  }

  private String clause(String words, String field) {
    return json.hasNonNull(field) ? words + shown(json.get(field)) : "";
  }

  private Optional<TableChart> changes(int most) {
    List<List<String>> rows =
        new ArrayList<>(
            json.path("changes")
                .valueStream()
                .limit(most)
                .map(
                    change ->
                        Stream.of("item", "from", "to")
                            .map(change::path)
                            .map(ResultView::shown)
                            .toList())
                .toList());
    if (json.path("changes").size() > most) {
      rows.add(
          List.of("and %d more, which --json lists".formatted(json.get("changes").size() - most)));
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TableChart("Changes to the start", List.of("changed", "from", "to"), rows));
  }

  /** The first rule that the start broke, and the first few changes that mended it. */
  private String repair() {
    JsonNode broken = json.at("/repair/violations");
    JsonNode changes = json.at("/repair/changes");
    String cause =
        shown(broken.path(0))
            + (broken.size() > 1 ? " It breaks %d more.".formatted(broken.size() - 1) : "");
    if (!changes.isArray()) {
      return cause + " No valid plan was found near it, so it was not used.";
    }
    String listed =
        changes
            .valueStream()
            .limit(REPAIRS_SHOWN)
            .map(
                change ->
                    "%s from %s to %s"
                        .formatted(
                            shown(change.path("item")), side(change, "from"), side(change, "to")))
            .collect(Collectors.joining(", "));
    int more = changes.size() - REPAIRS_SHOWN;
    return cause
        + (listed.isEmpty()
            ? " Repaired."
            : " Repaired: " + listed + (more > 0 ? ", and %d more.".formatted(more) : "."));
  }

  private static String side(JsonNode change, String key) {
    return change.hasNonNull(key) ? shown(change.get(key)) : "none";
  }

  /** Of several entries, the first. The last value holds to the end of the run. */
  private Plot.Series course(String field) {
    List<Plot.Point> points = new ArrayList<>();
    for (JsonNode event :
        Stream.concat(json.path("trace").valueStream(), Stream.of(json))
            .filter(each -> each.hasNonNull(field) && each.has("seconds"))
            .toList()) {
      JsonNode value = event.get(field);
      points.add(
          new Plot.Point(
              event.get("seconds").asDouble(),
              (value.isArray() ? value.path(0) : value).asDouble()));
    }
    return new Plot.Series(field, true, points);
  }

  private static String shown(JsonNode value) {
    return Cell.of(value).text();
  }
}
