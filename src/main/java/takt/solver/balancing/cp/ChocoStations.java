package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.search.Bits;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.Compatibility;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;
import takt.solver.balancing.data.Windows;

/**
 * The station formulation on Choco: the lines that meet a target, with a variable for the station
 * of each task and one for the load of each station. Any objective belongs to the caller.
 */
public final class ChocoStations {
  /** Past this many tasks the pairwise constraints cost more than they prune. */
  private static final int MAX_TASKS_FOR_PAIRS = 400;

  /** So many of a probe's weightings are kept, beside that of its LP. */
  private static final int MAX_WEIGHTINGS = 2;

  private final Model model = Choco.model("line");
  private final Target target;
  private final IntVar[] station;
  private final IntVar[] load;

  // What tells how full a station is, and its total in each.
  private Weighting measure;
  private IntVar[] measured;

  private ChocoStations(Target target, Windows windows) {
    this.target = target;
    station = new IntVar[target.tasks()];
    Arrays.setAll(
        station,
        task -> model.intVar("station" + task, windows.first()[task], windows.last()[task], false));
    respectPrecedence();
    load = keepCycleTime();
    keepStationLimit();
    keepPlantRules();
    measure = Weighting.work(target);
    measured = load;
  }

  /** The model for windows of which none is empty. */
  public static ChocoStations of(Target target, Windows windows) {
    ChocoStations line = new ChocoStations(target, windows);
    line.separateWhatCannotShare(windows);
    return line;
  }

  /**
   * The model of a probe that is not refuted, with the filtering of the station search. Its times
   * are the lifted ones, and its stations count from the given end.
   */
  static ChocoStations of(Probe probe, LineEnd end) {
    Target target = probe.target();
    ChocoStations line =
        end.back
            ? new ChocoStations(target.reversed(), probe.windows().reversed(target.stations()))
            : new ChocoStations(target, probe.windows());
    line.keepWeightings(probe);
    line.filterNextStation(probe, end);
    return line;
  }

  /** The first station that some task may still join; {@code stations} if every task is fixed. */
  static int nextStation(IntVar[] station, int stations) {
    int next = stations;
    for (IntVar variable : station) {
      int first = variable.getLB();
      if (first < next && first < variable.getUB()) {
        next = first;
      }
    }
    return next;
  }

  /** Fills the lowest open station first, and gives it the task of the highest priority first. */
  public <S> ChocoFormulation<S> formulation(double[] priority, Function<int[], S> decode) {
    return formulation(new StationBranching(station, stations(), priority), decode);
  }

  /** The branching for the model of a probe: the fullest loads and the longest tasks first. */
  StationBranching branching(Probe probe, Random random) {
    double[] lengths = probe.lengths();
    return new StationBranching(station, stations(), lengths)
        .fullestFirst(measure, measured, lengths, random);
  }

  <S> ChocoFormulation<S> formulation(StationBranching branching, Function<int[], S> decode) {
    return new ChocoFormulation<>(model, branching, () -> decode.apply(Choco.values(station)));
  }

  Model model() {
    return model;
  }

  int stations() {
    return target.stations();
  }

  IntVar[] stationVariables() {
    return station.clone();
  }

  IntVar load(int number) {
    return load[number];
  }

  IntVar[] loads() {
    return load.clone();
  }

  /** Packs sizes into the stations, the chosen ones within a capacity; returns the loads. */
  IntVar[] pack(int[] size, int capacity, IntPredicate chosen) {
    int total = Arrays.stream(size).sum();
    return pack(size, number -> chosen.test(number) ? Math.min(total, capacity) : total);
  }

  /**
   * The total of an amount in each station, for a user's constraints, with the fullest filtering.
   */
  IntVar[] totals(int[] amount) {
    int total = Arrays.stream(amount).sum();
    return pack(amount, number -> total, true);
  }

  /** The number of stations up to the last that has a task. */
  IntVar stationsUsed() {
    IntVar last = model.intVar("last station", 0, stations() - 1, true);
    model.max(last, station).post();
    return model.offset(last, 1);
  }

  void post(String name, Propagator<IntVar> propagator) {
    new Constraint(name, propagator).post();
  }

  private void respectPrecedence() {
    for (int task = 0; task < station.length; task++) {
      for (int earlier : target.graph().predecessors(task)) {
        model.arithm(station[earlier], "<=", station[task]).post();
      }
    }
  }

  private IntVar[] keepCycleTime() {
    return pack(target.time(), number -> target.cycle());
  }

  private void keepStationLimit() {
    ChocoLimit.post(this, target, number -> true);
  }

  private void keepPlantRules() {
    ChocoRules rules = new ChocoRules(model, station);
    target.rules().forEach(rule -> rule.accept(rules));
  }

  /**
   * Redundant: no station holds more of a weighting than its capacity. Where time does not tell how
   * full a station is, the LP's weighting does, or else the strongest.
   */
  private void keepWeightings(Probe probe) {
    List<Weighting> weightings = probe.weightings();
    int priced = Math.max(0, probe.priced().map(weightings::indexOf).orElse(0));
    for (int index = 0; index < weightings.size(); index++) {
      Weighting weighting = weightings.get(index);
      if ((index < MAX_WEIGHTINGS || index == priced)
          && weighting.capacity() < Integer.MAX_VALUE / 2) {
        IntVar[] weights = pack(weighting.weight(), number -> (int) weighting.holds(number, 1));
        if (index == priced && !probe.limit().measuredByTime()) {
          measure = weighting;
          measured = weights;
        }
      }
    }
  }

  /** Redundant; see {@link NextStationPropagator}. */
  private void filterNextStation(Probe probe, LineEnd end) {
    post("next station", new NextStationPropagator(station, load, probe, end));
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

  private IntVar[] pack(int[] size, IntUnaryOperator capacity) {
    return pack(size, capacity, false);
  }

  private IntVar[] pack(int[] size, IntUnaryOperator capacity, boolean withinWindows) {
    IntVar[] loads = new IntVar[stations()];
    Arrays.setAll(loads, number -> model.intVar(0, capacity.applyAsInt(number), true));
    post("packing", new PackingPropagator(station, size, loads, withinWindows));
    return loads;
  }
}
