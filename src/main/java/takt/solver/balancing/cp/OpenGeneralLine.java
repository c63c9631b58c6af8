package takt.solver.balancing.cp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.SideBounds;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.GeneralFragment;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.Placement;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.solver.open.LineDecisions;
import takt.solver.open.OpenModel;
import takt.spec.BadInputException;
import takt.spec.Score;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Task;

/**
 * The model of a general line, open to a user's constraints. Any station may be empty, and none is
 * closed up.
 */
public final class OpenGeneralLine {
  /** Lifted times are left out, since the model's loads are the user's. */
  static final Set<LinePruningRule> RULES =
      EnumSet.of(LinePruningRule.WINDOWS, LinePruningRule.WEIGHTS);

  private final GeneralData data;
  private final GeneralInstance instance;
  private final ChocoGeneral general;
  private final Model model;
  private final Map<Integer, IntVar> loads = new HashMap<>();
  private final List<IntVar[]> totals = new ArrayList<>();

  private OpenGeneralLine(GeneralFragment whole) {
    data = whole.data();
    instance = data.instance();
    general = new ChocoGeneral(whole);
    model = general.model;
  }

  /** The most stations that a plan may have. */
  public static int mostStations(GeneralData data) {
    return data.relaxed()
        .givenStations()
        .orElse(data.instance().staffed(OpenLine.mostStations(data.tasks())));
  }

  public static Optional<OpenModel<LineBalance>> of(
      GeneralData data, @Nullable Score limit, Random random) {
    boolean given = data.instance().givesStations();
    long loosest = given ? data.ceiling() : (mostStations(data) + 1L) * data.stationWeight() - 1;
    long value = limit == null ? loosest : Math.min(loosest, data.value(limit));
    if (value < data.floor()) {
      return Optional.empty();
    }
    ChocoGeneral.refusal(data, value)
        .ifPresent(
            reason -> {
              throw new BadInputException(
                  "the times add up to more than Choco's integers hold; give them with fewer digits.");
            });
    Target target =
        data.relaxed()
            .target(data.first(value))
            .withStations(given ? mostStations(data) : (int) data.first(value));
    return fragment(data, value, Probe.of(target, RULES))
        .map(whole -> new OpenGeneralLine(whole).model(random));
  }

  /**
   * The whole line within the windows of its relaxed line's probe; empty if that shows that there
   * is none.
   */
  static Optional<GeneralFragment> fragment(GeneralData data, long value, Probe probe) {
    Target target = probe.target();
    Windows windows =
        data.kind() == LineKind.TWO_SIDED
            ? SideBounds.narrowed(data, data.need(value), target.stations(), probe.windows())
            : probe.windows();
    return probe.refuted() || windows.anyEmpty()
        ? Optional.empty()
        : Optional.of(GeneralFragment.whole(data, value, target, windows, null));
  }

  private OpenModel<LineBalance> model(Random random) {
    int stations = instance.givesStations() ? instance.stations() : mostStations(data);
    LineDecisions.Features features =
        new LineDecisions.Features(
            instance.kind().sides(),
            instance.kind().sides().isEmpty() ? List.of() : List.of(general.side),
            instance.workers().ids(),
            instance.hasWorkers() ? List.of(general.worker) : List.of(),
            instance.kind().isScheduled() ? List.of(general.place) : List.of());
    LineDecisions decisions =
        new LineDecisions(
            data.tasks().list().stream().map(Task::id).toList(),
            Arrays.stream(general.station).map(station -> model.offset(station, 1)).toList(),
            stations,
            station ->
                station <= general.line.stations()
                    ? loads.computeIfAbsent(station - 1, this::load)
                    : model.intVar(0),
            amounts -> OpenLine.padded(model, general.line.totals(amounts), stations),
            data.tasks().units(),
            values ->
                OpenLine.tieBreak(
                    data.tasks(), values, general.line.stations(), instance.givesStations()),
            features);
    return new OpenModel<>(
        general.formulation(random).map(data::lineInPlace),
        instance.givesStations() ? general.cycle : general.line.stationsUsed(),
        decisions,
        plan -> valuesOf(data.placementInPlace(plan), features));
  }

  /**
   * The time of a station's tasks for its worker, or on its heaviest model, without setups and
   * waiting.
   */
  private IntVar load(int station) {
    if (totals.isEmpty()) {
      int count = instance.hasWorkers() ? instance.workers().count() : instance.models().count();
      for (int each = 0; each < count; each++) {
        int model = instance.hasWorkers() ? 0 : each;
        int worker = instance.hasWorkers() ? each : -1;
        totals.add(
            general.line.totals(
                IntStream.range(0, general.station.length)
                    .map(task -> instance.time(task, model, worker))
                    .toArray()));
      }
    }
    IntVar[] each = totals.stream().map(byStation -> byStation[station]).toArray(IntVar[]::new);
    if (each.length == 1) {
      return each[0];
    }
    IntVar load =
        model.intVar(0, Arrays.stream(each).mapToInt(IntVar::getUB).max().orElseThrow(), true);
    (instance.hasWorkers()
            ? model.element(load, each, general.workerAt[station], 0)
            : model.max(load, each))
        .post();
    return load;
  }

  private static int[] valuesOf(Placement placement, LineDecisions.Features features) {
    int[] none = {};
    return Stream.of(
            Arrays.stream(placement.station()).map(station -> station + 1).toArray(),
            features.sideOf().isEmpty() ? none : placement.side(),
            features.workerOf().isEmpty() ? none : placement.worker(),
            features.placeOf().isEmpty() ? none : placement.place())
        .flatMapToInt(Arrays::stream)
        .toArray();
  }
}
