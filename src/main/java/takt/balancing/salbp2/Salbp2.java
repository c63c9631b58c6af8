package takt.balancing.salbp2;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import takt.balancing.Line;
import takt.balancing.LineSummary;
import takt.balancing.TaskGenerator;
import takt.balancing.simple.LinearStations;
import takt.balancing.simple.Objectives;
import takt.balancing.simple.TimeOnlyProblem;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.Format;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.Verdict;

/** The problem {@code salbp-2}. */
public final class Salbp2 extends TimeOnlyProblem<Salbp2Instance> {
  private static final Parameter<Integer> STATIONS =
      Parameter.integer("stations", 10, 1, Line.MAX_STATIONS, "the number of stations");

  @Override
  public String id() {
    return "salbp-2";
  }

  @Override
  public String title() {
    return "Line balancing: the shortest cycle time for a given number of stations";
  }

  @Override
  public String objectiveName() {
    return "cycle time";
  }

  @Override
  public Format<Salbp2Instance, Line> format() {
    return new Salbp2Format();
  }

  @Override
  public Verdict check(Salbp2Instance instance, Line line) {
    return Salbp2Checker.check(instance, line);
  }

  @Override
  public BigDecimal toUser(Salbp2Instance instance, long cycleTime) {
    return instance.tasks().units().toUser(cycleTime);
  }

  @Override
  public ObjectNode details(Salbp2Instance instance, Line line) {
    return summary(instance, line).details();
  }

  @Override
  public PlanView view(Salbp2Instance instance, Line line) {
    return summary(instance, line)
        .view(new Fact("stations", Integer.toString(instance.stations())));
  }

  @Override
  public Generator<Salbp2Instance> generator() {
    return new Generator<>(
        TaskGenerator.parametersWith(STATIONS),
        (choices, random) ->
            new Salbp2Instance(TaskGenerator.draw(choices, random), choices.get(STATIONS)));
  }

  @Override
  protected void addObjective(Salbp2Instance instance, LinearStations line, long lowest) {
    Objectives.shortestCycle(line, lowest);
  }

  private static LineSummary summary(Salbp2Instance instance, Line line) {
    return new LineSummary(
        instance.tasks(),
        line,
        Salbp2Checker.cycleTime(instance, line),
        Math.max(instance.stations(), line.stations().size()));
  }
}
