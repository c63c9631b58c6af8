package takt.solver.balancing.exact;

import java.util.Optional;
import takt.core.SearchStatus;
import takt.search.Bits;
import takt.search.Effort;
import takt.solver.balancing.bound.Candidates;

/**
 * Finds how a crew does a load that a search has chosen. The states of a search hold only sets of
 * tasks, so the legs, the sides and the working order must be found again. The tasks are tried in
 * the order in which {@link GeneralLoads} built the load. An object serves one load.
 */
final class LoadArranger {
  private static final int STEPS_PER_TASK = 3;

  private final CrewCandidates crew;
  private final LoadTest test;
  private final Effort effort;

  /** Whether a part of the load that does not fit may still be completed. */
  private final boolean mayRecover;

  private long[] missing = new long[0];
  private int[] load = new int[0];

  LoadArranger(CrewCandidates crew, boolean exhaustive, Effort effort) {
    this.crew = crew;
    this.effort = effort;
    test = crew.crew.test();
    mayRecover = exhaustive && !test.isMonotone();
  }

  /**
   * Arranges exactly these tasks, out of those that were open at their station.
   *
   * @return the entries in working order; empty after a stop, or if no arrangement was found
   */
  Optional<int[]> arrange(long[] open, long[] tasks) {
    missing = tasks.clone();
    load = new int[Bits.count(tasks)];
    effort.spend(crew.gather(open));
    return complete(0, 0, crew.crew.capacity())
        ? Optional.of(test.order(load, load.length))
        : Optional.empty();
  }

  /** Whether the missing tasks can follow the first {@code size}, at ranks from a given one on. */
  private boolean complete(int size, int from, int room) {
    long[] ready = crew.candidates.ready;
    for (int rank = Bits.next(ready, from);
        rank >= 0 && !effort.stop().requested();
        rank = Bits.next(ready, rank + 1)) {
      if (Bits.has(missing, crew.task(rank))) {
        if (crew.end.time[rank] <= room
            && !crew.belongsInFront(rank)
            && completeWith(rank, size, room)) {
          return true;
        }
        if (crew.isLastChance(rank)) {
          return false;
        }
      }
    }
    return false;
  }

  private boolean completeWith(int rank, int size, int room) {
    load[size] = crew.entry[rank];
    boolean fits = test.extend(load, size + 1) == SearchStatus.SOLVED;
    effort.spend(STEPS_PER_TASK + test.takeSteps());
    if (size + 1 == load.length || !(fits || mayRecover)) {
      return fits;
    }
    Candidates candidates = crew.candidates;
    Bits.clear(missing, crew.task(rank));
    candidates.take(rank);
    boolean completed = complete(size + 1, rank + 1, room - crew.end.time[rank]);
    candidates.putBack(rank);
    Bits.set(missing, crew.task(rank));
    return completed;
  }
}
