package takt.solver.balancing.mip;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.GeneralFragment;
import takt.solver.balancing.data.Placement;
import takt.solver.balancing.data.RelaxedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.spec.Sense;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.StationWork;

/**
 * The linear model of a general line: the assignment model of its relaxed line, to which each
 * feature adds its variables and rows.
 */
public final class LinearGeneral {
  public static final long MAX_SIZE = 400_000;

  final GeneralFragment fragment;
  final GeneralInstance instance;
  final LinearStations line;
  final LinearModel model;

  /** The current line, and its stations at work; without one, zeros and no stations. */
  final Placement hint;

  final List<StationWork> hintedWork;

  /** At least the need of each station of the range. */
  final Sum cycle;

  // By task, as in a placement. They are constants until a feature decides them.
  final Sum[] side;
  final Sum[] worker;
  final Sum[] place;

  /** By task, its time with the worker who does it. */
  final Sum[] time;

  /** The operators, where they count. */
  final Sum operators = new Sum();

  private final @Nullable Sum[] numbers;

  /** No line of the fragment is better than {@code lowest}. */
  private LinearGeneral(GeneralFragment fragment, long lowest) {
    this.fragment = fragment;
    instance = fragment.instance();
    hint = fragment.known();
    Placement current = fragment.current();
    hintedWork = current == null ? List.of() : fragment.data().work(current);
    line =
        new LinearStations(
            fragment.target(),
            fragment.windows(),
            current == null ? null : current.station(),
            LinearStations.Precedence.BY_SIZE);
    model = line.model();
    long hinted =
        fragment
            .stations()
            .filter(station -> station < hintedWork.size())
            .mapToLong(station -> hintedWork.get(station).need())
            .reduce(lowest, Math::max);
    cycle =
        instance.givesStations()
            ? Sum.of(
                model.integer("cycle", lowest, hinted(fragment) ? hinted : fragment.need(), hinted))
            : Sum.constant(fragment.need());
    side = constants(hint.side());
    worker = constants(hint.worker());
    place = constants(hint.place());
    time = constants(instance.tasks().times());
    numbers = new Sum[time.length];
    keepRows();
    if (instance.hasWorkers()) {
      LinearWorkers.add(this);
    }
    switch (instance.kind()) {
      case U_LINE -> LinearLegs.add(this);
      case SETUP -> LinearSetups.add(this);
      case TWO_SIDED -> LinearSides.add(this);
      case MIXED_MODEL, WORKER -> {}
    }
  }

  /**
   * The model that minimises the value, or in a fragment the need or the work in the drained
   * station.
   */
  public static Formulation<Placement> minimising(GeneralFragment fragment, long lowest) {
    if (LinearWorkerOrder.suits(fragment)) {
      return LinearWorkerOrder.of(fragment, lowest);
    }
    LinearGeneral general = new LinearGeneral(fragment, lowest);
    general.minimise(lowest);
    return new Formulation<>(general.model, general::placement);
  }

  /** The model of the lines that reach the fragment's value, any of which will do. */
  public static Formulation<Placement> within(GeneralFragment fragment) {
    GeneralData data = fragment.data();
    return minimising(
        fragment,
        data.instance().countsOperators()
            ? data.floor()
            : Math.min(data.ceiling(), fragment.value()));
  }

  /** About how many rows the model has. */
  public static long size(GeneralFragment fragment) {
    GeneralInstance instance = fragment.instance();
    long free = fragment.freeTasks().length;
    long workers = instance.workers().count();
    long pairs = instance.kind().isScheduled() ? free * free * (1 + instance.models().count()) : 0;
    long staffing =
        LinearWorkerOrder.suits(fragment)
            ? free * workers * workers
            : workers * (2 * free + workers);
    return fragment.windows().cells() + pairs + staffing;
  }

  /** The model of every line, with the plant's rules under their names and the rest as given. */
  public static Optional<LinearModel> conflicts(GeneralData data) {
    Target target = data.relaxed().target(data.relaxed().ceiling());
    GeneralFragment whole =
        GeneralFragment.whole(data, data.ceiling(), target, Windows.open(target), null);
    if (size(whole) > MAX_SIZE) {
      return Optional.empty();
    }
    GeneralInstance instance = data.instance();
    LinearModel model = new LinearGeneral(whole, 0).model;
    model.given(
        "the tasks keep their order on a line with %s%s"
            .formatted(
                instance.givesStations()
                    ? instance.stations() + " stations"
                    : "a cycle time of " + instance.tasks().units().format(instance.cycleTime()),
                instance.hasWorkers() ? " and these workers" : ""));
    return Optional.of(model);
  }

  /** A task's station as one variable. */
  Sum number(int task) {
    Sum number = numbers[task];
    if (number == null) {
      Windows windows = fragment.windows();
      number =
          Sum.of(
              model.define(
                  "station_" + (task + 1),
                  windows.first()[task],
                  windows.last()[task],
                  line.station(task)));
      numbers[task] = number;
    }
    return number;
  }

  /** Whether two tasks could be in one station, going by their windows. */
  boolean mayMeet(int task, int other) {
    Windows windows = fragment.windows();
    return windows.first()[task] <= windows.last()[other]
        && windows.first()[other] <= windows.last()[task];
  }

  /** Holds a need, which is a factor times some work, to the cycle. */
  void keepCycle(long factor, Sum work) {
    model.limit(new Sum().plus(factor, work).less(cycle), 0);
  }

  /**
   * {@code one} equals {@code other} if a binary is 1; they never differ by more than {@code
   * reach}.
   */
  void equalIf(Sum binary, Sum one, Sum other, long reach) {
    model.limit(one.less(other).plus(reach, binary), reach);
    model.limit(other.less(one).plus(reach, binary), reach);
  }

  private static boolean hinted(GeneralFragment fragment) {
    return fragment.current() != null;
  }

  /**
   * These are the whole condition on a straight line without workers or setups, and otherwise
   * redundant.
   */
  private void keepRows() {
    int perStation = instance.kind() == LineKind.TWO_SIDED ? 2 : 1;
    for (RelaxedLine.Row row : fragment.data().relaxed().rows()) {
      fragment
          .stations()
          .forEach(
              station ->
                  model.limit(
                      new Sum()
                          .plus(row.factor(), line.sum(station, row.weight()))
                          .plus(-perStation, cycle),
                      0));
    }
  }

  private void minimise(long lowest) {
    if (instance.givesStations()) {
      model.optimise(Sense.MIN, cycle);
      return;
    }
    GeneralData data = fragment.data();
    LinearObjectives.fewestStations(line, data.first(lowest));
    Sum value = new Sum().plus(data.stationWeight(), model.objective()).plus(1, operators);
    model.limit(value, fragment.value());
    model.optimise(
        Sense.MIN,
        fragment.drained() < 0
            ? value
            : line.sum(fragment.drained(), fragment.work())
                .plus(GeneralFragment.OPERATOR_WEIGHT, operators));
  }

  private Placement placement(long[] values) {
    long[] order = Arrays.stream(place).mapToLong(sum -> sum.valueAt(values)).toArray();
    long[] sorted = Arrays.stream(order).distinct().sorted().toArray();
    return new Placement(
        line.stationOf(values),
        valuesOf(side, values),
        valuesOf(worker, values),
        Arrays.stream(order).mapToInt(key -> Arrays.binarySearch(sorted, key)).toArray());
  }

  private static int[] valuesOf(Sum[] sums, long[] values) {
    return Arrays.stream(sums).mapToInt(sum -> (int) sum.valueAt(values)).toArray();
  }

  private static Sum[] constants(int[] values) {
    return Arrays.stream(values).mapToObj(Sum::constant).toArray(Sum[]::new);
  }
}
