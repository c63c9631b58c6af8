package takt.solver.balancing.exact;

import java.util.List;
import java.util.OptionalInt;
import takt.core.SearchStatus;
import takt.search.Effort;
import takt.solver.balancing.bound.Completion;
import takt.solver.balancing.bound.CompletionBound;
import takt.solver.balancing.bound.ForcedIdle;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.VectorLimit;

/**
 * Proves {@link ForcedIdle} at each end of a line on its own. A search from both ends tries every
 * start with every finish, where this adds up what the two must lose.
 *
 * <p>It lets the depth-first search leave only so much of one dimension idle. If that search fails
 * without ever filling k stations, the first k of every line leave more. Dominance does not spoil
 * this: a maximal load, a swap by Jackson's rule and a state that was reached with fewer stations
 * all put no less of any dimension into the first k stations. Plant rules can forbid closing up
 * stations, so it is not used under them. An object serves one search.
 */
final class LineEndSearch {
  private static final int BISECTIONS = 5;

  private final ProbeCache.Prepared prepared;
  private final long steps;
  private final long memory;
  private final Effort effort;
  private final int stations;
  private Probe probe;

  /** Each question gets so many {@code steps}. The probe must not be refuted. */
  LineEndSearch(ProbeCache.Prepared prepared, long steps, long memory, Effort effort) {
    this.prepared = prepared;
    this.steps = steps;
    this.memory = memory;
    this.effort = effort;
    probe = prepared.probe();
    stations = probe.target().stations();
  }

  static boolean suits(Target target) {
    return target.limit() instanceof VectorLimit && !target.hasRules();
  }

  /** The probe with what was proved, which may refute it. */
  Probe run() {
    for (int dimension = 0; dimension <= probe.limit().dimensions().size(); dimension++) {
      raise(false, dimension);
      raise(true, dimension);
    }
    return probe;
  }

  /** Bisects between the idle room that is known at this end and all that the other end leaves. */
  private void raise(boolean back, int dimension) {
    long spare = probe.target().spare(dimension);
    long low = probe.forcedIdle().within(back, dimension, stations);
    long high = spare - probe.forcedIdle().within(!back, dimension, stations);
    for (int turn = 0;
        turn < BISECTIONS && low <= high && !probe.refuted() && !effort.exhausted();
        turn++) {
      long idle = (low + high + 1) / 2;
      OptionalInt within = stationsToExceed(back, dimension, spare - idle);
      if (within.isPresent()) {
        low = idle + 1;
        probe = probe.with(new ForcedIdle.Fact(back, dimension, within.getAsInt(), low));
      } else {
        high = idle - 1;
      }
    }
  }

  /**
   * Within how many stations, up to half the line, one end is sure to use up what is to be saved.
   */
  private OptionalInt stationsToExceed(boolean back, int dimension, long saved) {
    Probe assumed = probe.assuming(new ForcedIdle.Fact(!back, dimension, 0, saved));
    Effort part = new Effort(steps, effort.stop());
    HalfLine half = new HalfLine(new CompletionBound(assumed), part);
    long perStation = Math.max(1000, steps / 8);
    LoadSource loads = LoadMeasure.of(assumed).loads(assumed, prepared.end(back), perStation, true);
    SearchStatus status =
        new DepthFirstSearch(probe.target(), memory)
            .search(
                assumed, half, 0, List.of(loads), (int) Math.min(1 << 24, perStation / 32), part)
            .status();
    effort.spend(part.spent() - half.forfeited);
    return status == SearchStatus.INFEASIBLE && half.deepest < stations / 2
        ? OptionalInt.of(half.deepest + 1)
        : OptionalInt.empty();
  }

  /** Notes how far a search gets, and uses up its effort once it has filled half the line. */
  private final class HalfLine implements Completion {
    private final Completion bound;
    private final Effort allowance;
    private int deepest;
    private long forfeited;

    HalfLine(Completion bound, Effort allowance) {
      this.bound = bound;
      this.allowance = allowance;
    }

    @Override
    public int items() {
      return bound.items();
    }

    @Override
    public long[] start() {
      return bound.start();
    }

    @Override
    public int cost() {
      return bound.cost();
    }

    @Override
    public long waste(long[] open, int front, int back) {
      long waste = bound.waste(open, front, back);
      deepest = waste == NO_COMPLETION ? deepest : Math.max(deepest, front + back);
      if (deepest >= stations / 2 && forfeited == 0) {
        forfeited = steps + 1;
        allowance.spend(forfeited);
      }
      return waste;
    }
  }
}
