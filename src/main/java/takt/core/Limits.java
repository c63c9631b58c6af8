package takt.core;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The clock of a run, its time limit, and the user's wish to end it early. */
public final class Limits implements Stop {
  private final long startNanos;
  private final double seconds;
  private final BooleanSupplier cancelled;

  /** Starts the clock at {@code spent}, the time that reading the instance took. */
  public Limits(Duration timeLimit, Duration spent, BooleanSupplier cancelled) {
    this.startNanos = System.nanoTime() - spent.toNanos();
    this.seconds = timeLimit.getSeconds() + timeLimit.getNano() / 1e9;
    this.cancelled = cancelled;
  }

  private Limits(long startNanos, double seconds, BooleanSupplier cancelled) {
    this.startNanos = startNanos;
    this.seconds = seconds;
    this.cancelled = cancelled;
  }

  /** Limits on the same clock that also end after this time, or when {@code stop} says so. */
  public Limits part(double moreSeconds, Stop stop) {
    return new Limits(
        startNanos,
        Math.min(seconds, elapsedSeconds() + moreSeconds),
        () -> cancelled() || stop.requested());
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** The time limit. */
  public double seconds() {
    return seconds;
  }

  @Override
  public double secondsLeft() {
    return Math.max(0, seconds - elapsedSeconds());
  }

  public boolean cancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public boolean requested() {
    return secondsLeft() == 0 || cancelled();
  }
}
