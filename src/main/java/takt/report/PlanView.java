package takt.report;

import java.util.List;

/** A plan for display: a few facts, and a chart of loads. */
public record PlanView(List<Fact> facts, LoadChart chart) {}
