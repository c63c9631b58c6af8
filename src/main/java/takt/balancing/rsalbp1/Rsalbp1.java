package takt.balancing.rsalbp1;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import takt.balancing.Line;
import takt.balancing.LineSummary;
import takt.balancing.SimpleLine;
import takt.balancing.TaskGenerator;
import takt.balancing.Tasks;
import takt.balancing.simple.LinearStations;
import takt.balancing.simple.Objectives;
import takt.balancing.simple.SimpleLineBounds;
import takt.balancing.simple.SimpleLineProblem;
import takt.balancing.simple.WarmStart;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.SearchStatus;
import takt.format.Format;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.Units;
import takt.spec.Verdict;

/** The problem {@code rsalbp-1}. */
public final class Rsalbp1 extends SimpleLineProblem<Rsalbp1Instance> {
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
  public String objectiveName(Rsalbp1Instance instance) {
    return instance.minimisesCycle() ? "cycle time" : "stations";
  }

  @Override
  public BigDecimal toUser(Rsalbp1Instance instance, long value) {
    return (instance.minimisesCycle() ? instance.tasks().units() : Units.WHOLE).toUser(value);
  }

  @Override
  public Format<Rsalbp1Instance, Line> format() {
    return new Rsalbp1Format();
  }

  @Override
  public Verdict check(Rsalbp1Instance instance, Line line) {
    return Rsalbp1Checker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(Rsalbp1Instance instance) {
    return Rsalbp1Checker.obstacle(instance);
  }

  @Override
  public ObjectNode details(Rsalbp1Instance instance, Line line) {
    ObjectNode json = summary(instance, line).details();
    Arrays.stream(Rsalbp1Checker.worstLoads(instance, line))
        .mapToObj(instance.tasks().units()::toUser)
        .forEach(json.putArray("worstLoads")::add);
    return json;
  }

  @Override
  public PlanView view(Rsalbp1Instance instance, Line line) {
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
  public Generator<Rsalbp1Instance> generator() {
    return new Generator<>(
        TaskGenerator.parametersWith(PROTECTION, PERCENT, MODE),
        (choices, random) -> {
          Tasks tasks = TaskGenerator.draw(choices, random);
          int cycle = choices.get(TaskGenerator.CYCLE_TIME);
          int[] deviations =
              Arrays.stream(tasks.times())
                  .map(
                      time ->
                          Math.min(
                              cycle - time,
                              Rsalbp1Instance.recipe(
                                  time,
                                  choices.get(PERCENT),
                                  choices.get(MODE) == Mode.RANDOM,
                                  random)))
                  .toArray();
          return new Rsalbp1Instance(tasks, deviations, choices.get(PROTECTION), false, cycle);
        });
  }

  @Override
  public List<Bound<Rsalbp1Instance>> bounds() {
    List<Bound<Rsalbp1Instance>> bounds = new ArrayList<>(super.bounds());
    bounds.addAll(
        List.of(
            SimpleLineBounds.quick("rlb1", RobustBounds::rlb1),
            SimpleLineBounds.slow("rlb2", (target, stop) -> RobustBounds.rlb2(target)),
            SimpleLineBounds.slow("rlb3", (target, stop) -> RobustBounds.rlb3(target)),
            SimpleLineBounds.slow("max-flow", RobustBounds::maxFlow)));
    return bounds;
  }

  @Override
  protected void addObjective(Rsalbp1Instance instance, LinearStations line, long lowest) {
    if (instance.minimisesCycle()) {
      Objectives.shortestCycle(line, lowest);
    } else {
      Objectives.fewestStations(line, lowest);
    }
  }

  @Override
  protected List<Method<Rsalbp1Instance, Line>> papersMethods() {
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
              WarmStart.offerFirstLine(run);
              SimpleLine.bracket(run)
                  .climbAll(
                      (value, stop) ->
                          SimpleLineBounds.packingLp(run.instance().target(value), stop)
                              ? SearchStatus.INFEASIBLE
                              : SearchStatus.UNKNOWN);
              RobustHoffmann.run(run.as("hoffmann"));
            }));
  }

  private LineSummary summary(Rsalbp1Instance instance, Line line) {
    return instance.minimisesCycle()
        ? new LineSummary(
            instance.tasks(),
            line,
            check(instance, line).score().value(),
            Math.max(instance.given(), line.stations().size()))
        : new LineSummary(instance.tasks(), line, instance.given(), line.stations().size());
  }
}
