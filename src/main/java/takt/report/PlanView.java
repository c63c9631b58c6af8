package takt.report;

import java.util.List;
import java.util.function.Supplier;

/**
 * A plan for display: a few facts, a chart, and the drawings that only a page has, above that
 * chart.
 */
public record PlanView(List<Fact> facts, Chart chart, Supplier<List<Drawing>> drawings) {
  public PlanView(List<Fact> facts, Chart chart) {
    this(facts, chart, List::of);
  }
}
