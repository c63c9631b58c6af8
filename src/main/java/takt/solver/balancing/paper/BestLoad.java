package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.Set;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.exact.LoadEnumeration;

/**
 * The step of Hoffmann's heuristic: of the first so many loads of a station, the one with the
 * highest score.
 */
final class BestLoad extends LoadEnumeration {
  /** Rates the first {@code size} tasks of a load. */
  @FunctionalInterface
  interface Rating {
    double of(int[] load, int size);
  }

  private final int maxLoads;
  private Rating rating = (load, size) -> 0;
  private int seen;
  private double bestScore;
  private int[] best = new int[0];

  /** Tasks of a higher priority are tried first. */
  public BestLoad(Target target, boolean back, double[] priority, int maxLoads) {
    this(Probe.of(target, Set.of()), back, priority, maxLoads);
  }

  private BestLoad(Probe probe, boolean back, double[] priority, int maxLoads) {
    super(probe, new LineEnd(probe, back, priority));
    this.maxLoads = maxLoads;
  }

  /** The sum of a merit per task over a load. */
  public static double total(double[] merit, int[] load, int size) {
    double total = 0;
    for (int place = 0; place < size; place++) {
      total += merit[load[place]];
    }
    return total;
  }

  /** Takes the best load out of the open tasks, which must not be empty, and returns it. */
  public int[] take(long[] open, Rating by) {
    rating = by;
    seen = 0;
    bestScore = Double.NEGATIVE_INFINITY;
    enumerate(open, -1, 0, Effort.unlimited(Stop.NEVER));
    Arrays.stream(best).forEach(task -> Bits.clear(open, task));
    return best;
  }

  @Override
  protected boolean promising(int rank) {
    return true;
  }

  @Override
  protected void count(int task, int sign) {}

  @Override
  protected void visit() {
    double score = size() == 0 ? Double.NEGATIVE_INFINITY : rating.of(load(), size());
    if (score > bestScore) {
      bestScore = score;
      best = Arrays.copyOf(load(), size());
    }
    if (++seen >= maxLoads) {
      halt();
    }
  }
}
