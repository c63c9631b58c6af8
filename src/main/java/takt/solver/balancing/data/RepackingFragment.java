package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.search.Lns;
import takt.solver.balancing.cp.ChocoStations;
import takt.solver.balancing.local.LineState;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.Sense;

/**
 * The LNS subproblem: share the tasks of some stations of a draft among them anew, with no more
 * overload than before. Each station's overload has a random price, so that overload which cannot
 * be removed here wanders on.
 */
public final class RepackingFragment implements Lns.Subproblem<LineState> {
  /** The most work that Choco and SCIP can price exactly. */
  public static final long MAX_TIME = 2_000_000;

  private final LineState draft;
  private final int[] stations;
  private final int[] tasks;
  private final int[] current;
  private final int[] prices;
  private final double[] priority;
  private final int cycle;
  private final int overload;
  private final Target part;
  private final Windows windows;

  /** {@code stations} must be in rising order. */
  public RepackingFragment(LineState draft, int[] stations, Random random) {
    this.draft = draft;
    this.stations = stations;
    Target whole = draft.target();
    tasks = IntStream.range(0, whole.tasks()).filter(task -> isFree(task)).toArray();
    current =
        Arrays.stream(tasks)
            .map(task -> Arrays.binarySearch(stations, draft.stationOf()[task]))
            .toArray();
    prices = random.ints(stations.length, 5, 10).toArray();
    cycle = whole.cycle();
    int[] load = draft.loads();
    overload = Arrays.stream(stations).map(station -> Math.max(0, load[station] - cycle)).sum();
    int[] time = Arrays.stream(tasks).map(task -> whole.time()[task]).toArray();
    priority = Arrays.stream(time).mapToDouble(t -> t * random.nextDouble(0.3, 1)).toArray();
    part = new Target(whole.graph().among(tasks), time, cycle + overload, stations.length);
    windows =
        new Windows(
            Arrays.stream(tasks).map(this::firstPlace).toArray(),
            Arrays.stream(tasks).map(this::lastPlace).toArray());
  }

  @Override
  public ChocoFormulation<LineState> choco() {
    ChocoStations line = new ChocoStations(part, windows);
    Model model = line.model();
    IntVar[] over = model.intVarArray("over", stations.length, 0, overload, true);
    for (int place = 0; place < stations.length; place++) {
      model.max(over[place], model.offset(line.load(place), -cycle), model.intVar(0)).post();
    }
    model.sum(over, "<=", overload).post();
    IntVar cost = model.intVar("cost", 0, 10 * overload, true);
    model.scalar(over, prices, "=", cost).post();
    model.setObjective(Model.MINIMIZE, cost);
    return line.formulation(priority, this::merged);
  }

  @Override
  public Formulation<LineState> linear() {
    // A part without overload gets no hint, so that the engine comes back with another packing.
    LinearStations line =
        new LinearStations(
            part, windows, overload == 0 ? null : current, LinearStations.Precedence.AGGREGATED);
    LinearModel model = line.model();
    Sum total = new Sum();
    Sum cost = new Sum();
    for (int place = 0; place < stations.length; place++) {
      int over =
          model.integer("over_" + place, 0, overload, Math.max(0, line.hintedLoad(place) - cycle));
      model.atMost(line.load(place).plus(-1, over), cycle);
      total.plus(1, over);
      cost.plus(prices[place], over);
    }
    model.atMost(total, overload);
    model.optimise(Sense.MIN, cost);
    return new Formulation<>(model, values -> merged(line.stationOf(values)));
  }

  private boolean isFree(int task) {
    return Arrays.binarySearch(stations, draft.stationOf()[task]) >= 0;
  }

  /** The first freed station that is not before a fixed predecessor. */
  private int firstPlace(int task) {
    int fixed = fixedStations(draft.target().graph().predecessors(task)).max().orElse(-1);
    return -Arrays.binarySearch(stations, fixed) - 1;
  }

  private int lastPlace(int task) {
    int fixed =
        fixedStations(draft.target().graph().successors(task)).min().orElse(Integer.MAX_VALUE);
    return -Arrays.binarySearch(stations, fixed) - 2;
  }

  private IntStream fixedStations(int[] neighbours) {
    return Arrays.stream(neighbours)
        .filter(task -> !isFree(task))
        .map(task -> draft.stationOf()[task]);
  }

  private LineState merged(int[] placeOf) {
    int[] stationOf = draft.stationOf().clone();
    for (int i = 0; i < tasks.length; i++) {
      stationOf[tasks[i]] = stations[placeOf[i]];
    }
    return new LineState(draft.target(), stationOf);
  }
}
