package takt.balancing.salbp1;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.balancing.Line;
import takt.balancing.LineSummary;
import takt.balancing.TaskGenerator;
import takt.balancing.simple.LinearStations;
import takt.balancing.simple.Objectives;
import takt.balancing.simple.PriorityRules;
import takt.balancing.simple.TimeOnlyProblem;
import takt.core.Generator;
import takt.core.Method;
import takt.format.Format;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.Verdict;

/** The problem {@code salbp-1}. */
public final class Salbp1 extends TimeOnlyProblem<Salbp1Instance> {
  @Override
  public String id() {
    return "salbp-1";
  }

  @Override
  public String title() {
    return "Line balancing: the fewest stations for a given cycle time";
  }

  @Override
  public String objectiveName() {
    return "stations";
  }

  @Override
  public Format<Salbp1Instance, Line> format() {
    return new Salbp1Format();
  }

  @Override
  public Verdict check(Salbp1Instance instance, Line line) {
    return Salbp1Checker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(Salbp1Instance instance) {
    return Salbp1Checker.obstacle(instance);
  }

  @Override
  public ObjectNode details(Salbp1Instance instance, Line line) {
    return summary(instance, line).details();
  }

  @Override
  public PlanView view(Salbp1Instance instance, Line line) {
    return summary(instance, line)
        .view(new Fact("cycle time", instance.tasks().units().format(instance.cycleTime())));
  }

  @Override
  public Generator<Salbp1Instance> generator() {
    return new Generator<>(
        TaskGenerator.PARAMETERS,
        (choices, random) ->
            new Salbp1Instance(
                TaskGenerator.draw(choices, random), choices.get(TaskGenerator.CYCLE_TIME)));
  }

  @Override
  protected List<Method<Salbp1Instance, Line>> papersMethods() {
    return Stream.concat(
            super.papersMethods().stream(), PriorityRules.<Salbp1Instance>methods().stream())
        .toList();
  }

  @Override
  protected void addObjective(Salbp1Instance instance, LinearStations line, long lowest) {
    Objectives.fewestStations(line, lowest);
  }

  private static LineSummary summary(Salbp1Instance instance, Line line) {
    return new LineSummary(instance.tasks(), line, instance.cycleTime(), line.stations().size());
  }
}
