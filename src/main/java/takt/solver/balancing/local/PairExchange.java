package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import takt.search.Effort;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Target;
import takt.spec.balancing.Tasks;

/**
 * Annealing on the overload of a state. A move takes two stations, lists every way to share their
 * movable tasks that adds no more overload than the temperature allows, and picks one at random.
 * That trades several short tasks for a long one in a single step, which swaps cannot.
 */
public final class PairExchange {
  private static final int MAX_MOVABLE = 12;
  private static final int STAGES = 10;

  // Temperatures as shares of the cycle. Hotter annealing loses the long tasks' places for good.
  private static final double HOT = 0.0007;
  private static final double COLD = 0.0001;

  /** Where times are small, a move must still be able to add one unit now and then. */
  private static final double LEAST_TEMPERATURE = 0.2;

  private final PrecedenceGraph graph;
  private final int[] time;
  private final int cycle;
  private final SplittableRandom random;
  private final int[] stationOf;
  private final int[] load;
  private final int[] rank;

  /** Each station's tasks as a linked list in precedence order; -1 ends it. */
  private final int[] firstIn;

  private final int[] nextIn;
  private long overload;

  // The move under way: its tasks in precedence order, as bits of a mask of those that go late.
  private final int[] movable = new int[MAX_MOVABLE];
  private final int[] predecessorMask = new int[MAX_MOVABLE];
  private final int[] bitOf;
  private final int[] buffer;
  private int count;
  private int currentMask;
  private int chosenMask;
  private int choices;
  private int overloadLimit;
  private long steps;

  private PairExchange(LineState state, SplittableRandom random) {
    this.random = random;
    Target target = state.target();
    graph = target.graph();
    time = target.time();
    cycle = target.cycle();
    stationOf = state.stationOf().clone();
    load = state.loads();
    overload = state.overload();
    rank = new int[time.length];
    nextIn = new int[time.length];
    bitOf = new int[time.length];
    buffer = new int[time.length];
    firstIn = new int[load.length];
    Arrays.fill(firstIn, -1);
    for (int place = time.length - 1; place >= 0; place--) {
      int task = graph.order()[place];
      rank[task] = place;
      nextIn[task] = firstIn[stationOf[task]];
      firstIn[stationOf[task]] = task;
    }
  }

  /** Cools the state until it has no overload or the effort is spent. */
  public static LineSearchResult anneal(LineState state, SplittableRandom random, Effort effort) {
    PairExchange exchange = new PairExchange(state, random);
    for (int stage = 1; stage <= STAGES; stage++) {
      double temperature =
          state.target().cycle() * HOT * Math.pow(COLD / HOT, (double) stage / STAGES);
      exchange.tryMoves(
          Math.max(LEAST_TEMPERATURE, temperature), effort, effort.limit() / STAGES * stage);
    }
    return exchange.overload == 0
        ? LineSearchResult.found(exchange.stationOf)
        : LineSearchResult.none(false, 0);
  }

  private void tryMoves(double temperature, Effort effort, long until) {
    while (overload > 0 && effort.spent() < until && !effort.exhausted()) {
      steps = 4;
      int task = random.nextInt(time.length);
      int other = partnerStation(task);
      if (other >= 0 && other < load.length && other != stationOf[task]) {
        exchange(Math.min(stationOf[task], other), Math.max(stationOf[task], other), temperature);
      }
      effort.spend(steps);
    }
  }

  /** A station that the task could move to alone, or one just beyond those. */
  private int partnerStation(int task) {
    int first = graph.earliestStation(task, stationOf);
    int last = graph.latestStation(task, stationOf, load.length);
    return first - 1 + random.nextInt(last - first + 3);
  }

  private void exchange(int early, int late, double temperature) {
    count = 0;
    gatherFromEarly(early, late);
    int fromEarly = count;
    gatherFromLate(early, late);
    currentMask = (1 << count) - (1 << fromEarly);
    int fixedEarly = load[early];
    int fixedLate = load[late];
    for (int i = 0; i < count; i++) {
      fixedEarly -= i < fromEarly ? time[movable[i]] : 0;
      fixedLate -= i < fromEarly ? 0 : time[movable[i]];
      predecessorMask[i] = 0;
      for (int earlier : graph.predecessors(movable[i])) {
        predecessorMask[i] |= bitOf[earlier];
      }
    }

    double allowed = excess(early) + excess(late) - temperature * Math.log(1 - random.nextDouble());
    overloadLimit = (int) Math.min(Tasks.MAX_TIME, allowed);
    choices = 0;
    share(0, 0, fixedEarly, fixedLate);
    if (choices > 0) {
      apply(early, late);
    }
    for (int i = 0; i < count; i++) {
      bitOf[movable[i]] = 0;
    }
  }

  /** A task may go late if each successor stands there or beyond, or may go late itself. */
  private void gatherFromEarly(int early, int late) {
    int size = 0;
    for (int task = firstIn[early]; task >= 0; task = nextIn[task]) {
      buffer[size++] = task;
    }
    int kept = size;
    for (int i = size - 1; i >= 0 && size - kept < MAX_MOVABLE / 2; i--) {
      int task = buffer[i];
      if (isSampled(size) && clear(graph.successors(task), early, late - 1)) {
        bitOf[task] = 1;
        buffer[--kept] = task;
      }
    }
    for (int i = kept; i < size; i++) {
      addMovable(buffer[i]);
    }
    steps += 2L * size;
  }

  private void gatherFromLate(int early, int late) {
    int size = 0;
    for (int task = firstIn[late]; task >= 0; task = nextIn[task]) {
      size++;
    }
    for (int task = firstIn[late]; task >= 0 && count < MAX_MOVABLE; task = nextIn[task]) {
      if (isSampled(size) && clear(graph.predecessors(task), early + 1, late)) {
        addMovable(task);
      }
    }
    steps += 2L * size;
  }

  /** Thins out a crowded station at random, so that each of its tasks gets a turn. */
  private boolean isSampled(int stationSize) {
    return stationSize <= MAX_MOVABLE / 2 || random.nextInt(stationSize) < MAX_MOVABLE * 2 / 3;
  }

  /** Whether none of these tasks is fixed in the stations {@code from} to {@code to}. */
  private boolean clear(int[] neighbours, int from, int to) {
    for (int task : neighbours) {
      if (stationOf[task] >= from && stationOf[task] <= to && bitOf[task] == 0) {
        return false;
      }
    }
    return true;
  }

  private void addMovable(int task) {
    bitOf[task] = 1 << count;
    movable[count++] = task;
  }

  private void share(int next, int lateMask, int earlyLoad, int lateLoad) {
    steps++;
    if (Math.max(0, earlyLoad - cycle) + Math.max(0, lateLoad - cycle) > overloadLimit) {
      return;
    }
    if (next == count) {
      if (lateMask != currentMask && random.nextInt(++choices) == 0) {
        chosenMask = lateMask;
      }
      return;
    }
    int work = time[movable[next]];
    if ((lateMask & predecessorMask[next]) == 0) {
      share(next + 1, lateMask, earlyLoad + work, lateLoad);
    }
    share(next + 1, lateMask | 1 << next, earlyLoad, lateLoad + work);
  }

  private void apply(int early, int late) {
    overload -= excess(early) + excess(late);
    for (int i = 0; i < count; i++) {
      if (((chosenMask ^ currentMask) >> i & 1) != 0) {
        move(movable[i], (chosenMask >> i & 1) == 0 ? early : late);
      }
    }
    overload += excess(early) + excess(late);
  }

  private int excess(int station) {
    return Math.max(0, load[station] - cycle);
  }

  private void move(int task, int station) {
    link(stationOf[task], before(task, stationOf[task]), nextIn[task]);
    load[stationOf[task]] -= time[task];
    int previous = before(task, station);
    nextIn[task] = previous < 0 ? firstIn[station] : nextIn[previous];
    link(station, previous, task);
    load[station] += time[task];
    stationOf[task] = station;
    steps += 2;
  }

  /** The last task of the station that comes before this one in precedence order, or -1. */
  private int before(int task, int station) {
    int previous = -1;
    for (int other = firstIn[station];
        other >= 0 && rank[other] < rank[task];
        other = nextIn[other]) {
      previous = other;
    }
    return previous;
  }

  private void link(int station, int previous, int next) {
    if (previous < 0) {
      firstIn[station] = next;
    } else {
      nextIn[previous] = next;
    }
  }
}
