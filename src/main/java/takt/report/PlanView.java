package takt.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import takt.format.Json;

/**
 * A plan for display: a few facts, a chart, and the drawings that only a page has, above that
 * chart.
 */
public record PlanView(List<Fact> facts, Chart chart, Supplier<List<Drawing>> drawings) {
  public PlanView(List<Fact> facts, Chart chart) {
    this(facts, chart, List::of);
  }

  /** The facts, and the charts that have a form as data. */
  public ObjectNode data() {
    ObjectNode json = Json.object();
    ArrayNode list = json.putArray("facts");
    facts.forEach(fact -> list.addObject().put("label", fact.label()).put("value", fact.value()));
    Stream.concat(drawings.get().stream(), Stream.of(chart))
        .flatMap(drawing -> drawing.data().stream())
        .forEach(json.putArray("charts")::add);
    return json;
  }
}
