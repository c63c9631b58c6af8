package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.List;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.Candidates;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.StationScheduler;
import takt.solver.balancing.data.Weighting;
import takt.solver.balancing.data.Windows;

/**
 * Enumerates the loads of the next station of a general line, crew by crew, and keeps the best.
 * Each set of tasks is built once for a crew, in the order of the candidates' ranks. One per
 * thread.
 *
 * <p>As in {@link LeastIdleLoads}, the slack is the most room that the finished load may leave.
 */
final class GeneralLoads implements LoadSource {
  private static final int RANK_SHIFT = 16;
  private static final long WORST_RANK = 1L << 46;

  private final GeneralQuestion question;
  private final Staffing staffing;
  private final List<CrewCandidates> crews;
  private final boolean back;
  private final long stepLimit;
  private final LoadRules rules;
  private final Staffing.Demand demand;
  private final Weighting[] weightings;
  private final long[] weightNeeded;

  private final long[] open;
  private final long[] rest;
  private final long[] dueHere;
  private final long[] child;
  private final int[] load;
  private final int[] ranks;

  // The enumeration under way.
  private CrewCandidates crew;
  private long[] state = new long[0];
  private Shortlist loads;
  private Effort effort = Effort.unlimited(Stop.NEVER);
  private int size;
  private int early;
  private long weighs;
  private long weightWanted;
  private long steps;
  private boolean complete;
  private boolean halted;

  /** {@code stepLimit} limits the steps for one crew at one station. */
  GeneralLoads(
      GeneralQuestion question, Staffing staffing, List<CrewCandidates> crews, long stepLimit) {
    this.question = question;
    this.staffing = staffing;
    this.crews = crews;
    this.stepLimit = stepLimit;
    crew = crews.get(0);
    back = crew.end.back;
    int tasks = question.data().tasks().count();
    rules = new LoadRules(question.probe().target());
    demand = new Staffing.Demand(tasks);
    weightings = question.probe().weightings().toArray(Weighting[]::new);
    weightNeeded = new long[weightings.length];
    open = new long[Bits.words(tasks)];
    rest = open.clone();
    dueHere = open.clone();
    child = new long[Bits.words(staffing.items())];
    load = new int[tasks];
    ranks = new int[tasks];
    loads = new Shortlist(child.length);
  }

  @Override
  public boolean back() {
    return back;
  }

  @Override
  public boolean propose(long[] from, int closed, int left, Shortlist list, Effort allowed) {
    if (!staffing.survey(from, left)) {
      return true;
    }
    state = from;
    loads = list;
    effort = allowed;
    complete = true;
    int station = back ? question.probe().target().stations() - 1 - closed : closed;
    staffing.items.tasksOf(state, open);
    rules.open(station, open, rest, staffing.items.movesLeft(state));
    findDueTasks(station);
    for (int i = 0; i < weightings.length; i++) {
      weightNeeded[i] =
          Bits.sum(open, weightings[i].weight()) - (left - 1) * weightings[i].capacity();
    }
    for (CrewCandidates next : crews) {
      System.arraycopy(dueHere, 0, demand.due, 0, dueHere.length);
      if (staffing.demand(next.crew, state, left, demand)) {
        enumerate(next);
      }
    }
    keepEmptyStation();
    return complete;
  }

  /** The arranger for one of the crews. It must not be used during an enumeration. */
  LoadArranger arranger(int crewNumber, Effort allowed) {
    return new LoadArranger(crews.get(crewNumber), question.exhaustive(), allowed);
  }

  private void findDueTasks(int station) {
    Windows windows = question.windows();
    Arrays.fill(dueHere, 0);
    for (int task = Bits.next(open, 0); task >= 0; task = Bits.next(open, task + 1)) {
      if (back ? windows.first()[task] >= station : windows.last()[task] <= station) {
        Bits.set(dueHere, task);
      }
    }
    effort.spend(load.length / 4);
  }

  private void enumerate(CrewCandidates next) {
    crew = next;
    int capacity = crew.crew.capacity();
    System.arraycopy(open, 0, rest, 0, rest.length);
    weightWanted = demand.leastWeight;
    wantBetterThanList();
    if (demand.leastSize <= capacity) {
      steps = 0;
      halted = false;
      effort.spend(crew.gather(open) + crew.weigh(demand));
      extend(0, capacity, (int) (capacity - Math.max(0, demand.leastSize)), true);
      effort.spend(steps);
    }
  }

  /**
   * Tries each ready task from a rank on as the next of the load, and then closes the load if it
   * fits.
   */
  private void extend(int from, int room, int slackSoFar, boolean fits) {
    Candidates candidates = crew.candidates;
    int slack = slackSoFar;
    for (int rank = Bits.next(candidates.ready, from);
        rank >= 0 && !candidates.noneFits(rank, room);
        rank = Bits.next(candidates.ready, rank + 1)) {
      int task = crew.task(rank);
      if (!Bits.has(rest, task)) {
        continue;
      }
      slack =
          demand.bySize
              ? (int) Math.max(-1, Math.min(slack, crew.crew.capacity() - weightWanted))
              : slack;
      if (slack < 0
          || outOfSteps()
          || !candidates.canAdd(rank, room - slack, room)
          || weighs + crew.mostWeight(rank, room) < weightWanted) {
        return;
      }
      boolean joins = crew.end.time[rank] <= room && mayJoin(rank);
      if (joins) {
        tryWith(rank, room, slack);
      }
      if (crew.isLastChance(rank)) {
        if (Bits.has(demand.due, task) || rules.demands(task)) {
          return;
        }
        // A ready task that still fits the finished load could be moved up from its later station.
        slack = joins && fitsBySize(task) ? Math.min(slack, crew.end.time[rank] - 1) : slack;
      }
    }
    if (fits
        && room <= slack
        && weighs >= weightWanted
        && !halted
        && !Bits.intersects(demand.due, rest)) {
      close(room);
    }
  }

  /**
   * A search for a proof goes on from a load that does not fit, if more tasks might make it fit.
   */
  private void tryWith(int rank, int room, int slack) {
    SearchStatus status = test(rank);
    boolean mayRecover = !crew.crew.test().isMonotone();
    boolean goesOn = status == SearchStatus.SOLVED || (mayRecover && question.exhaustive());
    complete &=
        status == SearchStatus.SOLVED
            || (status == SearchStatus.INFEASIBLE && goesOn == mayRecover);
    if (goesOn) {
      int task = crew.task(rank);
      int moves = rules.isEarly(task) ? 1 : 0;
      ranks[size++] = rank;
      weighs += demand.weight[task];
      early += moves;
      Bits.clear(rest, task);
      crew.candidates.take(rank);
      extend(rank + 1, room - crew.end.time[rank], slack, status == SearchStatus.SOLVED);
      crew.candidates.putBack(rank);
      Bits.set(rest, task);
      early -= moves;
      weighs -= demand.weight[task];
      size--;
    }
  }

  /** Tests the load with one more task. */
  private SearchStatus test(int rank) {
    load[size] = crew.entry[rank];
    LoadTest test = crew.crew.test();
    SearchStatus status = test.extend(load, size + 1);
    steps += test.takeSteps();
    return status;
  }

  private boolean mayJoin(int rank) {
    int task = crew.task(rank);
    return !crew.belongsInFront(rank) && rules.admits(task, early);
  }

  /** Whether the rule of maximal loads applies to a task as soon as there is room for its size. */
  private boolean fitsBySize(int task) {
    return crew.crew.test() == LoadTest.NONE
        && usesMaximalLoads()
        && rules.isFree(task)
        && rules.staysAdmitted(task);
  }

  private boolean usesMaximalLoads() {
    return question.probe().uses(LinePruningRule.MAXIMAL_LOAD);
  }

  private boolean outOfSteps() {
    steps += 3;
    if (!halted && steps > stepLimit) {
      halted = true;
      complete = false;
    }
    return halted;
  }

  private void close(int room) {
    steps += size;
    // Only a rule that names stations can make an empty one worth having.
    boolean wanted = size > 0 || question.data().tasks().namedStations() > 0;
    int moves = wanted && weighsEnough() && !isRepeated() ? rules.moves(early) : -1;
    if (moves >= 0 && !isDominated(room)) {
      keep(crew.crew, moves);
    }
  }

  private boolean weighsEnough() {
    for (int i = 0; i < weightings.length; i++) {
      long missing = weightNeeded[i];
      for (int place = 0; place < size && missing > 0; place++) {
        missing -= weightings[i].weight()[StationScheduler.taskOf(load[place])];
      }
      if (missing > 0) {
        return false;
      }
    }
    return true;
  }

  /** The same set of tasks is built with more of them on the front leg. */
  private boolean isRepeated() {
    for (int place = 0; place < size; place++) {
      if (crew.belongsInFront(ranks[place])) {
        return true;
      }
    }
    return false;
  }

  private boolean isDominated(int room) {
    if (!crew.crew.test().isMonotone() && question.exhaustive()) {
      return false;
    }
    boolean dominated = swapFits(room) || (usesMaximalLoads() && anotherFits(room));
    complete &= !dominated || crew.crew.test().isMonotone();
    return dominated;
  }

  /**
   * Jackson's rule; see {@link LineEnd}. Among tasks of one size the lower number wins, on either
   * leg.
   */
  private boolean swapFits(int room) {
    int[] time = crew.end.time;
    for (int place = 0; place < size; place++) {
      int weak = ranks[place];
      for (int strong : crew.end.dominators[weak]) {
        if (time[strong] - time[weak] > room) {
          break;
        }
        if (Bits.has(crew.candidates.ready, strong)
            && Bits.has(rest, crew.task(strong))
            && (time[strong] > time[weak] || crew.task(strong) < crew.task(weak))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean anotherFits(int room) {
    long[] ready = crew.candidates.ready;
    for (int rank = Bits.next(ready, 0); rank >= 0; rank = Bits.next(ready, rank + 1)) {
      int task = crew.task(rank);
      steps++;
      if (crew.end.time[rank] <= room
          && Bits.has(rest, task)
          && rules.isFree(task)
          && rules.admits(task, early)
          && test(rank) == SearchStatus.SOLVED) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where operators are limited, a station may have none at all. No other load dominates that one.
   */
  private void keepEmptyStation() {
    if (staffing.items.operatorsLeft(state) >= 0
        && question.data().tasks().namedStations() > 0
        && Bits.isEmpty(dueHere)) {
      System.arraycopy(open, 0, rest, 0, rest.length);
      int moves = rules.moves(0);
      if (moves >= 0) {
        keep(crew.crew, moves);
      }
    }
  }

  private void keep(Crew by, int moves) {
    long forMoves = (long) (moves * rules.shareOfMove() * demand.rate * by.capacity());
    long key =
        Math.max(0, Math.min(WORST_RANK, demand.ideal - weighs + forMoves)) << RANK_SHIFT | size;
    if (loads.wants(key)) {
      staffing.items.follow(state, rest, by.worker(), size == 0 ? 0 : by.operators(), moves, child);
      loads.add(child, key, 0);
    }
    steps += 4;
    wantBetterThanList();
  }

  private void wantBetterThanList() {
    if (loads.full()) {
      complete = false;
      weightWanted = Math.max(weightWanted, demand.ideal - (loads.worstKey() >> RANK_SHIFT) + 1);
    }
  }
}
