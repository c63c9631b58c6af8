package takt.search;

import takt.core.Portfolio;
import takt.core.SearchStatus;
import takt.core.Stop;

/**
 * Asks an engine just beyond the best solution and then at the bound, with a growing node limit.
 */
public final class Restarts implements Portfolio.Subsolver {
  private static final double GROWTH = 1.5;

  /** A {@link ObjectiveProbing.Trial} that is given a limit on its nodes. */
  @FunctionalInterface
  public interface LimitedTrial {
    SearchStatus ask(long value, long nodes, Stop stop);
  }

  private final ObjectiveProbing bracket;
  private final LimitedTrial trial;
  private long nodes;

  public Restarts(ObjectiveProbing bracket, long firstNodes, LimitedTrial trial) {
    this.bracket = bracket;
    this.trial = trial;
    nodes = firstNodes;
  }

  @Override
  public Portfolio.Step step() {
    bracket.descend((value, stop) -> trial.ask(value, nodes, stop));
    bracket.climb((value, stop) -> trial.ask(value, nodes / 2, stop));
    nodes = (long) (nodes * GROWTH);
    return new Portfolio.Step(nodes, false, bracket.open());
  }
}
