package takt.search;

import takt.core.Portfolio;
import takt.core.SearchStatus;
import takt.core.Stop;

/**
 * A subsolver that probes the objective with an engine, first just beyond the best solution and
 * then at the bound. Its node limit grows from turn to turn.
 */
public final class Restarts implements Portfolio.Subsolver {
  private static final double GROWTH = 1.5;

  /** A {@link ObjectiveProbing.Trial} that is given a limit on its nodes. */
  @FunctionalInterface
  public interface LimitedTrial {
    SearchStatus ask(long value, long nodes, Stop stop);
  }

  private final ObjectiveProbing probing;
  private final LimitedTrial trial;
  private long nodes;

  public Restarts(ObjectiveProbing probing, long firstNodes, LimitedTrial trial) {
    this.probing = probing;
    this.trial = trial;
    nodes = firstNodes;
  }

  @Override
  public Portfolio.Step step() {
    probing.descend((value, stop) -> trial.ask(value, nodes, stop));
    probing.climb((value, stop) -> trial.ask(value, nodes / 2, stop));
    nodes = (long) (nodes * GROWTH);
    return new Portfolio.Step(nodes, false, probing.open());
  }
}
