package takt.search;

import java.util.function.Consumer;
import takt.core.Portfolio;
import takt.core.Run;

/**
 * A subsolver that anneals again and again, each time for longer. Rounds are counted in moves, so
 * that a run on one thread can be repeated. With several threads it cannot be anyway, so once the
 * rounds are long the last one is timed to end with the run.
 */
public final class Reheating implements Portfolio.Subsolver {
  private static final int GROWTH = 3;

  /** The last round starts once a round has taken this share of the time that is left. */
  private static final double LONG_ROUND = 0.05;

  private final Run<?, ?> run;
  private final long stepsPerMove;
  private final Consumer<Cooling.Allowance> round;
  private long moves;
  private double lastSeconds;

  /** A move is worth {@code stepsPerMove} steps of an {@link Effort}. */
  public Reheating(
      Run<?, ?> run, long firstMoves, long stepsPerMove, Consumer<Cooling.Allowance> round) {
    this.run = run;
    this.moves = firstMoves;
    this.stepsPerMove = stepsPerMove;
    this.round = round;
  }

  @Override
  public Portfolio.Step step() {
    double left = run.secondsLeft();
    boolean last = run.threads() > 1 && lastSeconds > LONG_ROUND * left;
    round.accept(last ? Cooling.timed(0.98 * left, run) : Cooling.counted(moves, run));
    lastSeconds = left - run.secondsLeft();
    long work = moves * stepsPerMove;
    moves *= GROWTH;
    return new Portfolio.Step(work, false, !run.requested());
  }
}
