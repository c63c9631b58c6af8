package takt.solver.balancing.cp;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.jspecify.annotations.Nullable;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.GeneralFragment;
import takt.solver.balancing.data.Placement;
import takt.solver.balancing.data.RelaxedLine;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Models;
import takt.spec.balancing.Side;
import takt.spec.balancing.Workforce;

/**
 * The Choco model of a general line: the station formulation of its relaxed line, to which each
 * feature adds its variables and constraints. It has filtering alone.
 */
public final class ChocoGeneral {
  final GeneralFragment fragment;
  final GeneralInstance instance;
  final ChocoStations line;
  final Model model;

  /** At least the need of each station of the range. */
  final IntVar cycle;

  // By task, as in a placement.
  final IntVar[] station;
  final IntVar[] side;
  final IntVar[] worker;
  final IntVar[] place;

  /** By station; empty on a line without workers. */
  final IntVar[] workerAt;

  /** By station; empty unless the operators count. */
  final IntVar[] operators;

  private final @Nullable SchedulePropagator schedules;

  ChocoGeneral(GeneralFragment fragment) {
    this.fragment = fragment;
    instance = fragment.instance();
    line = ChocoStations.of(fragment.target(), fragment.windows());
    model = line.model();
    int need = (int) fragment.need();
    cycle = model.intVar("cycle time", instance.givesStations() ? 0 : need, need, true);
    station = line.stationVariables();
    side = variables("side", fragment.known().side(), instance.kind().sides().isEmpty() ? 1 : 2);
    worker =
        variables("worker", fragment.known().worker(), Math.max(1, instance.workers().count()));
    place =
        variables(
            "place",
            fragment.known().place(),
            instance.kind().isScheduled() ? fragment.freeTasks().length : 1);
    workerAt = instance.hasWorkers() ? staffStations() : new IntVar[0];
    operators = instance.countsOperators() ? countOperators() : new IntVar[0];
    keepRows();
    if (instance.kind() == LineKind.U_LINE) {
      walkTheU();
    }
    schedules = instance.kind().isScheduled() ? scheduleStations() : null;
  }

  /** Why Choco cannot take the lines of at most a value, if so. */
  public static Optional<String> refusal(GeneralData data, long value) {
    return Math.max(data.need(value), data.relaxed().largestTotal()) > Choco.LARGEST_NUMBER
            || data.stationWeight() * (long) data.stations(value) > Choco.LARGEST_NUMBER
        ? Optional.of("its times add up to more than Choco's integers hold")
        : Optional.empty();
  }

  /** The model of a fragment that minimises the need, or the work in the drained station. */
  public static ChocoFormulation<Placement> minimising(GeneralFragment fragment, Random random) {
    ChocoGeneral general = new ChocoGeneral(fragment);
    general.model.setObjective(
        Model.MINIMIZE, fragment.drained() < 0 ? general.cycle : general.drainedWork());
    return general.formulation(random);
  }

  ChocoFormulation<Placement> formulation(Random random) {
    return new ChocoFormulation<>(
        model,
        new GeneralBranching(this, schedules, random),
        () ->
            new Placement(
                Choco.values(station),
                Choco.values(side),
                Choco.values(worker),
                Choco.values(place)));
  }

  /** A variable per task with so many values; a task that is not free keeps its own. */
  private IntVar[] variables(String name, int[] current, int values) {
    return IntStream.range(0, current.length)
        .mapToObj(
            task ->
                fragment.isFree(task) && values > 1
                    ? model.intVar(name + task, 0, values - 1, false)
                    : model.intVar(fragment.isFree(task) ? 0 : current[task]))
        .toArray(IntVar[]::new);
  }

  /**
   * These are the whole condition on a straight line without workers or setups, and otherwise
   * redundant.
   */
  private void keepRows() {
    int perStation = instance.kind() == LineKind.TWO_SIDED ? 2 : 1;
    for (RelaxedLine.Row row :
        cycle.isInstantiated() ? List.<RelaxedLine.Row>of() : fragment.data().relaxed().rows()) {
      IntVar[] totals =
          line.pack(row.weight(), row.capacity(fragment.need(), perStation), number -> true);
      fragment.stations().forEach(number -> keepCycle(row.factor(), perStation, totals[number]));
    }
  }

  /** Each station has a worker of its own, who does its tasks in their own times. */
  private IntVar[] staffStations() {
    Workforce workers = instance.workers();
    IntVar[] at = model.intVarArray("worker at", line.stations(), 0, workers.count() - 1, false);
    if (at.length > 1) {
      model.allDifferent(at, "AC").post();
    }
    for (int task = 0; task < station.length; task++) {
      int own = task;
      model
          .member(
              worker[task],
              IntStream.range(0, workers.count())
                  .filter(each -> fragment.allows(each, own))
                  .toArray())
          .post();
      model.element(worker[task], at, station[task], 0).post();
    }
    line.post("worker loads", new WorkerLoadPropagator(this, at));
    return at;
  }

  /** The scheduling of each station counts its operators. */
  private IntVar[] countOperators() {
    IntVar[] counts = model.intVarArray("operators", line.stations(), 0, 2, true);
    int[] weights =
        IntStream.rangeClosed(0, counts.length)
            .map(at -> at < counts.length ? 1 : fragment.data().stationWeight())
            .toArray();
    model
        .scalar(
            ArrayUtils.concat(counts, line.stationsUsed()), weights, "<=", (int) fragment.value())
        .post();
    return counts;
  }

  /**
   * A task's turn counts the front legs from the first station on, and then the back legs in
   * reverse.
   */
  private void walkTheU() {
    int stations = line.stations();
    IntVar[] turn = model.intVarArray("turn", station.length, 0, 2 * stations - 1, false);
    Tuples legs = new Tuples(true);
    for (int number = 0; number < stations; number++) {
      legs.add(number, number, 0);
      legs.add(2 * stations - 1 - number, number, 1);
    }
    for (int task = 0; task < station.length; task++) {
      model.table(new IntVar[] {turn[task], station[task], side[task]}, legs).post();
      for (int earlier : fragment.data().graph().predecessors(task)) {
        model.arithm(turn[earlier], "<=", turn[task]).post();
      }
    }
    if (instance.models().count() > 1 && instance.models().worstFactor() > 0) {
      keepHeaviestModels(turn);
    }
  }

  /** The two legs hold different units, so each may hold its heaviest model. */
  private void keepHeaviestModels(IntVar[] turn) {
    Models models = instance.models();
    int most = (int) (fragment.need() / models.worstFactor());
    int turns = 2 * line.stations();
    IntVar[] heaviest = model.intVarArray("heaviest", turns, 0, most, true);
    for (int own = 0; own < models.count(); own++) {
      IntVar[] loads = model.intVarArray("leg load", turns, 0, most, true);
      line.post("legs", new PackingPropagator(turn, models.times(own), loads, false));
      IntStream.range(0, turns).forEach(at -> model.arithm(loads[at], "<=", heaviest[at]).post());
    }
    fragment
        .stations()
        .forEach(
            number ->
                keepCycle(models.worstFactor(), 1, heaviest[number], heaviest[turns - 1 - number]));
  }

  private SchedulePropagator scheduleStations() {
    for (int task = 0; task < instance.sides().size(); task++) {
      if (instance.sides().get(task) != Side.EITHER) {
        model.arithm(side[task], "=", instance.sides().get(task) == Side.LEFT ? 0 : 1).post();
      }
    }
    SchedulePropagator propagator = new SchedulePropagator(this);
    line.post("schedules", propagator);
    return propagator;
  }

  /** A factor times the sum of some loads is at most so many cycles. */
  private void keepCycle(long factor, int cycles, IntVar... loads) {
    // A larger factor allows no load either.
    int weight = (int) Math.min(factor, cycles * fragment.need() + 1);
    int[] weights =
        IntStream.rangeClosed(0, loads.length)
            .map(at -> at < loads.length ? weight : -cycles)
            .toArray();
    model.scalar(ArrayUtils.concat(loads, cycle), weights, "<=", 0).post();
  }

  private IntVar drainedWork() {
    IntVar work = line.totals(fragment.work())[fragment.drained()];
    IntVar total =
        model.intVar(
            "drained",
            0,
            work.getUB() + 2 * GeneralFragment.OPERATOR_WEIGHT * operators.length,
            true);
    int[] weights =
        IntStream.rangeClosed(0, operators.length)
            .map(at -> at < operators.length ? GeneralFragment.OPERATOR_WEIGHT : 1)
            .toArray();
    model.scalar(ArrayUtils.concat(operators, work), weights, "=", total).post();
    return total;
  }
}
