package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.search.Bits;
import takt.solver.balancing.data.Compatibility;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Ranking;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;

/**
 * The lines that meet a target, as a Choco model. Limits and any objective belong to the caller.
 */
public final class ChocoStations {
  /** Past this many tasks the pairwise constraints cost more than they prune. */
  private static final int MAX_TASKS_FOR_PAIRS = 400;

  private final Model model = Choco.model("line");
  private final Target target;
  private final IntVar[] station;
  private final IntVar[] load;

  /** The windows must not be empty, and the stations must be able to hold the work. */
  public ChocoStations(Target target, Windows windows) {
    this.target = target;
    station = new IntVar[target.tasks()];
    Arrays.setAll(
        station,
        task -> model.intVar("station" + task, windows.first()[task], windows.last()[task], false));
    // No station can be idle for longer than the whole line is.
    int leastLoad = (int) Math.max(0, target.cycle() - target.idleTime());
    load = model.intVarArray("load", target.stations(), leastLoad, target.cycle(), true);
    respectPrecedence();
    ChocoRules rules = new ChocoRules(model, station);
    target.rules().forEach(rule -> rule.accept(rules));
    separateWhatCannotShare(windows);
    model.binPacking(station, target.time(), load, 0).post();
    ChocoLimit.post(this, target, number -> true);
  }

  public int stations() {
    return load.length;
  }

  public IntVar[] stationVariables() {
    return station.clone();
  }

  /**
   * Packs other sizes into the same stations, the chosen ones within a capacity; returns the loads.
   */
  public IntVar[] pack(int[] size, int capacity, IntPredicate chosen) {
    int total = Arrays.stream(size).sum();
    IntVar[] loads =
        IntStream.range(0, load.length)
            .mapToObj(
                number ->
                    model.intVar(0, chosen.test(number) ? Math.min(total, capacity) : total, true))
            .toArray(IntVar[]::new);
    model.binPacking(station, size, loads, 0).post();
    return loads;
  }

  public Model model() {
    return model;
  }

  public IntVar load(int number) {
    return load[number];
  }

  /** Fills the lowest open station first, and gives it the task of the highest priority first. */
  public <S> ChocoFormulation<S> formulation(double[] priority, Function<int[], S> decode) {
    IntVar[] byPriority =
        Arrays.stream(Ranking.falling(station.length, task -> priority[task]))
            .mapToObj(task -> station[task])
            .toArray(IntVar[]::new);
    return new ChocoFormulation<>(
        model,
        Search.intVarSearch(ChocoStations::earliest, IntVar::getLB, byPriority),
        () -> decode.apply(Arrays.stream(station).mapToInt(IntVar::getValue).toArray()));
  }

  private static @Nullable IntVar earliest(IntVar[] stations) {
    IntVar earliest = null;
    for (IntVar candidate : stations) {
      if (!candidate.isInstantiated()
          && (earliest == null || candidate.getLB() < earliest.getLB())) {
        earliest = candidate;
      }
    }
    return earliest;
  }

  private void respectPrecedence() {
    for (int task = 0; task < station.length; task++) {
      for (int earlier : target.graph().predecessors(task)) {
        model.arithm(station[earlier], "<=", station[task]).post();
      }
    }
  }

  /** Redundant: a task stands strictly after an ancestor that it cannot share a station with. */
  private void separateWhatCannotShare(Windows windows) {
    Compatibility compatibility = new Compatibility(target, windows);
    PrecedenceGraph graph = target.graph();
    for (int task = 0; task < station.length && station.length <= MAX_TASKS_FOR_PAIRS; task++) {
      int later = task;
      for (int earlier = Bits.next(graph.ancestors(task), 0);
          earlier >= 0;
          earlier = Bits.next(graph.ancestors(task), earlier + 1)) {
        int before = earlier;
        // The pair is implied if one that lies within it is separated too.
        boolean closest =
            windows.last()[earlier] >= windows.first()[task]
                && !compatibility.mayShare(earlier, task)
                && Arrays.stream(graph.successors(earlier))
                    .noneMatch(
                        next -> graph.precedes(next, later) && !compatibility.mayShare(next, later))
                && Arrays.stream(graph.predecessors(task))
                    .noneMatch(
                        prior ->
                            graph.precedes(before, prior)
                                && !compatibility.mayShare(before, prior));
        if (closest) {
          model.arithm(station[earlier], "<", station[task]).post();
        }
      }
    }
  }
}
