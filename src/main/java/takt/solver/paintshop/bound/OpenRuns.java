package takt.solver.paintshop.bound;

import java.util.Arrays;
import java.util.stream.Stream;
import takt.solver.paintshop.data.PlantData;

/**
 * The runs of one colour that could still be the last run of a best cut in {@link PricedRuns}, the
 * oldest first. A younger run has served fewer demands, so it earns at least as much from every
 * carrier to come. An older one is therefore kept only while it has earned more so far.
 */
final class OpenRuns {
  private static final int MOST_RUNS = 64;
  private static final int MOST_COUNTERS = 4_000_000;

  private static final class Run {
    int start;
    double earned;

    /** By type: the next wanted carrier that the run would serve. */
    final int[] next;

    Run(int types) {
      next = new int[types];
    }
  }

  /** The entries from {@code count} on are kept for reuse. */
  private final Run[] runs;

  private int count;

  OpenRuns(PlantData plant) {
    int most = Math.min(MOST_RUNS, MOST_COUNTERS / Math.max(1, plant.colors() * plant.types()));
    runs = Stream.generate(() -> new Run(plant.types())).limit(most).toArray(Run[]::new);
  }

  void clear() {
    count = 0;
  }

  double bestEarnings() {
    return runs[0].earned;
  }

  int bestStart() {
    return runs[0].start;
  }

  /** Opens a run after a cut with these earnings. */
  void begin(int position, double earned) {
    while (count > 0 && runs[count - 1].earned <= earned) {
      count--;
    }
    if (count == runs.length) {
      mergeClosest();
    }
    Run run = runs[count++];
    run.start = position;
    run.earned = earned;
    Arrays.fill(run.next, 0);
  }

  /**
   * Adds a carrier to every run, which serves one of the wanted carriers from {@code from} up to
   * {@code to}. Returns the work.
   */
  int extend(int type, double[] price, int from, int to) {
    int before = count;
    count = 0;
    for (int index = 0; index < before; index++) {
      Run run = runs[index];
      int wanted = Math.max(from, run.next[type]);
      if (wanted < to) {
        run.earned += price[wanted];
        run.next[type] = wanted + 1;
      }
      while (count > 0 && runs[count - 1].earned <= run.earned) {
        count--;
      }
      runs[index] = runs[count];
      runs[count++] = run;
    }
    return before;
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
    Run dropped = runs[older];
    runs[older + 1].earned = dropped.earned;
    runs[older + 1].start = dropped.start;
    System.arraycopy(runs, older + 1, runs, older, count - older - 1);
    runs[--count] = dropped;
  }

  private double lead(int index) {
    return runs[index].earned - runs[index + 1].earned;
  }
}
