package takt.solver.balancing.exact;

import java.util.stream.IntStream;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.Candidates;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.Ranking;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Weighting;

/**
 * Enumerates the loads of the next station, and keeps the least idle. One per thread.
 *
 * <p>Every rule is turned into a limit on the idle time of the finished load, its slack, which
 * falls as tasks are taken and passed over. The slack starts as the idle time that the remaining
 * stations can afford in all. A partial load is abandoned as soon as no subset of the later
 * candidates brings it within the slack.
 */
public final class LeastIdleLoads implements LoadSource {
  /** A load's key is its idle time, then its task count: short tasks are best saved as fillers. */
  private static final int IDLE_SHIFT = 16;

  private static final int NOT_FILLING = Integer.MAX_VALUE;

  private final Probe probe;
  private final LineEnd end;
  private final Candidates candidates;
  private final StationLimit limit;
  private final boolean timeOnly;
  private final boolean maximalLoads;
  private final int cycle;
  private final int[] time;

  /** By rank: whether only its time can keep a task out of a load. */
  private final boolean[] free;

  private final long[] ready;

  private final Weighting[] weightings;

  /** By weighting: what this load must weigh for the other stations to hold the rest. */
  private final long[] weightNeeded;

  private final int[] byDeadline;
  private final long[] rest;
  private final int[] loadRanks;
  private final int[] loadTasks;
  private int size;

  private Shortlist loads;
  private long stepLimit = Long.MAX_VALUE;
  private boolean firstComeOnly;
  private long steps;

  /** The most idle time that the list still takes; negative ends the enumeration. */
  private int idleWanted;

  private boolean complete;

  private int fillerTime;
  private int fillsPerChoice;

  /** While only fillers are being added: how many more loads are taken regardless of idle time. */
  private int fillsLeft = NOT_FILLING;

  public LeastIdleLoads(Probe probe, LineEnd end) {
    this.probe = probe;
    this.end = end;
    candidates = new Candidates(probe, end);
    limit = probe.limit();
    timeOnly = limit.timeOnly();
    maximalLoads = probe.uses(LinePruningRule.MAXIMAL_LOAD);
    cycle = probe.target().cycle();
    time = end.time;
    free = new boolean[time.length];
    IntStream.range(0, time.length)
        .forEach(rank -> free[rank] = limit.admitsAlways(end.taskAt[rank]));
    ready = candidates.ready;

    weightings = probe.weightings().toArray(Weighting[]::new);
    weightNeeded = new long[weightings.length];
    byDeadline = Ranking.falling(time.length, rank -> -end.deadline[rank]);
    rest = new long[ready.length];
    loadRanks = new int[time.length];
    loadTasks = new int[time.length];
    loads = new Shortlist(rest.length);
  }

  /** The idle time of a load, from its key in the list. */
  static int idleOf(long key) {
    return (int) (key >>> IDLE_SHIFT);
  }

  /** Limits the steps spent on one station; a list cut short is reported as incomplete. */
  public LeastIdleLoads limitSteps(long most) {
    stepLimit = most;
    return this;
  }

  /**
   * Treats tasks shorter than {@code shorterThan} as fillers. Each choice of the longer tasks is
   * topped up in {@code fills} ways, and after that only in ways that are less idle than the last.
   */
  public LeastIdleLoads limitFills(int shorterThan, int fills) {
    fillerTime = shorterThan;
    fillsPerChoice = fills;
    return this;
  }

  /** Keeps the first loads found, however idle, in place of the least idle. */
  public LeastIdleLoads firstComeOnly() {
    firstComeOnly = true;
    return this;
  }

  @Override
  public boolean back() {
    return end.back;
  }

  @Override
  public boolean propose(long[] open, int closed, int left, Shortlist list, Effort effort) {
    long idleBudget =
        (long) left * cycle
            - Bits.sum(open, probe.target().time())
            - probe.savedForFarEnd(end.back, 0, closed, left);
    System.arraycopy(open, 0, rest, 0, rest.length);
    size = 0;
    int station = end.back ? probe.target().stations() - 1 - closed : closed;
    int room = takeDueTasks(closed, station);
    effort.spend(time.length / 4);
    if (idleBudget < 0 || room < 0) {
      return true;
    }
    for (int i = 0; i < weightings.length; i++) {
      weightNeeded[i] =
          Bits.sum(open, weightings[i].weight()) - (left - 1) * weightings[i].capacity();
    }
    effort.spend(candidates.gather(rest, station, room));
    loads = list;
    steps = 0;
    complete = true;
    idleWanted = cycle;
    extend(0, room, (int) Math.min(cycle, idleBudget));
    effort.spend(steps);
    return complete;
  }

  /** Takes the tasks whose window ends here; returns the room left, or -1 if they do not fit. */
  private int takeDueTasks(int closed, int station) {
    int room = cycle;
    for (int i = 0; i < byDeadline.length && end.deadline[byDeadline[i]] <= closed; i++) {
      int rank = byDeadline[i];
      if (Bits.has(rest, end.taskAt[rank])) {
        if (!fits(rank, room) || !probe.allows(end.taskAt[rank], station)) {
          return -1;
        }
        room -= time[rank];
        Bits.clear(rest, end.taskAt[rank]);
        loadRanks[size] = rank;
        loadTasks[size++] = end.taskAt[rank];
      }
    }
    return room;
  }

  /** Tries each ready task from rank {@code from} on as the next of the load, then closes it. */
  private void extend(int from, int room, int slackSoFar) {
    int slack = slackSoFar;
    for (int rank = Bits.next(ready, from);
        rank >= 0 && !candidates.noneFits(rank, room);
        rank = Bits.next(ready, rank + 1)) {
      slack = Math.min(slack, idleWanted);
      if (slack < 0 || outOfSteps() || !candidates.canAdd(rank, room - slack, room)) {
        return;
      }
      if (fillerTime > 0 && fillsLeft == NOT_FILLING && candidates.allShorter(rank, fillerTime)) {
        topUp(rank, room, slack);
        return;
      }
      if (fits(rank, room)) {
        int slackWith = timeOnly ? end.idleUnderDominators(rank, ready, rank, slack) : slack;
        if (slackWith >= 0) {
          take(rank);
          extend(rank + 1, room - time[rank], slackWith);
          putBack(rank);
        }
        // A ready task that still fits the finished load could be moved up from its later station.
        slack = maximalLoads && free[rank] ? Math.min(slack, time[rank] - 1) : slack;
      }
    }
    if (room <= Math.min(slack, idleWanted) && weighsEnough() && !dominated(room)) {
      keep(room);
    }
  }

  private void topUp(int from, int room, int slack) {
    fillsLeft = fillsPerChoice;
    extend(from, room, slack);
    fillsLeft = NOT_FILLING;
    idleWanted = idleListed();
  }

  /** The most idle time that the list has a place for. */
  private int idleListed() {
    if (!loads.full()) {
      return cycle;
    }
    return firstComeOnly ? -1 : idleOf(loads.worstKey()) - 1;
  }

  private boolean outOfSteps() {
    steps += 2;
    if (steps > stepLimit) {
      complete = false;
      idleWanted = -1;
    }
    return idleWanted < 0;
  }

  private boolean fits(int rank, int room) {
    return time[rank] <= room && (timeOnly || limit.admits(end.taskAt[rank], loadTasks, size));
  }

  private void take(int rank) {
    loadRanks[size] = rank;
    loadTasks[size++] = end.taskAt[rank];
    candidates.take(rank);
  }

  private void putBack(int rank) {
    candidates.putBack(rank);
    size--;
  }

  private boolean weighsEnough() {
    for (int i = 0; i < weightings.length; i++) {
      int[] weight = weightings[i].weight();
      long missing = weightNeeded[i];
      for (int place = 0; place < size && missing > 0; place++) {
        missing -= weight[loadTasks[place]];
      }
      if (missing > 0) {
        return false;
      }
    }
    return true;
  }

  /** The dominance tests that had to wait for the finished load. */
  private boolean dominated(int idle) {
    steps += size;
    for (int place = 0; place < size; place++) {
      if (timeOnly
          ? end.idleUnderDominators(loadRanks[place], ready, time.length, idle) < idle
          : swapFits(place, idle)) {
        return true;
      }
    }
    return maximalLoads && !timeOnly && anotherFits(idle);
  }

  private boolean swapFits(int place, int idle) {
    int weak = loadRanks[place];
    loadTasks[place] = loadTasks[--size];
    boolean passes = false;
    for (int strong : end.dominators[weak]) {
      passes = passes || (Bits.has(ready, strong) && fits(strong, idle + time[weak]));
    }
    size++;
    loadTasks[place] = end.taskAt[weak];
    return passes;
  }

  private boolean anotherFits(int idle) {
    for (int rank = Bits.next(ready, 0); rank >= 0; rank = Bits.next(ready, rank + 1)) {
      if (fits(rank, idle)) {
        return true;
      }
    }
    return false;
  }

  private void keep(int idle) {
    for (int place = 0; place < size; place++) {
      Bits.clear(rest, loadTasks[place]);
    }
    loads.add(rest, (long) idle << IDLE_SHIFT | size, 0);
    for (int place = 0; place < size; place++) {
      Bits.set(rest, loadTasks[place]);
    }
    steps += 4;
    boolean filledEnough = fillsLeft != NOT_FILLING && --fillsLeft <= 0;
    complete &= !filledEnough && !loads.full();
    idleWanted = Math.min(idleListed(), filledEnough ? idle - 1 : cycle);
  }
}
