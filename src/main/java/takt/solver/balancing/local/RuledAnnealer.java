package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.search.Cooling;
import takt.search.Draws;
import takt.search.IntLog;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.VectorLimit;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineRules;
import takt.spec.balancing.Tasks;

/**
 * Seeks a line that meets a target under the plant's rules. Precedence, allowed stations and tasks
 * that belong together always hold: a task that moves pushes along those that it must. Overload,
 * tasks that should be apart and surplus moves are the cost.
 */
public final class RuledAnnealer {
  private static final long QUICK_MOVES = 1000;
  private static final int BATCH = 100;
  private static final int MOST_PUSHED = 24;
  private static final int NEAR = 3;

  // A broken rule and the temperatures, as shares of the cycle.
  private static final double BREACH = 0.15;
  private static final double HOT = 0.04;
  private static final double COLD = 0.002;

  private final Target target;
  private final LineRules rules;
  private final StationLimit limit;
  private final SplittableRandom random;
  private final int[][] mates;
  private final int[][] rivals;
  private final int[] stationOf;
  private final int[] slotOf;
  private final int[][] load;
  private final int[] size;
  private final double[] overload;
  private final BitSet overloaded = new BitSet();

  /** Each task that has moved since the last decision, and where from. */
  private final IntLog journal = new IntLog();

  private double totalOverload;
  private int clashes;
  private int moves;

  private RuledAnnealer(Target target, SplittableRandom random) {
    this.target = target;
    this.random = random;
    rules = target.rules();
    limit = target.test() instanceof StationLimit own ? own : VectorLimit.ofTime(target);
    mates = partners(rules.together(), target.tasks());
    rivals = partners(rules.apart(), target.tasks());
    stationOf = new int[target.tasks()];
    slotOf = new int[target.tasks()];
    load = new int[target.stations()][0];
    size = new int[target.stations()];
    overload = new double[target.stations()];
    Arrays.fill(stationOf, -1);
  }

  /**
   * Anneals from near the wished stations. The answer is no only if the rules that always hold
   * leave no line: from the last station, each task is pushed no further forward than it must be in
   * every line.
   */
  public static SearchStatus fit(
      Target target,
      int[] wished,
      Cooling cooling,
      SplittableRandom random,
      Consumer<int[]> lines) {
    RuledAnnealer annealer = new RuledAnnealer(target, random);
    if (!annealer.settle(task -> target.stations() - 1, -1)) {
      return SearchStatus.INFEASIBLE;
    }
    int[] latest = annealer.stationOf.clone();
    annealer.settle(task -> Math.min(wished[task], latest[task]), 1);
    if (!annealer.anneal(cooling)) {
      return SearchStatus.UNKNOWN;
    }
    lines.accept(annealer.stationOf);
    return SearchStatus.SOLVED;
  }

  /** The best line; without one, today's stations, and for other tasks an even cut of the work. */
  public static int[] wish(Run<?, LineBalance> run, Tasks tasks, int stations) {
    if (run.bestSolution().isPresent()) {
      return run.bestSolution().orElseThrow().stationOf(tasks);
    }
    int[] wished = new int[tasks.count()];
    long done = 0;
    for (int task : tasks.graph().order()) {
      wished[task] = (int) (done * stations / (tasks.totalTime() + 1L));
      done += tasks.times()[task];
    }
    tasks.rules().placed().forEach(task -> wished[task] = tasks.rules().current()[task]);
    return wished;
  }

  public static long quickMoves(Tasks tasks) {
    return QUICK_MOVES * Math.min(tasks.count(), 500);
  }

  /** Aims ever higher until one step fails. */
  public static void descend(
      Run<? extends ProbedLine, LineBalance> run, Cooling.Allowance time, SplittableRandom random) {
    ProbedLine instance = run.instance();
    int fewest = instance.target(instance.floor()).stations();
    ProbedLine.probing(run)
        .descend(
            (value, stop) ->
                fit(
                    instance.target(value),
                    wish(
                        run,
                        instance.tasks(),
                        Math.min(instance.target(value).stations(), 2 * fewest)),
                    time.share(0.2),
                    random,
                    places -> run.offer(instance.line(places))));
  }

  private static int[][] partners(int[][] groups, int tasks) {
    int[][] partners = new int[tasks][0];
    for (int[] group : groups) {
      for (int task : group) {
        partners[task] =
            IntStream.concat(
                    Arrays.stream(partners[task]),
                    Arrays.stream(group).filter(other -> other != task))
                .toArray();
      }
    }
    return partners;
  }

  private boolean settle(IntUnaryOperator start, int direction) {
    journal.clear();
    for (int task = 0; task < stationOf.length; task++) {
      move(task, start.applyAsInt(task));
    }
    boolean settled = push(0, direction, Integer.MAX_VALUE);
    IntStream.range(0, size.length).forEach(this::price);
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
    return overloaded.isEmpty() && clashes == 0 && moves <= rules.maxMoves();
  }

  private double cost() {
    return totalOverload
        + BREACH * target.cycle() * (clashes + Math.max(0, moves - rules.maxMoves()));
  }

  private void attempt(double mostCost) {
    journal.clear();
    boolean valid = shift();
    if (valid) {
      priceJournal();
    }
    if (!valid || cost() > mostCost) {
      for (int entry = journal.size() - 2; entry >= 0; entry -= 2) {
        int left = stationOf[journal.get(entry)];
        place(journal.get(entry), journal.get(entry + 1));
        price(left);
      }
      priceJournal();
    }
  }

  /** One task moves, and perhaps another takes its place or goes back to where it is today. */
  private boolean shift() {
    int troubled = random.nextBoolean() ? overloaded.nextSetBit(random.nextInt(size.length)) : -1;
    int task =
        troubled < 0
            ? random.nextInt(stationOf.length)
            : load[troubled][random.nextInt(size[troubled])];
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
    if (moves > rules.maxMoves() && isAway(other) && rules.current()[other] < size.length) {
      return send(other, rules.current()[other]);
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
      int station = nextAllowed(task, direction);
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
      pull(mates[task], station, direction);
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

  private int nextAllowed(int task, int direction) {
    int[] allowed = rules.allowed()[task];
    int found = Arrays.binarySearch(allowed, stationOf[task]);
    if (allowed.length == 0 || found >= 0) {
      return stationOf[task];
    }
    int next = direction > 0 ? ~found : ~found - 1;
    return next >= 0 && next < allowed.length ? allowed[next] : -1;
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
    for (int rival : rivals[task]) {
      clashes += stationOf[rival] == stationOf[task] ? sign : 0;
    }
  }

  private boolean isAway(int task) {
    return rules.current()[task] != LineRules.NEW && stationOf[task] != rules.current()[task];
  }

  private void priceJournal() {
    for (int entry = 0; entry < journal.size(); entry += 2) {
      price(stationOf[journal.get(entry)]);
      price(journal.get(entry + 1));
    }
  }

  private void price(int station) {
    double now = limit.overload(station, load[station], size[station]);
    totalOverload += now - overload[station];
    overload[station] = now;
    overloaded.set(station, now > 0);
  }
}
