package takt.solver.balancing.local;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoOverload;
import takt.solver.balancing.data.RepackingFragment;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.solver.balancing.mip.LinearOverload;

/** The LNS subproblem that frees some stations of a line; see {@link RepackingFragment}. */
final class Repacking implements Lns.Subproblem<LineState> {
  /** The most work that Choco and SCIP can price exactly. */
  static final long MAX_TIME = 2_000_000;

  private final LineState state;
  private final int[] stations;
  private final int[] tasks;
  private final RepackingFragment fragment;

  /** {@code stations} must be in rising order. */
  Repacking(LineState state, int[] stations, Random random) {
    this.state = state;
    this.stations = stations;
    Target whole = state.target();
    tasks = IntStream.range(0, whole.tasks()).filter(this::isFree).toArray();
    int[] current =
        Arrays.stream(tasks)
            .map(task -> Arrays.binarySearch(stations, state.stationOf()[task]))
            .toArray();
    int[] prices = random.ints(stations.length, 5, 10).toArray();
    int[] load = state.loads();
    int overload =
        Arrays.stream(stations).map(station -> Math.max(0, load[station] - whole.cycle())).sum();
    int[] time = Arrays.stream(tasks).map(task -> whole.time()[task]).toArray();
    double[] priority =
        Arrays.stream(time).mapToDouble(t -> t * random.nextDouble(0.3, 1)).toArray();
    Target part =
        new Target(whole.graph().among(tasks), time, whole.cycle() + overload, stations.length);
    Windows windows =
        new Windows(
            Arrays.stream(tasks).map(this::firstPlace).toArray(),
            Arrays.stream(tasks).map(this::lastPlace).toArray());
    fragment =
        new RepackingFragment(part, windows, whole.cycle(), overload, current, prices, priority);
  }

  @Override
  public ChocoFormulation<LineState> choco() {
    return ChocoOverload.repacking(fragment).map(this::merged);
  }

  @Override
  public Formulation<LineState> linear() {
    return LinearOverload.repacking(fragment).map(this::merged);
  }

  private boolean isFree(int task) {
    return Arrays.binarySearch(stations, state.stationOf()[task]) >= 0;
  }

  /** The first freed station that is not before a fixed predecessor. */
  private int firstPlace(int task) {
    int fixed = fixedStations(state.target().graph().predecessors(task)).max().orElse(-1);
    return -Arrays.binarySearch(stations, fixed) - 1;
  }

  private int lastPlace(int task) {
    int fixed =
        fixedStations(state.target().graph().successors(task)).min().orElse(Integer.MAX_VALUE);
    return -Arrays.binarySearch(stations, fixed) - 2;
  }

  private IntStream fixedStations(int[] neighbours) {
    return Arrays.stream(neighbours)
        .filter(task -> !isFree(task))
        .map(task -> state.stationOf()[task]);
  }

  private LineState merged(int[] placeOf) {
    int[] stationOf = state.stationOf().clone();
    for (int i = 0; i < tasks.length; i++) {
      stationOf[tasks[i]] = stations[placeOf[i]];
    }
    return new LineState(state.target(), stationOf);
  }
}
