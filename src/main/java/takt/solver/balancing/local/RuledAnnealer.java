package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.core.SearchStatus;
import takt.search.Cooling;
import takt.search.Draws;
import takt.search.IntLog;
import takt.solver.balancing.data.RuleTables;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;

/**
 * Seeks a line that meets a target under the plant's rules. Precedence, allowed stations and tasks
 * that belong together always hold: a task that moves pushes along those that it must. Overload,
 * tasks that should be apart and surplus moves are the cost.
 */
final class RuledAnnealer {
  private static final int BATCH = 100;
  private static final int MOST_PUSHED = 24;
  private static final int NEAR = 3;

  // The cost of a broken rule, and the temperatures, as shares of the cycle.
  private static final double BROKEN_RULE = 0.15;
  private static final double HOT = 0.04;
  private static final double COLD = 0.002;

  private final Target target;
  private final RuleTables rules;
  private final StationLimit limit;
  private final SplittableRandom random;
  private final int[] stationOf;
  private final int[] slotOf;
  private final int[][] load;
  private final int[] size;
  private final double[] overload;
  private final BitSet overloaded = new BitSet();

  /** Each task that has moved since the last decision, and where from. */
  private final IntLog journal = new IntLog();

  private double totalOverload;
  private int sharedPairs;
  private int moves;

  private RuledAnnealer(Target target, SplittableRandom random) {
    this.target = target;
    this.random = random;
    rules = new RuleTables(target);
    limit = target.limit();
    stationOf = new int[target.tasks()];
    slotOf = new int[target.tasks()];
    load = new int[target.stations()][0];
    size = new int[target.stations()];
    overload = new double[target.stations()];
    Arrays.fill(stationOf, -1);
  }

  /**
   * Anneals from a line near the start. The target is reported infeasible only if the rules that
   * always hold leave no line: from the last station, each task is pushed no further forward than
   * it must be in every line.
   */
  static SearchStatus fit(
      Target target, int[] start, Cooling cooling, SplittableRandom random, Consumer<int[]> lines) {
    RuledAnnealer annealer = new RuledAnnealer(target, random);
    if (!annealer.settle(task -> target.stations() - 1, -1)) {
      return SearchStatus.INFEASIBLE;
    }
    int[] latest = annealer.stationOf.clone();
    annealer.settle(task -> Math.min(start[task], latest[task]), 1);
    if (!annealer.anneal(cooling)) {
      return SearchStatus.UNKNOWN;
    }
    lines.accept(annealer.stationOf);
    return SearchStatus.SOLVED;
  }

  private boolean settle(IntUnaryOperator station, int direction) {
    journal.clear();
    for (int task = 0; task < stationOf.length; task++) {
      move(task, station.applyAsInt(task));
    }
    boolean settled = push(0, direction, Integer.MAX_VALUE);
    IntStream.range(0, size.length).forEach(this::updateOverload);
    return settled;
  }

  private boolean anneal(Cooling cooling) {
    while (!meetsTarget() && size.length > 1 && cooling.spend(BATCH)) {
      double temperature = target.cycle() * cooling.between(HOT, COLD);
      for (int step = 0; step < BATCH && !meetsTarget(); step++) {
        attempt(cost() + Cooling.threshold(temperature, random));
      }
    }
    return meetsTarget();
  }

  private boolean meetsTarget() {
    return overloaded.isEmpty() && sharedPairs == 0 && moves <= rules.maxMoves();
  }

  private double cost() {
    return totalOverload
        + BROKEN_RULE * target.cycle() * (sharedPairs + Math.max(0, moves - rules.maxMoves()));
  }

  private void attempt(double mostCost) {
    journal.clear();
    boolean valid = shift();
    if (valid) {
      updateOverloads();
    }
    if (!valid || cost() > mostCost) {
      for (int entry = journal.size() - 2; entry >= 0; entry -= 2) {
        int left = stationOf[journal.get(entry)];
        place(journal.get(entry), journal.get(entry + 1));
        updateOverload(left);
      }
      updateOverloads();
    }
  }

  /** One task moves, and perhaps another takes its place or goes back to where it is today. */
  private boolean shift() {
    int overfull = random.nextBoolean() ? overloaded.nextSetBit(random.nextInt(size.length)) : -1;
    int task =
        overfull < 0
            ? random.nextInt(stationOf.length)
            : load[overfull][random.nextInt(size[overfull])];
    int from = stationOf[task];
    int to =
        from
            + (random.nextBoolean() ? 1 : -1)
                * Draws.extent(random.nextBoolean() ? NEAR : size.length, random);
    if (to < 0 || to >= size.length || !send(task, to)) {
      return false;
    }
    int other = random.nextInt(stationOf.length);
    for (int tries = 0;
        moves > rules.maxMoves() && tries < MOST_PUSHED && !isAway(other);
        tries++) {
      other = random.nextInt(stationOf.length);
    }
    if (moves > rules.maxMoves() && isAway(other) && rules.currentStation(other) < size.length) {
      return send(other, rules.currentStation(other));
    }
    return size[to] == 0 || random.nextBoolean() || send(load[to][random.nextInt(size[to])], from);
  }

  private boolean send(int task, int station) {
    int direction = station > stationOf[task] ? 1 : -1;
    int first = journal.size();
    move(task, station);
    return push(first, direction, 2 * MOST_PUSHED);
  }

  /** Follows up each move in the journal from an entry on, and those that it causes. */
  private boolean push(int first, int direction, int longest) {
    for (int entry = first; entry < journal.size(); entry += 2) {
      int task = journal.get(entry);
      int station = rules.nextAllowed(task, stationOf[task], direction);
      if (station < 0 || station >= size.length || journal.size() > longest) {
        return false;
      }
      if (station != stationOf[task]) {
        move(task, station);
      }
      pull(
          direction > 0 ? target.graph().successors(task) : target.graph().predecessors(task),
          station,
          direction);
      pull(rules.togetherWith(task), station, direction);
    }
    return true;
  }

  private void pull(int[] tasks, int station, int direction) {
    for (int task : tasks) {
      if ((station - stationOf[task]) * direction > 0) {
        move(task, station);
      }
    }
  }

  private void move(int task, int station) {
    journal.add(task, stationOf[task]);
    place(task, station);
  }

  private void place(int task, int station) {
    int from = stationOf[task];
    if (from >= 0) {
      count(task, -1);
      int last = load[from][--size[from]];
      load[from][slotOf[task]] = last;
      slotOf[last] = slotOf[task];
    }
    if (size[station] == load[station].length) {
      load[station] = Arrays.copyOf(load[station], 2 * size[station] + 4);
    }
    slotOf[task] = size[station];
    load[station][size[station]++] = task;
    stationOf[task] = station;
    count(task, 1);
  }

  private void count(int task, int sign) {
    moves += isAway(task) ? sign : 0;
    for (int other : rules.apartFrom(task)) {
      sharedPairs += stationOf[other] == stationOf[task] ? sign : 0;
    }
  }

  private boolean isAway(int task) {
    return rules.isMove(task, stationOf[task]);
  }

  private void updateOverloads() {
    for (int entry = 0; entry < journal.size(); entry += 2) {
      updateOverload(stationOf[journal.get(entry)]);
      updateOverload(journal.get(entry + 1));
    }
  }

  private void updateOverload(int station) {
    double now = limit.overload(station, load[station], size[station]);
    totalOverload += now - overload[station];
    overload[station] = now;
    overloaded.set(station, now > 0);
  }
}
