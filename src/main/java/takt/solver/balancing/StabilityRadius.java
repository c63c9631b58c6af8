package takt.solver.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Method;
import takt.core.Parameter;
import takt.format.Format;
import takt.format.balancing.StabilityFormat;
import takt.generator.LineTaskGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.balancing.LineSummary;
import takt.solver.balancing.data.Radii;
import takt.solver.balancing.data.StabilityData;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.exact.NarrowBeams;
import takt.solver.balancing.mip.LinearStations;
import takt.solver.balancing.paper.StabilityMethods;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.StabilityChecker;
import takt.spec.balancing.Tasks;

/** The problem {@code stability-radius}. */
public final class StabilityRadius extends ProbedLineProblem<StabilityData> {
  private static final Parameter<Integer> STATIONS =
      Parameter.integer(
          "stations",
          0,
          0,
          StabilityData.MAX_STATIONS,
          "the number of stations; 0 for as many as cutting the tasks in order takes");
  private static final Parameter<Integer> TASK_PERCENT =
      Parameter.integer(
          "uncertainTaskPercent", 50, 0, 100, "the share of tasks that are uncertain");
  private static final Parameter<Integer> STATION_PERCENT =
      Parameter.integer(
          "uncertainStationPercent", 0, 0, 100, "the share of stations that are uncertain");

  @Override
  public String id() {
    return "stability-radius";
  }

  @Override
  public String title() {
    return "Line balancing: the line whose uncertain tasks can be late by the most";
  }

  @Override
  public Sense sense() {
    return Sense.MAX;
  }

  @Override
  public String objectiveName() {
    return "radius";
  }

  @Override
  public BigDecimal toUser(StabilityData instance, long score) {
    return instance.tasks().units().toUser(BigDecimal.valueOf(score, Radii.DECIMALS));
  }

  @Override
  public ExportedObjective exportedObjective(StabilityData instance) {
    long unit = instance.tasks().units().parts();
    return ExportedObjective.scaled(
        objectiveName(),
        scale(instance) * unit,
        "That is rounded down. The exact radius is the least fraction at or above it",
        "whose denominator is "
            + (unit == 1 ? "" : unit + " times a number ")
            + "at most "
            + instance.mostTasks()
            + ".");
  }

  @Override
  public Format<StabilityData, LineBalance> format() {
    return new StabilityFormat();
  }

  @Override
  public Verdict check(StabilityData instance, LineBalance line) {
    return StabilityChecker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(StabilityData instance) {
    return StabilityChecker.obstacle(instance);
  }

  @Override
  public ObjectNode details(StabilityData instance, LineBalance line) {
    ObjectNode json = summary(instance, line).details().put("fraction", fraction(instance, line));
    ArrayNode radii = json.putArray("radii");
    StabilityChecker.radii(instance, line)
        .forEach(
            radius ->
                radius.ifPresentOrElse(
                    own -> radii.add(toUser(instance, own.score())), radii::addNull));
    return json;
  }

  @Override
  public PlanView view(StabilityData instance, LineBalance line) {
    String uncertain =
        IntStream.range(0, instance.stations())
            .filter(instance::uncertainStation)
            .mapToObj(station -> Integer.toString(station + 1))
            .collect(Collectors.joining(" "));
    return summary(instance, line)
        .view(
            new Fact("as a fraction", fraction(instance, line)),
            new Fact("cycle time", instance.tasks().units().format(instance.cycleTime())),
            new Fact("uncertain stations", uncertain.isEmpty() ? "none" : uncertain));
  }

  @Override
  public Generator<StabilityData> generator() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(STATIONS, TASK_PERCENT, STATION_PERCENT),
        (choices, random) -> {
          Tasks tasks = LineTaskGenerator.draw(choices, random);
          int cycle = choices.get(LineTaskGenerator.CYCLE_TIME);
          int stations =
              choices.get(STATIONS) > 0
                  ? choices.get(STATIONS)
                  : Arrays.stream(
                              NarrowBeams.cut(
                                      new Target(
                                          tasks.graph(), tasks.times(), cycle, tasks.count()))
                                  .orElseThrow())
                          .max()
                          .orElseThrow()
                      + 1;
          return new StabilityData(
              tasks,
              cycle,
              stations,
              StabilityFormat.first(
                  StabilityFormat.shuffled(tasks.count(), random), choices.get(TASK_PERCENT)),
              StabilityFormat.first(
                  StabilityFormat.shuffled(stations, random), choices.get(STATION_PERCENT)));
        });
  }

  /**
   * The compact model of Rossi et al. (2016), in whole units that are finer than the distance
   * between any two radii.
   */
  @Override
  protected void addObjective(StabilityData instance, LinearStations line, long lowest) {
    LinearModel model = line.model();
    long scale = scale(instance);
    long most = scale * instance.radius(lowest).numerator() / instance.radius(lowest).denominator();
    Radii.Fraction hinted =
        StabilityChecker.radius(
            instance,
            LineBalance.inPlace(
                instance.tasks(),
                IntStream.range(0, instance.tasks().count()).map(line::hintedStation).toArray(),
                instance.stations()));
    long hint = Math.min(most, scale * hinted.numerator() / hinted.denominator());
    int radius = model.integer("radius_times_" + scale, 0, most, hint);
    Sum[] delays = Stream.generate(Sum::new).limit(instance.tasks().count()).toArray(Sum[]::new);
    for (int station = 0; station < line.target().stations(); station++) {
      Sum load = new Sum().plus(scale, line.sum(station, instance.tasks().times()));
      for (int task = 0; task < delays.length; task++) {
        Sum delay = new Sum().plus(most, line.isIn(task, station));
        if (instance.exposed(task, station) && model.maxOf(delay) > 0) {
          int own =
              model.integer(
                  "xi_" + (task + 1) + "_" + (station + 1),
                  0,
                  most,
                  line.hintedStation(task) == station ? hint : 0);
          model.atMost(Sum.of(own).less(delay), 0);
          delay = Sum.of(own);
          load.plus(1, own);
        }
        delays[task].plus(1, delay);
      }
      model.atMost(load, scale * instance.cycleTime());
    }
    Arrays.stream(delays).forEach(delay -> model.atMost(Sum.of(radius).less(delay), 0));
    model.optimise(Sense.MAX, Sum.of(radius));
  }

  /** The radius is below one unit more than the model's bound. */
  @Override
  protected long boundFromModel(StabilityData instance, long bound) {
    long step = instance.step(new Radii.Fraction(bound + 1, (int) scale(instance)).score());
    Radii.Fraction radius = instance.radius(step);
    boolean reachesLimit =
        radius.numerator() * scale(instance) >= (bound + 1) * radius.denominator();
    return instance.score(Math.min(instance.ceiling(), reachesLimit ? step + 1 : step));
  }

  @Override
  protected List<Method<StabilityData, LineBalance>> papersMethods() {
    List<Parameter<?>> patience = List.of(StabilityMethods.PATIENCE);
    return List.of(
        new Method<>(
            "multistart",
            Method.Kind.CONSTRUCTIVE,
            "random constructions that must beat the best radius",
            patience,
            StabilityMethods::multistart),
        new Method<>(
            "bisection",
            Method.Kind.CONSTRUCTIVE,
            "multistart, and the bound from assignment intervals",
            patience,
            StabilityMethods::bisection),
        new Method<>(
            "colgen",
            Method.Kind.CONSTRUCTIVE,
            "the same, and the Dantzig-Wolfe bound",
            patience,
            StabilityMethods::colgen),
        new Method<>(
            "cfcg",
            Method.Kind.CONSTRUCTIVE,
            "bisection, mip for half the time, then the Dantzig-Wolfe bound",
            patience,
            run -> {
              StabilityMethods.bisection(run.as("bisection"));
              if (!run.requested()) {
                method("mip").body().accept(run.as(Engine.MIP).within(run.secondsLeft() / 2));
              }
              StabilityMethods.liftByLp(run.as("colgen"));
            }));
  }

  private static long scale(StabilityData instance) {
    return (long) instance.mostTasks() * instance.mostTasks();
  }

  private static String fraction(StabilityData instance, LineBalance line) {
    Radii.Fraction radius = StabilityChecker.radius(instance, line);
    BigInteger numerator = BigInteger.valueOf(radius.numerator());
    BigInteger denominator =
        BigInteger.valueOf(radius.denominator())
            .multiply(BigInteger.valueOf(instance.tasks().units().parts()));
    return numerator.divide(numerator.gcd(denominator))
        + "/"
        + denominator.divide(numerator.gcd(denominator));
  }

  private static LineSummary summary(StabilityData instance, LineBalance line) {
    return new LineSummary(
        instance.tasks(),
        line,
        instance.cycleTime(),
        Math.max(instance.stations(), line.stations().size()));
  }
}
