package takt.search;

import takt.core.Answer;
import takt.core.Portfolio;
import takt.core.Stop;

/**
 * Asks an engine just beyond the best solution and then at the bound, with a growing node limit.
 */
public final class Restarts implements Portfolio.Strand {
  private static final double GROWTH = 1.5;

  /** A {@link Bracket.Trial} that is given a limit on its nodes. */
  @FunctionalInterface
  public interface LimitedTrial {
    Answer ask(long value, long nodes, Stop stop);
  }

  private final Bracket bracket;
  private final LimitedTrial trial;
  private long nodes;

  public Restarts(Bracket bracket, long firstNodes, LimitedTrial trial) {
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
