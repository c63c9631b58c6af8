package takt.solver.open;

import takt.core.Run;
import takt.core.Stop;

/**
 * Measures a turn of a subsolver in nodes. A node of one model can take a thousand times as long as
 * one of another, so with several threads a slow turn counts by its time. One thread only counts,
 * so that it repeats itself.
 */
final class WorkMeter {
  private static final double SECONDS_PER_NODE = 1e-4;

  private final Run<?, ?> run;
  private final double start;

  WorkMeter(Run<?, ?> run) {
    this.run = run;
    start = run.limits().elapsedSeconds();
  }

  /** The work since it was made, of which this many nodes have been counted. */
  long work(long counted) {
    double seconds = run.threads() > 1 ? run.limits().elapsedSeconds() - start : 0;
    return Math.max(counted, (long) (seconds / SECONDS_PER_NODE));
  }

  /** Ends a search that has had the time of this many nodes. */
  Stop after(long nodes) {
    return () -> work(0) > nodes;
  }
}
