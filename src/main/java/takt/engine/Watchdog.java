package takt.engine;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import takt.core.Stop;

/**
 * Passes a stop on to a native solver. It repeats the request until the solver returns, since one
 * made before the search has started is lost.
 */
final class Watchdog {
  private static final long PERIOD_NANOS = 5_000_000;

  private final Stop stop;
  private final Runnable interrupt;
  private boolean done;

  private Watchdog(Stop stop, Runnable interrupt) {
    this.stop = stop;
    this.interrupt = interrupt;
  }

  /** Returns the result of {@code solve}; {@code interrupt} is never called after that. */
  static <T> T guard(Stop stop, Runnable interrupt, Supplier<T> solve) {
    Watchdog watchdog = new Watchdog(stop, interrupt);
    Thread thread = new Thread(watchdog::watch, "takt-watchdog");
    thread.setDaemon(true);
    thread.start();
    try {
      return solve.get();
    } finally {
      watchdog.finish();
    }
  }

  private void watch() {
    while (check()) {
      LockSupport.parkNanos(PERIOD_NANOS);
    }
  }

  private synchronized boolean check() {
    if (!done && stop.requested()) {
      interrupt.run();
    }
    return !done;
  }

  private synchronized void finish() {
    done = true;
  }
}
