package takt.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Runs several searches side by side on the given threads. A free thread takes the waiting search
 * that has had the least work for its share. Work is counted, not timed, so one thread repeats
 * itself exactly.
 */
public final class Portfolio {
  /** A search that advances in steps. One strand never runs on two threads at once. */
  @FunctionalInterface
  public interface Strand {
    /** Takes the next step and returns the work it cost, or nothing if the strand has ended. */
    OptionalLong step();
  }

  private static final class Entry {
    final Strand strand;
    final double share;
    double work;

    Entry(Strand strand, double share) {
      this.strand = strand;
      this.share = share;
    }
  }

  private final List<Entry> waiting = new ArrayList<>();

  /** Adds a strand that gets work in proportion to {@code share}. */
  public synchronized Portfolio add(Strand strand, double share) {
    waiting.add(new Entry(strand, share));
    return this;
  }

  /** Returns when {@code stop} says so or every strand has ended. */
  public void run(int threads, Stop stop) {
    Workers.start(Math.min(threads, waiting.size()), thread -> serve(stop)).await();
  }

  private void serve(Stop stop) {
    for (Entry entry = take(); entry != null && !stop.requested(); entry = take()) {
      OptionalLong work = entry.strand.step();
      if (work.isPresent()) {
        giveBack(entry, work.getAsLong());
      }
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

  private synchronized void giveBack(Entry entry, long work) {
    entry.work += Math.max(1, work) / entry.share;
    waiting.add(entry);
  }
}
