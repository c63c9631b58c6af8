package takt.engine;

import takt.core.Run;
import takt.core.Stop;

/**
 * What one call of an engine may use.
 *
 * @param nodes a limit on work, in search nodes or their rough equal; it is counted, not timed
 * @param gap the relative gap at which the engine may stop; 0 for a proof
 */
public record Budget(Stop stop, double seconds, int threads, long seed, long nodes, double gap) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** All that is left of a run. */
  public static Budget of(Run<?, ?> run) {
    return new Budget(
        run,
        run.limits().secondsLeft(),
        run.threads(),
        run.seed(),
        UNLIMITED,
        run.incumbent().gapLimit());
  }

  /** A short call on one thread. */
  public static Budget slice(Run<?, ?> run, Stop stop, long seed, long nodes) {
    return new Budget(stop, run.limits().secondsLeft(), 1, seed, nodes, 0);
  }

  int engineSeed() {
    return Long.hashCode(seed) & Integer.MAX_VALUE;
  }
}
