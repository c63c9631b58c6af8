package takt.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Runs several searches side by side on the given threads. A free thread takes the waiting search
 * that has had the least work for its share. Work is counted, not timed, so one thread repeats
 * itself exactly.
 */
public final class Portfolio {
  /** A search that advances in steps. One subsolver never runs on two threads at once. */
  @FunctionalInterface
  public interface Subsolver {
    Step step();
  }

  /**
   * What a step did.
   *
   * @param useful whether it improved the solution or the bound, which earns the subsolver more
   *     turns
   * @param goesOn whether the subsolver has more to do
   */
  public record Step(long work, boolean useful, boolean goesOn) {}

  private static final double MAX_FAVOUR = 4;
  private static final double FAVOUR_KEPT = 0.9;

  private static final class Entry {
    final Subsolver subsolver;
    final double share;
    double work;
    double favour = 1;

    Entry(Subsolver subsolver, double share) {
      this.subsolver = subsolver;
      this.share = share;
    }
  }

  private final List<Entry> waiting = new ArrayList<>();
  private final AtomicLong done = new AtomicLong();

  /** Adds a subsolver that gets work in proportion to {@code share}. */
  public synchronized Portfolio add(Subsolver subsolver, double share) {
    waiting.add(new Entry(subsolver, share));
    return this;
  }

  /**
   * Returns when the run is over or every subsolver has ended. A subsolver that fails ends by
   * itself.
   */
  public void run(int threads, Run<?, ?> run) {
    Workers.start(Math.min(threads, waiting.size()), thread -> serve(run)).await();
  }

  /**
   * As {@link #run}, but starts no step once this much work is done, and returns the work. A later
   * call goes on from there.
   */
  public long runFor(long work, int threads, Run<?, ?> run) {
    long before = done.get();
    run(threads, run.until(() -> done.get() - before >= work));
    return done.get() - before;
  }

  private void serve(Run<?, ?> run) {
    while (!run.requested()) {
      Entry entry = take();
      if (entry == null) {
        return;
      }
      run.limits().survives(() -> advance(entry));
    }
  }

  private void advance(Entry entry) {
    Step step = entry.subsolver.step();
    done.addAndGet(Math.max(1, step.work()));
    if (step.goesOn()) {
      giveBack(entry, step);
    }
  }

  private synchronized @Nullable Entry take() {
    if (waiting.isEmpty()) {
      return null;
    }
    Entry next = Collections.min(waiting, Comparator.comparingDouble(entry -> entry.work));
    waiting.remove(next);
    return next;
  }

  private synchronized void giveBack(Entry entry, Step step) {
    entry.favour =
        step.useful()
            ? Math.min(MAX_FAVOUR, 2 * entry.favour)
            : Math.max(1, FAVOUR_KEPT * entry.favour);
    entry.work += Math.max(1, step.work()) / entry.share / entry.favour;
    waiting.add(entry);
  }
}
