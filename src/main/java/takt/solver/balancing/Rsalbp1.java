package takt.solver.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.SearchStatus;
import takt.format.Format;
import takt.format.balancing.Rsalbp1Format;
import takt.generator.LineTaskGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.balancing.LineSummary;
import takt.solver.balancing.bound.LineBounds;
import takt.solver.balancing.bound.RobustBounds;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Rsalbp1Data;
import takt.solver.balancing.exact.NarrowBeams;
import takt.solver.balancing.mip.LinearObjectives;
import takt.solver.balancing.mip.LinearStations;
import takt.solver.balancing.paper.RobustHoffmann;
import takt.spec.Units;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Rsalbp1Checker;
import takt.spec.balancing.Tasks;

/** The problem {@code rsalbp-1}. */
public final class Rsalbp1 extends ProbedLineProblem<Rsalbp1Data> {
  private static final Parameter<Integer> PROTECTION =
      Parameter.integer(
          "protectionLevel", 2, 0, 10_000, "the tasks of a station that may overrun together");
  private static final Parameter<Integer> PERCENT =
      Parameter.integer(
          "deviationPercent", 20, 0, 1000, "the largest deviation, as a percentage of the time");
  private static final Parameter<Mode> MODE =
      Parameter.choice(
          "deviationMode", Mode.SCALED, "every deviation at that percentage, or drawn up to it");

  /** How deviations follow from times. */
  enum Mode {
    SCALED,
    RANDOM
  }

  @Override
  public String id() {
    return "rsalbp-1";
  }

  @Override
  public String title() {
    return "Robust line balancing: stations that keep the cycle time when tasks overrun";
  }

  @Override
  public String objectiveName() {
    return "stations";
  }

  @Override
  public String objectiveName(Rsalbp1Data instance) {
    return instance.minimisesCycle() ? "cycle time" : "stations";
  }

  @Override
  public BigDecimal toUser(Rsalbp1Data instance, long value) {
    return (instance.minimisesCycle() ? instance.tasks().units() : Units.WHOLE).toUser(value);
  }

  @Override
  public Format<Rsalbp1Data, LineBalance> format() {
    return new Rsalbp1Format();
  }

  @Override
  public Verdict check(Rsalbp1Data instance, LineBalance line) {
    return Rsalbp1Checker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(Rsalbp1Data instance) {
    return Rsalbp1Checker.obstacle(instance);
  }

  @Override
  public ObjectNode details(Rsalbp1Data instance, LineBalance line) {
    ObjectNode json = summary(instance, line).details();
    Arrays.stream(Rsalbp1Checker.worstLoads(instance, line))
        .mapToObj(instance.tasks().units()::toUser)
        .forEach(json.putArray("worstLoads")::add);
    return json;
  }

  @Override
  public PlanView view(Rsalbp1Data instance, LineBalance line) {
    Units units = instance.tasks().units();
    return summary(instance, line)
        .view(
            instance.minimisesCycle()
                ? new Fact("stations", Integer.toString(instance.given()))
                : new Fact("cycle time", units.format(instance.given())),
            new Fact("protection level", Integer.toString(instance.protection())),
            new Fact(
                "worst loads",
                LineSummary.listed(Rsalbp1Checker.worstLoads(instance, line), units)));
  }

  @Override
  public Generator<Rsalbp1Data> generator() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(PROTECTION, PERCENT, MODE),
        (choices, random) -> {
          Tasks tasks = LineTaskGenerator.draw(choices, random);
          int cycle = choices.get(LineTaskGenerator.CYCLE_TIME);
          int[] deviations =
              Arrays.stream(tasks.times())
                  .map(
                      time ->
                          Math.min(
                              cycle - time,
                              Rsalbp1Data.recipe(
                                  time,
                                  choices.get(PERCENT),
                                  choices.get(MODE) == Mode.RANDOM,
                                  random)))
                  .toArray();
          return new Rsalbp1Data(tasks, deviations, choices.get(PROTECTION), false, cycle);
        });
  }

  @Override
  public List<Bound<Rsalbp1Data>> bounds() {
    List<Bound<Rsalbp1Data>> bounds = new ArrayList<>(super.bounds());
    bounds.addAll(
        List.of(
            LineBounds.quick("rlb1", RobustBounds::rlb1),
            LineBounds.slow("rlb2", (target, stop) -> RobustBounds.rlb2(target)),
            LineBounds.slow("rlb3", (target, stop) -> RobustBounds.rlb3(target)),
            LineBounds.slow("max-flow", RobustBounds::maxFlow)));
    return bounds;
  }

  @Override
  protected void addObjective(Rsalbp1Data instance, LinearStations line, long lowest) {
    if (instance.minimisesCycle()) {
      LinearObjectives.shortestCycle(line, lowest);
    } else {
      LinearObjectives.fewestStations(line, lowest);
    }
  }

  @Override
  protected List<Method<Rsalbp1Data, LineBalance>> papersMethods() {
    return List.of(
        new Method<>(
            "hoffmann",
            Method.Kind.CONSTRUCTIVE,
            "Hoffmann's heuristic over a grid of four weights",
            List.of(RobustHoffmann.LOADS),
            RobustHoffmann::run),
        new Method<>(
            "colgen",
            Method.Kind.CONSTRUCTIVE,
            "the bound of the LP over station loads, with hoffmann for a line",
            List.of(RobustHoffmann.LOADS),
            run -> {
              NarrowBeams.offerFirstLine(run);
              ProbedLine.probing(run)
                  .climbAll(
                      (value, stop) ->
                          LineBounds.packingLp(run.instance().target(value), stop)
                              ? SearchStatus.INFEASIBLE
                              : SearchStatus.UNKNOWN);
              RobustHoffmann.run(run.as("hoffmann"));
            }));
  }

  private LineSummary summary(Rsalbp1Data instance, LineBalance line) {
    return instance.minimisesCycle()
        ? new LineSummary(
            instance.tasks(),
            line,
            check(instance, line).score().value(),
            Math.max(instance.given(), line.stations().size()))
        : new LineSummary(instance.tasks(), line, instance.given(), line.stations().size());
  }
}
