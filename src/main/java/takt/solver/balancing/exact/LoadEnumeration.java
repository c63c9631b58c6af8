package takt.solver.balancing.exact;

import java.util.function.IntPredicate;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.bound.Candidates;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.StationLimit;

/**
 * Enumerates the loads of the next station, task by task in the order of their ranks. One per
 * thread.
 */
public abstract class LoadEnumeration {
  final Candidates candidates;
  final LineEnd end;
  private final StationLimit.OpenStation openStation;
  private final StationLimit limit;
  private final int[] ranks;
  private final int[] load;
  private final long[] rest;
  private int size;
  private long steps;
  private long stepLimit = Long.MAX_VALUE;
  private int closed;
  private boolean halted;

  protected LoadEnumeration(Probe probe, LineEnd end) {
    this.end = end;
    limit = probe.limit();
    openStation = limit.openStation();
    candidates = new Candidates(probe, end);
    ranks = new int[end.taskAt.length];
    load = new int[ranks.length];
    rest = new long[Bits.words(ranks.length)];
  }

  /** Called once the candidates are known. */
  protected void prepare() {}

  /** False only if no load that adds candidates from this rank on, or none, is wanted. */
  protected abstract boolean promising(int rank);

  /** Whether no load is wanted that takes this task after passing over the earlier ready ones. */
  protected boolean passesOver(int rank) {
    return false;
  }

  /** Called when a task joins the load (1) or leaves it (-1). */
  protected abstract void count(int task, int sign);

  /** Called for each load. */
  protected abstract void visit();

  /** Limits the steps spent on one station. */
  public final void limitSteps(long most) {
    stepLimit = most;
  }

  public final boolean back() {
    return end.back;
  }

  /**
   * Returns whether the enumeration ran to its end. {@code closedHere} stations are filled at this
   * end.
   */
  protected final boolean enumerate(long[] open, int closedHere, int station, Effort effort) {
    gather(open, closedHere, station, effort);
    return enumerateGathered(effort);
  }

  /** The first half of {@link #enumerate}, which finds the candidates. */
  protected final void gather(long[] open, int closedHere, int station, Effort effort) {
    System.arraycopy(open, 0, rest, 0, rest.length);
    closed = closedHere;
    openStation.open(station);
    effort.spend(candidates.gather(rest, station, openStation.room()));
  }

  /** The second half, which may be repeated. */
  protected final boolean enumerateGathered(Effort effort) {
    steps = 0;
    halted = false;
    prepare();
    extend(0);
    effort.spend(steps);
    return !halted;
  }

  protected final void halt() {
    halted = true;
  }

  protected final void spend(long more) {
    steps += more;
  }

  /** The tasks of the load, in the first {@link #size} places. */
  protected final int[] load() {
    return load;
  }

  protected final int size() {
    return size;
  }

  /** The tasks that the load leaves open. */
  protected final long[] rest() {
    return rest;
  }

  protected final int room() {
    return openStation.room();
  }

  /**
   * Whether candidates from this rank on can add between {@code low} and {@code high} time, at most
   * the room.
   */
  protected final boolean canAdd(int rank, int low, int high) {
    return high >= Math.max(0, low) && candidates.canAdd(rank, low, high);
  }

  /** Whether every candidate from this rank on is shorter than {@code time}. */
  protected final boolean allShorter(int rank, int time) {
    return candidates.allShorter(rank, time);
  }

  /**
   * The total of some amount over the candidates from each rank on, by rank; only candidates'
   * entries are set.
   */
  protected final void sumFrom(long[] amount, long[] sums) {
    long sum = 0;
    for (int place = candidates.count() - 1; place >= 0; place--) {
      sum += amount[end.taskAt[candidates.rankAt(place)]];
      sums[candidates.rankAt(place)] = sum;
    }
  }

  /**
   * Whether a ready task that passes the filter still fits; it could then be moved up from its
   * later station.
   */
  protected final boolean anotherFits(IntPredicate filter) {
    for (int rank = Bits.next(candidates.ready, 0);
        rank >= 0;
        rank = Bits.next(candidates.ready, rank + 1)) {
      steps++;
      if (openStation.fits(end.taskAt[rank]) && filter.test(end.taskAt[rank])) {
        return true;
      }
    }
    return false;
  }

  /** Whether a ready task that dominates one of the load fits in its place; see {@link LineEnd}. */
  protected final boolean swapFits(int station) {
    for (int place = 0; place < size; place++) {
      int weak = load[place];
      for (int strong : end.dominators[ranks[place]]) {
        if (end.time[strong] - end.time[ranks[place]] > openStation.room()) {
          break;
        }
        if (Bits.has(candidates.ready, strong)) {
          steps += size;
          load[place] = end.taskAt[strong];
          boolean fits = limit.overload(station, load, size) == 0;
          load[place] = weak;
          if (fits) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private void extend(int from) {
    long[] ready = candidates.ready;
    for (int rank = Bits.next(ready, from);
        rank >= 0 && !candidates.noneFits(rank, openStation.room());
        rank = Bits.next(ready, rank + 1)) {
      steps += 2;
      halted |= steps > stepLimit;
      if (halted || !promising(rank)) {
        return;
      }
      if (openStation.fits(end.taskAt[rank]) && !passesOver(rank)) {
        take(rank);
        extend(rank + 1);
        putBack(rank);
      }
      if (end.deadline[rank] <= closed) {
        return;
      }
    }
    if (!halted) {
      visit();
    }
  }

  private void take(int rank) {
    int task = end.taskAt[rank];
    ranks[size] = rank;
    load[size++] = task;
    openStation.add(task);
    count(task, 1);
    Bits.clear(rest, task);
    candidates.take(rank);
  }

  private void putBack(int rank) {
    int task = load[--size];
    candidates.putBack(rank);
    Bits.set(rest, task);
    count(task, -1);
    openStation.remove(task);
  }
}
