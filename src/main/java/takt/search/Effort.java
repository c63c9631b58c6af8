package takt.search;

import takt.core.Stop;

/**
 * An allowance of work for one thread, in steps of very roughly ten nanoseconds. Counting steps in
 * place of time makes a search repeatable.
 */
public final class Effort {
  private static final long STEPS_BETWEEN_POLLS = 20_000;

  private static final long STEPS_PER_NODE = 1000;

  private final long limit;
  private final Stop stop;
  private long spent;
  private long nextPoll;
  private boolean stopped;

  public Effort(long limit, Stop stop) {
    this.limit = limit;
    this.stop = stop;
  }

  /** About as much as an engine's search of this many nodes takes. */
  public static Effort ofNodes(long nodes, Stop stop) {
    return new Effort(STEPS_PER_NODE * Math.min(nodes, Integer.MAX_VALUE), stop);
  }

  public static Effort unlimited(Stop stop) {
    return new Effort(Long.MAX_VALUE, stop);
  }

  public void spend(long steps) {
    spent += steps;
  }

  public long spent() {
    return spent;
  }

  public long limit() {
    return limit;
  }

  /** What ends the work early, whatever is left of the allowance. */
  public Stop stop() {
    return stop;
  }

  public boolean exhausted() {
    if (spent >= nextPoll) {
      nextPoll = spent + STEPS_BETWEEN_POLLS;
      stopped = stopped || stop.requested();
    }
    return stopped || spent > limit;
  }
}
