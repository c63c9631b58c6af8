package takt.solver.paintshop.bound;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The runs of one colour that a best cut could still continue, the oldest first. A younger run has
 * served fewer demands, so it earns at least as much from every carrier to come. An older one is
 * therefore kept only while it has earned more so far.
 */
final class OpenRuns<S> {
  private static final int MOST_RUNS = 64;
  private static final int MOST_COUNTERS = 4_000_000;

  static final class Run<S> {
    /** Where the dynamic program opened the run. */
    int origin;

    double earned;

    /** What the run has served. */
    final S served;

    private Run(S served) {
      this.served = served;
    }
  }

  private final Supplier<S> blank;
  private final int most;

  /** The entries from {@code count} on are kept for reuse. */
  private Run<S>[] runs;

  private int count;

  /** {@code counters} is the size of one run's record of what it has served, for all colours. */
  @SuppressWarnings("unchecked")
  OpenRuns(long counters, Supplier<S> blank) {
    this.blank = blank;
    most = (int) Math.max(2, Math.min(MOST_RUNS, MOST_COUNTERS / Math.max(1, counters)));
    runs = (Run<S>[]) new Run<?>[0];
  }

  void clear() {
    count = 0;
  }

  int size() {
    return count;
  }

  Run<S> get(int index) {
    return runs[index];
  }

  /**
   * Adds the youngest run. Its record of what it has served is a used one, which the caller resets.
   */
  S open(int origin, double earned) {
    dropUpTo(earned);
    if (count == most) {
      mergeClosest();
    } else if (count == runs.length) {
      runs = Arrays.copyOf(runs, count + 1);
      runs[count] = new Run<>(blank.get());
    }
    Run<S> run = runs[count++];
    run.origin = origin;
    run.earned = earned;
    return run.served;
  }

  /** Drops the runs that have earned no more than this. */
  void dropUpTo(double earned) {
    while (count > 0 && runs[count - 1].earned <= earned) {
      count--;
    }
  }

  /** Drops the runs that a younger one has caught up with. */
  void dropOvertaken() {
    int before = count;
    count = 0;
    for (int index = 0; index < before; index++) {
      Run<S> run = runs[index];
      dropUpTo(run.earned);
      if (index > count) {
        runs[index] = runs[count];
        runs[count] = run;
      }
      count++;
    }
  }

  /**
   * Makes room by merging the two neighbouring runs whose earnings are closest. The younger takes
   * the earnings of the older, which can only raise the best earnings, so the bound stays valid.
   */
  private void mergeClosest() {
    int older = 0;
    for (int index = 1; index + 1 < count; index++) {
      older = lead(index) < lead(older) ? index : older;
    }
    Run<S> dropped = runs[older];
    runs[older + 1].earned = dropped.earned;
    runs[older + 1].origin = dropped.origin;
    System.arraycopy(runs, older + 1, runs, older, count - older - 1);
    runs[--count] = dropped;
  }

  private double lead(int index) {
    return runs[index].earned - runs[index + 1].earned;
  }
}
