package takt;

/** A point of a Pareto front, and a plan that has it. */
public record FrontPoint(Value objective, Plan plan) {}
