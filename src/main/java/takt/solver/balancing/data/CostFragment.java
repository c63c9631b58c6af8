package takt.solver.balancing.data;

/**
 * The lines of the cost problem that a model chooses from: those within some windows that cost at
 * most {@code ceiling}.
 */
public record CostFragment(CostAlbpData instance, Target target, Windows windows, long ceiling) {}
