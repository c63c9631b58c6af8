package takt.core;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Threads for searches. The first failure of any of them is rethrown to whoever waits. */
public final class Workers {
  /** Station searches recurse once per task; untouched stack costs no memory. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long POLL_MILLIS = 10;

  private final CountDownLatch running;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Workers(int count) {
    running = new CountDownLatch(count);
  }

  /** Runs {@code job} with the numbers 0 to count - 1, each on a thread of its own. */
  public static Workers start(int count, IntConsumer job) {
    Workers workers = new Workers(count);
    for (int i = 0; i < count; i++) {
      int number = i;
      Thread thread = new Thread(null, () -> workers.work(job, number), "takt-" + i, STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
    }
    return workers;
  }

  /** Waits until every job has ended. */
  public void await() {
    await(Stop.NEVER);
  }

  /** Waits until every job has ended or {@code giveUp} says so; keeps the interrupt flag. */
  public void await(Stop giveUp) {
    boolean interrupted = false;
    while (running.getCount() > 0 && failure.get() == null && !giveUp.requested()) {
      try {
        running.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    rethrow(failure.get());
  }

  /** Throws what a job has failed with, if it has. */
  public static void rethrow(@Nullable Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work(IntConsumer job, int number) {
    try {
      job.accept(number);
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    } finally {
      running.countDown();
    }
  }
}
