package takt.solver.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.core.Generator;
import takt.core.Method;
import takt.format.Format;
import takt.format.balancing.Salbp1Format;
import takt.generator.LineTaskGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.balancing.LineSummary;
import takt.solver.balancing.data.Salbp1Data;
import takt.solver.balancing.mip.LinearObjectives;
import takt.solver.balancing.mip.LinearStations;
import takt.solver.balancing.paper.PriorityRules;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp1Checker;

/** The problem {@code salbp-1}. */
public final class Salbp1 extends TimeOnlyProblem<Salbp1Data> {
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
  public Format<Salbp1Data, LineBalance> format() {
    return new Salbp1Format();
  }

  @Override
  public Verdict check(Salbp1Data instance, LineBalance line) {
    return Salbp1Checker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(Salbp1Data instance) {
    return Salbp1Checker.obstacle(instance);
  }

  @Override
  public ObjectNode details(Salbp1Data instance, LineBalance line) {
    return summary(instance, line).details();
  }

  @Override
  public PlanView view(Salbp1Data instance, LineBalance line) {
    return summary(instance, line)
        .view(new Fact("cycle time", instance.tasks().units().format(instance.cycleTime())));
  }

  @Override
  public Generator<Salbp1Data> generator() {
    return new Generator<>(
        LineTaskGenerator.PARAMETERS,
        (choices, random) ->
            new Salbp1Data(
                LineTaskGenerator.draw(choices, random),
                choices.get(LineTaskGenerator.CYCLE_TIME)));
  }

  @Override
  protected List<Method<Salbp1Data, LineBalance>> papersMethods() {
    return Stream.concat(
            super.papersMethods().stream(), PriorityRules.<Salbp1Data>methods().stream())
        .toList();
  }

  @Override
  protected void addObjective(Salbp1Data instance, LinearStations line, long lowest) {
    LinearObjectives.fewestStations(line, lowest);
  }

  private static LineSummary summary(Salbp1Data instance, LineBalance line) {
    return new LineSummary(instance.tasks(), line, instance.cycleTime(), line.stations().size());
  }
}
