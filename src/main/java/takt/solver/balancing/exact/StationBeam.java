package takt.solver.balancing.exact;

import java.util.List;
import org.jspecify.annotations.Nullable;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.search.StateTable;
import takt.solver.balancing.bound.Completion;
import takt.solver.balancing.bound.CompletionBound;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LineSearchResult;

/**
 * Bounded dynamic programming over stations: stage by stage it keeps the best distinct sets of open
 * tasks. If nothing was ever cut, it is a complete search. An object serves one search.
 *
 * <p>It is apart from {@link LabelBeam} because it cuts a stage as each child arrives, where that
 * cuts only at twice the width, and so asks the completion bound and the quota about other
 * children. On {@code LabelBeam} it was measured about as fast, but one of 124 recorded one-thread
 * runs changed its result. On {@link takt.search.BoundedDp} the plain beams from one end gave the
 * same results, but it cannot choose the end stage by stage, hand over a near miss, or rebuild
 * loads that were drawn at random, so this class would have to stay beside it.
 */
public final class StationBeam {
  /** How many states of a stage are asked which end has fewer loads. */
  private static final int SAMPLE = 3;

  /** Each of the two tables may fill one part in this many of the run's memory. */
  private static final int MEMORY_PARTS = 64;

  /**
   * Where a beam gets its loads, and how it ranks the states.
   *
   * @param fillerTime if above 0, a stage keeps only {@code variants} states that differ in nothing
   *     but shorter tasks
   */
  public record Setup(
      List<? extends LoadSource> ends, BeamGuide guide, int fillerTime, int variants) {
    public Setup(List<? extends LoadSource> ends, BeamGuide guide) {
      this(ends, guide, 0, 0);
    }
  }

  /** A state's last load, and through its parent the ones before. */
  private record Step(@Nullable Step parent, int station, int[] tasks) {}

  private final Probe probe;
  private final List<? extends LoadSource> ends;
  private final BeamGuide guide;
  private final Effort effort;
  private final Completion bound;
  private final int stations;
  private final Shortlist loads;
  private final StateTable seen;
  private final long[] all;
  private final long[] open;
  private final long[] child;
  private Shortlist stage;
  private Shortlist next;
  private @Nullable Step[] steps = new @Nullable Step[1];
  private final @Nullable VariantQuota quota;
  private int front;
  private int back;
  private boolean complete = true;

  public StationBeam(Probe probe, Setup setup, long memory, Effort effort) {
    this(probe, new CompletionBound(probe), setup, memory, effort);
  }

  /** For any states. The line that it finds has a station for each of their items. */
  StationBeam(Probe probe, Completion bound, Setup setup, long memory, Effort effort) {
    this.probe = probe;
    ends = setup.ends();
    guide = setup.guide();
    this.effort = effort;
    this.bound = bound;
    stations = probe.target().stations();
    all = bound.start();
    open = all.clone();
    child = all.clone();
    loads = new Shortlist(all.length);
    stage = new Shortlist(all.length);
    next = new Shortlist(all.length);
    seen = new StateTable(all.length, memory / MEMORY_PARTS);
    quota =
        setup.fillerTime() == 0
            ? null
            : new VariantQuota(
                probe.target(), setup.fillerTime(), setup.variants(), memory / MEMORY_PARTS);
  }

  /** The widest beam whose stages fit this much memory. */
  public static int widestFor(int tasks, long bytes) {
    return (int) Math.min(1 << 24, bytes / (4 * Shortlist.bytesPerEntry(Bits.words(tasks)) + 1024));
  }

  /** Keeps {@code width} states a stage, and takes up to {@code maxLoads} loads from each. */
  public LineSearchResult search(int width, int maxLoads) {
    if (probe.refuted()) {
      return LineSearchResult.none(true, 0);
    }
    stage.reset(1);
    stage.add(all, 0, 0);
    while (front + back < stations) {
      LoadSource end = chooseEnd(maxLoads);
      int station = end.back() ? stations - 1 - back : front;
      next.reset(width);
      seen.clear();
      if (quota != null) {
        quota.clear();
      }
      for (int state = 0; state < stage.size(); state++) {
        if (effort.exhausted()) {
          return LineSearchResult.none(false, front + back);
        }
        stage.copySet(state, open);
        if (bound.isOutdone(open, front, back)) {
          continue;
        }
        complete &= propose(end, state, maxLoads);
        if (addChildren(state, end)) {
          return LineSearchResult.found(
              line(new Step(steps[state], station, Bits.difference(open, child))));
        }
      }
      if (next.size() == 0) {
        break;
      }
      advance(end, station);
    }
    return LineSearchResult.none(complete, front + back);
  }

  /** The end with fewer loads; of two full lists, the one that had to accept more idle time. */
  private LoadSource chooseEnd(int maxLoads) {
    if (ends.size() == 1) {
      return ends.get(0);
    }
    return loadCount(ends.get(1), maxLoads) < loadCount(ends.get(0), maxLoads)
        ? ends.get(1)
        : ends.get(0);
  }

  private double loadCount(LoadSource end, int maxLoads) {
    double loadCount = 0;
    for (int state = 0; state < Math.min(SAMPLE, stage.size()); state++) {
      propose(end, state, maxLoads);
      loadCount +=
          loads.size() + (loads.full() ? 1.0 / (1 + LeastIdleLoads.idleOf(loads.worstKey())) : 0);
    }
    return loadCount;
  }

  private boolean propose(LoadSource end, int state, int maxLoads) {
    stage.copySet(state, open);
    loads.reset(maxLoads);
    return end.propose(open, end.back() ? back : front, stations - front - back, loads, effort);
  }

  /** Offers each load's state to the next stage; true if one finishes the line, left in child. */
  private boolean addChildren(int parent, LoadSource end) {
    long penalty = -Bits.sumOfDifference(all, open, guide.penalty());
    effort.spend(4L * loads.size());
    for (int i = 0; i < loads.size(); i++) {
      loads.copySet(i, child);
      if (Bits.isEmpty(child)) {
        return true;
      }
      addChild(penalty - Bits.sumOfDifference(open, child, guide.penalty()), parent, end);
    }
    return false;
  }

  private void addChild(long penalty, int parent, LoadSource end) {
    if (!next.wants(penalty)) {
      complete = false;
      return;
    }
    effort.spend(8);

    if (seen.put(child, 1) != 0) {
      return;
    }
    if (quota != null && !quota.admit(child, -penalty)) {
      complete = false;
      return;
    }
    effort.spend(bound.cost());
    long waste =
        end.back() ? bound.waste(child, front, back + 1) : bound.waste(child, front + 1, back);
    if (waste != Completion.NO_COMPLETION) {
      long key = penalty + waste * guide.wastePenalty();
      complete &= !next.full();
      if (next.wants(key)) {
        next.add(child, key, parent);
      }
    }
  }

  private void advance(LoadSource end, int station) {
    next.sort();
    @Nullable Step[] longer = new @Nullable Step[next.size()];
    for (int state = 0; state < longer.length; state++) {
      stage.copySet(next.tag(state), open);
      next.copySet(state, child);
      longer[state] = new Step(steps[next.tag(state)], station, Bits.difference(open, child));
    }
    effort.spend(20L * longer.length);
    steps = longer;
    Shortlist done = stage;
    stage = next;
    next = done;
    back += end.back() ? 1 : 0;
    front += end.back() ? 0 : 1;
  }

  /**
   * After a search that found no line: its best partial line, with the open tasks spread evenly
   * over the empty stations. It keeps precedence, but not the cycle time.
   */
  public int[] nearestMiss() {
    int[] stationOf = line(steps[0]);
    int[] time = probe.target().time();
    int left = Math.max(1, stations - front - back);
    stage.copySet(0, open);
    long total = Bits.sum(open, time) + 1;
    long done = 0;
    for (int task : probe.target().graph().order()) {
      if (Bits.has(open, task)) {
        stationOf[task] =
            Math.min(stations - 1, front + (int) ((done + time[task] / 2) * left / total));
        done += time[task];
      }
    }
    return stationOf;
  }

  private int[] line(@Nullable Step last) {
    int[] stationOf = new int[bound.items()];
    for (Step step = last; step != null; step = step.parent()) {
      for (int task : step.tasks()) {
        stationOf[task] = step.station();
      }
    }
    return stationOf;
  }
}
