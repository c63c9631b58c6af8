package takt.solver.balancing.cp;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.StationCounts;
import takt.solver.balancing.data.CostAlbpData;
import takt.solver.balancing.data.LbAlbpData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Profiles;
import takt.solver.balancing.data.RebalanceData;
import takt.solver.balancing.data.StabilityData;
import takt.solver.balancing.data.Target;
import takt.solver.open.LineDecisions;
import takt.solver.open.OpenModel;
import takt.spec.BadInputException;
import takt.spec.Score;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Radius;
import takt.spec.balancing.Tasks;

/**
 * The station formulation, open to a user's constraints. It has the filtering of the {@code choco}
 * method and none of its dominance: any station may be empty, and none is closed up.
 */
public final class OpenLine {
  /** A line whose stations are to be found may have at least this many more than tasks. */
  private static final int SPARE_STATIONS = 20;

  private final Tasks tasks;
  private final ChocoStations line;
  private final Model model;
  private final Probe probe;
  private final OptionalInt given;
  private IntVar @Nullable [] loads;

  private OpenLine(Tasks tasks, Probe probe, OptionalInt given) {
    this.tasks = tasks;
    this.probe = probe;
    this.given = given;
    line = ChocoStations.of(probe, LineEnd.longestFirst(probe, false));
    model = line.model();
  }

  /**
   * The most stations of a line whose stations are to be found. A user's constraints can ask for
   * any number of empty ones, so some limit is part of the problem.
   */
  public static int mostStations(Tasks tasks) {
    return tasks.usefulStations() + Math.max(tasks.count(), SPARE_STATIONS);
  }

  /** The model of a problem that minimises the stations or the cycle time. */
  public static Optional<OpenModel<LineBalance>> of(
      ProbedLine instance, @Nullable Score limit, Random random) {
    OptionalInt given = instance.givenStations();
    long loosest = given.isPresent() ? instance.loosest() : mostStations(instance.tasks());
    long value = limit == null ? loosest : Math.min(loosest, instance.step(limit.value()));
    return at(instance, value, given.orElse((int) Math.max(0, value)))
        .map(
            open ->
                open.model(
                    given.isPresent()
                        ? open.cycleTime(instance, value)
                        : open.model.offset(open.line.stationsUsed(), (int) instance.score(0)),
                    1,
                    random));
  }

  /** The checker alone gives the radius its value, since the target holds it to the limit. */
  public static Optional<OpenModel<LineBalance>> ofRadius(
      StabilityData instance, @Nullable Score limit, Random random) {
    long step = instance.ceiling();
    if (limit != null && limit.value() > 0) {
      step = instance.step(limit.value() - 1) - 1;
    }
    return at(instance, step, instance.stations())
        .map(
            open ->
                open.model(open.model.intVar(0, instance.cycleTime(), true), Radius.UNIT, random));
  }

  /** The model of {@code lb-albp}, whose objective is the heaviest load. */
  public static Optional<OpenModel<LineBalance>> ofProfile(
      LbAlbpData instance, @Nullable Score limit, Random random) {
    ProbedLine bottleneck = instance.bottleneck();
    long cycle = Math.min(bottleneck.loosest(), limit == null ? Long.MAX_VALUE : limit.value());
    return at(bottleneck, cycle, instance.bottleneck().stations())
        .map(
            open -> {
              if (limit != null) {
                open.keepProfile(limit);
              }
              return open.model(open.cycleTime(bottleneck, cycle), 1, random);
            });
  }

  /** The model of {@code cost-albp}. */
  public static Optional<OpenModel<LineBalance>> ofCost(
      CostAlbpData instance, @Nullable Score limit, Random random) {
    int most = mostStations(instance.tasks());
    long highest = instance.highestCost() + (long) most * instance.stationCost();
    requireSmall(Math.max(highest, instance.largestNumber()));
    long cost = limit == null ? highest : Math.min(highest, limit.value());
    StationCounts least = StationCounts.of(instance);
    if (cost < least.cost(instance)) {
      return Optional.empty();
    }
    int stations = (int) Math.min(most, least.affordableStations(instance, cost));
    return of(instance.tasks(), instance.target(stations), OptionalInt.empty())
        .map(
            open ->
                open.model(
                    ChocoCost.cost(open.line, instance, open.line.stationsUsed(), cost),
                    1,
                    random));
  }

  /** The model of {@code rebalance}. */
  public static Optional<OpenModel<LineBalance>> ofMoves(
      RebalanceData instance, @Nullable Score limit, Random random) {
    requireSmall(instance.largestNumber());
    long cost = Math.min(instance.highestCost(), limit == null ? Long.MAX_VALUE : limit.value());
    return at(instance.cycles(), instance.cycleTime(), instance.cycles().stations())
        .filter(open -> cost >= 0)
        .map(
            open -> {
              ChocoMoves moves = new ChocoMoves(instance, open.line, cost);
              return open.model(moves.cost(), 1, moves.formulation(random, open::plan));
            });
  }

  private static Optional<OpenLine> at(ProbedLine instance, long value, int stations) {
    requireSmall(instance.largestTotal());
    return value < instance.floor()
        ? Optional.empty()
        : of(
            instance.tasks(),
            instance.target(value).withStations(stations),
            instance.givenStations());
  }

  private static Optional<OpenLine> of(Tasks tasks, Target target, OptionalInt given) {
    Probe probe = Probe.of(target, LinePruningRule.filtering(EnumSet.allOf(LinePruningRule.class)));
    return probe.refuted() ? Optional.empty() : Optional.of(new OpenLine(tasks, probe, given));
  }

  private static void requireSmall(long largest) {
    if (largest > Choco.LARGEST_NUMBER) {
      throw new BadInputException(
          "the times or costs add up to more than Choco's integers hold; give them with fewer digits.");
    }
  }

  /** It is at least each load; in the robust problem the checker adds the deviations. */
  private IntVar cycleTime(ProbedLine instance, long most) {
    IntVar cycle = model.intVar("cycle time", (int) instance.floor(), (int) most, true);
    Arrays.stream(loads()).forEach(load -> model.arithm(load, "<=", cycle).post());
    return cycle;
  }

  private void keepProfile(Score limit) {
    long[] profile = limit.entries().stream().mapToLong(Long::longValue).toArray();
    line.post("profile", new ProfilePropagator(loads(), profile));
  }

  private OpenModel<LineBalance> model(IntVar objective, long scoreUnit, Random random) {
    return model(objective, scoreUnit, line.formulation(line.branching(probe, random), this::plan));
  }

  private OpenModel<LineBalance> model(
      IntVar objective, long scoreUnit, ChocoFormulation<LineBalance> formulation) {
    int stations = given.orElse(mostStations(tasks));
    LineDecisions decisions =
        new LineDecisions(
            tasks.list().stream().map(task -> task.id()).toList(),
            Arrays.stream(line.stationVariables())
                .map(station -> model.offset(station, 1))
                .toList(),
            stations,
            station -> station <= line.stations() ? loads()[station - 1] : model.intVar(0),
            amounts -> padded(model, line.totals(amounts), stations),
            tasks.units(),
            values -> tieBreak(tasks, values, line.stations(), given.isPresent()),
            LineDecisions.Features.NONE);
    return new OpenModel<>(
        formulation,
        objective,
        scoreUnit,
        decisions,
        plan -> Arrays.stream(plan.placeOf(tasks)).map(station -> station + 1).toArray());
  }

  /**
   * The sum of the squared loads. Level loads are nearer to a shorter cycle, and uneven ones nearer
   * to an empty station.
   */
  static long tieBreak(Tasks tasks, int[] values, int stations, boolean levels) {
    int[] stationOf = Arrays.copyOf(values, tasks.count());
    long squares =
        Arrays.stream(Profiles.loads(tasks.times(), stationOf, stations + 1))
            .map(load -> load * load)
            .sum();
    return levels ? squares : -squares;
  }

  /** The loads in the user's own times, which the model has already unless it has lifted them. */
  private IntVar[] loads() {
    if (loads == null) {
      loads =
          Arrays.equals(probe.target().time(), tasks.times())
              ? line.loads()
              : line.totals(tasks.times());
    }
    return loads;
  }

  /** The stations that the limit leaves out of the model are empty. */
  static List<IntVar> padded(Model model, IntVar[] totals, int stations) {
    return Stream.concat(Arrays.stream(totals), Stream.generate(() -> model.intVar(0)))
        .limit(stations)
        .toList();
  }

  private LineBalance plan(int[] stationOf) {
    return LineBalance.inPlace(
        tasks, stationOf, given.orElse(IntStream.of(stationOf).max().orElseThrow() + 1));
  }
}
