package takt.solver.balancing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import takt.core.Axis;
import takt.core.Incumbent;
import takt.core.Origin;
import takt.core.Run;
import takt.core.Snapshot;
import takt.search.ObjectiveProbing;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.balancing.GeneralChecker;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.StationWork;
import takt.spec.balancing.Tasks;

/**
 * A general line for the solvers. Its objective is one number, the value: the need of a station,
 * the stations, or where operators count too, the stations times {@link #stationWeight} plus the
 * operators.
 */
public final class GeneralData {
  private final GeneralInstance instance;
  private final PrecedenceGraph graph;
  private final RelaxedLine relaxed;

  public GeneralData(GeneralInstance instance) {
    this.instance = instance;
    graph = PrecedenceGraph.of(instance.tasks());
    relaxed = new RelaxedLine(instance);
  }

  public GeneralInstance instance() {
    return instance;
  }

  public LineKind kind() {
    return instance.kind();
  }

  public Tasks tasks() {
    return instance.tasks();
  }

  public PrecedenceGraph graph() {
    return graph;
  }

  public RelaxedLine relaxed() {
    return relaxed;
  }

  /** More than any line's operators where those count, and otherwise 1. */
  public int stationWeight() {
    return instance.countsOperators() ? tasks().count() + 1 : 1;
  }

  /** The first entry of a value's score, which is the value of the relaxed line. */
  public long first(long value) {
    return value / stationWeight();
  }

  public long need(long value) {
    return relaxed.need(first(value));
  }

  public int stations(long value) {
    return relaxed.stations(first(value));
  }

  /** The operators that a line with all of a value's stations may have, if that limits it. */
  public OptionalInt operators(long value) {
    int operators = (int) (value % stationWeight());
    return instance.countsOperators()
            && first(value) <= relaxed.ceiling()
            && operators < Math.min(tasks().count(), 2 * stations(value))
        ? OptionalInt.of(operators)
        : OptionalInt.empty();
  }

  public long floor() {
    return relaxed.floor() * stationWeight();
  }

  /** A value that is sure to be reached if any line exists. */
  public long ceiling() {
    return (relaxed.ceiling() + 1) * stationWeight() - 1;
  }

  public long value(Score score) {
    return instance.countsOperators()
        ? score.value() * stationWeight() + Math.min(tasks().count(), score.entries().get(1))
        : score.value();
  }

  public Score score(long value) {
    return instance.countsOperators()
        ? Score.of(first(value), value % stationWeight())
        : Score.of(value);
  }

  /** The solution, with empty stations closed up as far as the plant's rules allow. */
  public LineBalance line(Placement placement) {
    return completed(relaxed.line(placement.station()), placement);
  }

  /** The same with every station where its number says. */
  public LineBalance lineInPlace(Placement placement) {
    int stations = relaxed.givenStations().orElse(placement.stationsUsed());
    return completed(LineBalance.inPlace(tasks(), placement.station(), stations), placement);
  }

  /** A valid line in numbers, closed up as by {@link #line}. */
  public Placement placement(LineBalance line) {
    Placement placement = placementInPlace(line);
    return new Placement(
        line.stationOf(tasks()), placement.side(), placement.worker(), placement.place());
  }

  public Placement placementInPlace(LineBalance line) {
    Placement placement = Placement.blank(tasks().count());
    List<StationWork> stations = StationWork.of(instance, line);
    for (int station = 0; station < stations.size(); station++) {
      int place = 0;
      for (StationWork.Step step : stations.get(station).steps()) {
        placement.station()[step.task()] = station;
        placement.side()[step.task()] = step.side();
        placement.worker()[step.task()] = Math.max(0, stations.get(station).worker());
        placement.place()[step.task()] = kind().isScheduled() ? place++ : 0;
      }
    }
    return placement;
  }

  /** The stations at work, by their numbers in the placement. */
  public List<StationWork> work(Placement placement) {
    return StationWork.of(instance, lineInPlace(placement));
  }

  /** The value of a valid line. */
  public long value(LineBalance line) {
    return value(GeneralChecker.check(instance, line).score());
  }

  /**
   * Objective probing over the values that a run still has to decide; its scores must be values.
   */
  public static ObjectiveProbing probing(Run<GeneralData, LineBalance> run) {
    return new ObjectiveProbing(
        run, Axis.signed(1), run.instance().floor(), run.instance().ceiling());
  }

  /** A run whose scores are values, and which passes on all that it finds to the given one. */
  public static Run<GeneralData, LineBalance> byValue(Run<GeneralData, LineBalance> run) {
    GeneralData data = run.instance();
    if (!data.instance.countsOperators()) {
      return run;
    }
    Incumbent<LineBalance> outer = run.incumbent();
    Run<GeneralData, LineBalance> nested =
        run.nested(
            data,
            line -> data.inValues(outer.check(line)),
            snapshot -> data.passOn(snapshot, outer, run.by()));
    Incumbent<LineBalance> inner = nested.incumbent();
    Snapshot<LineBalance> known = outer.snapshot();
    Optional.ofNullable(known.best()).ifPresent(best -> inner.offer(best.solution(), best.by()));
    Optional.ofNullable(known.bound())
        .ifPresent(
            bound ->
                inner.offerBound(
                    Score.of(data.value(bound)),
                    Objects.requireNonNullElse(known.boundBy(), run.by())));
    return nested;
  }

  private Verdict inValues(Verdict verdict) {
    return new Verdict(Score.of(value(verdict.score())), verdict.violations());
  }

  private void passOn(Snapshot<LineBalance> snapshot, Incumbent<LineBalance> outer, Origin method) {
    Origin prover = Objects.requireNonNullElse(snapshot.boundBy(), method);
    Optional.ofNullable(snapshot.best()).ifPresent(best -> outer.offer(best.solution(), best.by()));
    Optional.ofNullable(snapshot.bound())
        .ifPresent(bound -> outer.offerBound(score(bound.value()), prover));
    Optional.ofNullable(snapshot.infeasibility())
        .ifPresent(reason -> outer.proveInfeasible(reason, prover));
  }

  /** Puts each station's tasks in working order, and adds the sides and the workers. */
  private LineBalance completed(LineBalance line, Placement placement) {
    Comparator<String> byPlace =
        Comparator.comparingInt(id -> placement.place()[tasks().number(id)]);
    return new LineBalance(
        line.stations().stream().map(ids -> ids.stream().sorted(byPlace).toList()).toList(),
        line.stations().stream()
            .flatMap(List::stream)
            .filter(id -> placement.side()[tasks().number(id)] == 1)
            .collect(Collectors.toSet()),
        instance.hasWorkers() ? workers(line, placement) : List.of());
  }

  /** An empty station gets a worker who has no task. */
  private List<String> workers(LineBalance line, Placement placement) {
    BitSet busy = new BitSet();
    Arrays.stream(placement.worker()).forEach(busy::set);
    List<String> workers = new ArrayList<>();
    for (List<String> ids : line.stations()) {
      int worker =
          ids.isEmpty() ? busy.nextClearBit(0) : placement.worker()[tasks().number(ids.get(0))];
      busy.set(worker);
      workers.add(instance.workers().ids().get(worker));
    }
    return workers;
  }
}
