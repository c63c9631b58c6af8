package takt.core;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import takt.spec.BadInputException;

/**
 * The clock of a run, its time limit, its memory, the user's wish to end it early, and the faults
 * that it has met.
 */
public final class Limits implements Stop {
  private final long startNanos;
  private final double seconds;
  private final long memory;
  private final BooleanSupplier cancelled;
  private final List<Throwable> faults;

  /** Starts the clock at {@code spent}, the time that reading the instance took. */
  public Limits(Duration timeLimit, Duration spent, long memory, BooleanSupplier cancelled) {
    this.startNanos = System.nanoTime() - spent.toNanos();
    this.seconds = timeLimit.getSeconds() + timeLimit.getNano() / 1e9;
    this.memory = memory;
    this.cancelled = cancelled;
    faults = new CopyOnWriteArrayList<>();
  }

  private Limits(
      long startNanos,
      double seconds,
      long memory,
      BooleanSupplier cancelled,
      List<Throwable> faults) {
    this.faults = faults;
    this.startNanos = startNanos;
    this.seconds = seconds;
    this.memory = memory;
    this.cancelled = cancelled;
  }

  /** Limits on the same clock that also end after this time, or when {@code stop} says so. */
  public Limits part(double moreSeconds, Stop stop) {
    return new Limits(
        startNanos,
        Math.min(seconds, elapsedSeconds() + moreSeconds),
        memory,
        () -> cancelled() || stop.requested(),
        faults);
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** The bytes from which the searches size their tables. */
  public long memory() {
    return memory;
  }

  /** The time limit. */
  public double seconds() {
    return seconds;
  }

  @Override
  public double secondsLeft() {
    return Math.max(0, seconds - elapsedSeconds());
  }

  /**
   * Runs a part of the search. A fault in it is kept for the end of the run, so that the other
   * parts go on.
   */
  public boolean survives(Runnable part) {
    try {
      part.run();
      return true;
    } catch (BadInputException refusal) {
      throw refusal;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      faults.add(fault);
      return false;
    }
  }

  public List<Throwable> faults() {
    return List.copyOf(faults);
  }

  public boolean cancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public boolean requested() {
    return secondsLeft() == 0 || cancelled();
  }
}
