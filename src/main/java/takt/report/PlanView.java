package takt.report;

import java.util.List;

/** A plan for display: a few facts, and a chart. */
public record PlanView(List<Fact> facts, Chart chart) {}
