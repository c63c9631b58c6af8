package takt.solver.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.Format;
import takt.format.balancing.Salbp2Format;
import takt.generator.LineTaskGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.balancing.LineSummary;
import takt.solver.balancing.data.Salbp2Data;
import takt.solver.balancing.mip.LinearObjectives;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp2Checker;

/** The problem {@code salbp-2}. */
public final class Salbp2 extends TimeOnlyProblem<Salbp2Data> {
  private static final Parameter<Integer> STATIONS =
      Parameter.integer("stations", 10, 1, LineBalance.MAX_STATIONS, "the number of stations");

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
  public Format<Salbp2Data, LineBalance> format() {
    return new Salbp2Format();
  }

  @Override
  public Verdict check(Salbp2Data instance, LineBalance line) {
    return Salbp2Checker.check(instance, line);
  }

  @Override
  public BigDecimal toUser(Salbp2Data instance, long cycleTime) {
    return instance.tasks().units().toUser(cycleTime);
  }

  @Override
  public ObjectNode details(Salbp2Data instance, LineBalance line) {
    return summary(instance, line).details();
  }

  @Override
  public PlanView view(Salbp2Data instance, LineBalance line) {
    return summary(instance, line)
        .view(new Fact("stations", Integer.toString(instance.stations())));
  }

  @Override
  public Generator<Salbp2Data> generator() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(STATIONS),
        (choices, random) ->
            new Salbp2Data(LineTaskGenerator.draw(choices, random), choices.get(STATIONS)));
  }

  @Override
  protected void addObjective(Salbp2Data instance, LinearStations line, long lowest) {
    LinearObjectives.shortestCycle(line, lowest);
  }

  private static LineSummary summary(Salbp2Data instance, LineBalance line) {
    return new LineSummary(
        instance.tasks(),
        line,
        Salbp2Checker.cycleTime(instance, line),
        Math.max(instance.stations(), line.stations().size()));
  }
}
