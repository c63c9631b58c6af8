package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import takt.search.Bits;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.SearchResult;
import takt.solver.balancing.bound.ForcedIdle;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.ExposureLimit;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;

/**
 * The dynamic program of Held, Karp and Shareshian (1963), which places one task at a time. Where a
 * station has many tasks, that shares the partial loads that the station search lists anew for each
 * state. It knows no plant rules. An object serves one search.
 *
 * <p>A set of open tasks keeps only its earliest position, which is a station and the time used in
 * it: from there the line can skip to any later one, even where stations differ. A station is
 * closed only when no ready task fits, by {@link LinePruningRule#MAXIMAL_LOAD}. A state is pruned
 * when its open tasks take more time, or weigh more, than its room and the later stations hold, or
 * when a task has missed its window.
 */
final class TaskByTask implements BoundedDp.Space {
  private static final int MAX_COLUMNS = 1 << 15;
  private static final int MAX_TASKS = 512;

  private final Probe probe;
  private final boolean back;
  private final PrecedenceGraph graph;
  private final int cycle;
  private final int stations;
  private final int[] time;
  private final int[] weight;
  private final boolean maximalLoads;
  private final int shift;

  // By station, counted from the end that is filled.
  private final int[][] size;
  private final long[] heldAfter;
  private final long[] workAfter;
  private final long[][] due;

  /** By station: the least work that any state has left when closing it. */
  private final long[] leastWorkLeft;

  /** By station and room, shifted: the most weight that fits. */
  private final int[][] heaviest;

  /** What a state's rank gains for each unit of weight that it has placed. */
  private final double progress;

  // A state is its open tasks, its ready tasks, and then these.
  private final int setWords;
  private final int positionAt;
  private final int workAt;
  private final int weightAt;
  private final long[] child;

  /** The probe must not be refuted. */
  TaskByTask(Probe probe, boolean back, SplittableRandom random) {
    this.probe = probe;
    this.back = back;
    Target target = probe.target();
    graph = target.graph().seenFrom(back);
    cycle = target.cycle();
    stations = target.stations();
    time = target.time();
    Weighting weighting = probe.priced().orElseGet(() -> Weighting.work(target));
    weight = weighting.weight();
    maximalLoads = probe.uses(LinePruningRule.MAXIMAL_LOAD);
    shift =
        Math.max(
            0, Integer.numberOfLeadingZeros(MAX_COLUMNS - 1) - Integer.numberOfLeadingZeros(cycle));
    setWords = Bits.words(time.length);
    positionAt = 2 * setWords;
    workAt = positionAt + 1;
    weightAt = positionAt + 2;
    child = new long[words()];
    size = new int[stations][];
    heaviest = new int[stations][];
    workAfter = new long[stations];
    leastWorkLeft = new long[stations];
    Arrays.fill(leastWorkLeft, Long.MAX_VALUE);
    heldAfter = new long[stations];
    due = new long[stations][setWords];
    tabulate(weighting);
    double total = Math.max(1, Arrays.stream(weight).asLongStream().sum());
    progress = random.nextDouble(1, 3) * (weighting.holds(0, stations) - total) / total + 1e-4;
  }

  /** Whether one size for each task and station is all that the target asks of a load. */
  static boolean suits(Target target) {
    return (target.limit().timeOnly() || target.limit() instanceof ExposureLimit)
        && !target.hasRules()
        && target.tasks() <= MAX_TASKS;
  }

  /** Keeps up to {@code width} states for each number of tasks placed. */
  LineSearchResult search(int width, Effort effort) {
    effort.spend((long) time.length * (cycle >> shift) / 8);
    SearchResult result = BoundedDp.search(this, width, () -> 1, effort);
    return result
        .moves()
        .map(this::line)
        .orElseGet(() -> LineSearchResult.none(result.complete(), 0));
  }

  /**
   * After a complete search that has found no line, and has allowed so much idle time: a probe with
   * what the first stations of every line must leave idle. That is no less than in the best state
   * that has closed them, or else more than was allowed. Both dominance rules only put more work
   * into them.
   */
  Probe withForcedIdle(Probe known, long allowed) {
    long work = Arrays.stream(time).asLongStream().sum();
    Probe more = known;
    for (int closed = 1; closed < stations; closed++) {
      long left = leastWorkLeft[closed - 1];
      long idle =
          left > work ? allowed + 1 : Math.min(allowed + 1, (long) cycle * closed - work + left);
      if (idle > more.forcedIdle().within(back, 0, closed)) {
        more = more.with(new ForcedIdle.Fact(back, 0, closed, idle));
      }
    }
    return more;
  }

  private LineSearchResult line(int[] moves) {
    int[] stationOf = new int[moves.length];
    for (int move : moves) {
      stationOf[move % moves.length] = place(move / moves.length);
    }
    return LineSearchResult.found(stationOf);
  }

  @Override
  public int depth() {
    return time.length;
  }

  @Override
  public int keyWords() {
    return setWords;
  }

  @Override
  public int words() {
    return weightAt + 1;
  }

  @Override
  public long start(long[] state) {
    for (int task = 0; task < time.length; task++) {
      Bits.set(state, task);
      Bits.put(state, Long.SIZE * setWords + task, graph.predecessors(task).length == 0);
      state[workAt] += time[task];
      state[weightAt] += weight[task];
    }
    return 0;
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    int room = cycle - (int) state[positionAt];
    for (int station = (int) (state[positionAt] >>> Integer.SIZE);
        station < stations && !Bits.intersects(due[station], state);
        station++) {
      if (placeEach(state, station, room, children) && maximalLoads) {
        return;
      }
      leastWorkLeft[station] = Math.min(leastWorkLeft[station], state[workAt]);
      room = cycle;
    }
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    return states[one + positionAt] <= states[other + positionAt];
  }

  @Override
  public long stepsPerState() {
    return 25;
  }

  /** Offers each ready task that fits the room, and returns whether there was one. */
  private boolean placeEach(long[] state, int station, int room, BoundedDp.Children children) {
    boolean any = false;
    for (int word = 0; word < setWords; word++) {
      for (long ready = state[setWords + word]; ready != 0; ready &= ready - 1) {
        int task = (word << 6) + Long.numberOfTrailingZeros(ready);
        if (size[station][task] <= room) {
          any = true;
          offer(state, task, station, room - size[station][task], children);
        }
      }
    }
    return any;
  }

  private void offer(long[] state, int task, int station, int room, BoundedDp.Children children) {
    long work = state[workAt] - time[task];
    long weighs = state[weightAt] - weight[task];
    long spare = heldAfter[station] + heaviest[station][room >> shift] - weighs;
    if (spare < 0
        || work > room + workAfter[station]
        || !children.wanted(0, (long) (progress * weighs) - spare)) {
      return;
    }
    System.arraycopy(state, 0, child, 0, positionAt);
    Bits.clear(child, task);
    Bits.clear(child, Long.SIZE * setWords + task);
    for (int later : graph.successors(task)) {
      if (!Bits.intersects(graph.ancestors(later), child)) {
        Bits.set(child, Long.SIZE * setWords + later);
      }
    }
    child[positionAt] = (long) station << Integer.SIZE | (cycle - room);
    child[workAt] = work;
    child[weightAt] = weighs;
    children.add(child, station * time.length + task);
  }

  private int place(int station) {
    return back ? stations - 1 - station : station;
  }

  private void tabulate(Weighting weighting) {
    int[][] byKind = new int[2][0];
    for (int station = 0; station < stations; station++) {
      int kind = probe.limit().kindOf(place(station));
      size[station] = probe.limit() instanceof ExposureLimit limit ? limit.times(kind == 1) : time;
      byKind[kind] =
          byKind[kind].length > 0 ? byKind[kind] : knapsack(size[station], weighting.capacity());
      heaviest[station] = byKind[kind];
      int later = stations - 1 - station;
      workAfter[station] = (long) cycle * later - probe.forcedIdle().within(!back, 0, later);
      heldAfter[station] = weighting.holds(back ? 0 : station + 1, stations - 1 - station);
      for (int task = 0; task < time.length; task++) {
        int last = back ? place(probe.windows().first()[task]) : probe.windows().last()[task];
        Bits.put(due[station], task, last < station);
      }
    }
  }

  /**
   * With the sizes rounded down, whatever fits a room still does. No load weighs above the most.
   */
  private int[] knapsack(int[] sizes, long most) {
    int[] best = new int[(cycle >> shift) + 1];
    for (int task = 0; task < sizes.length; task++) {
      int own = sizes[task] >> shift;
      for (int room = best.length - 1; room >= own; room--) {
        best[room] =
            (int) Math.max(best[room], Math.min(most, (long) best[room - own] + weight[task]));
      }
    }
    return best;
  }
}
