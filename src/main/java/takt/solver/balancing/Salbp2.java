package takt.solver.balancing;

import java.math.BigDecimal;
import takt.core.Generator;
import takt.format.balancing.Salbp2Format;
import takt.format.instance.Format;
import takt.generator.LineGenerators;
import takt.report.balancing.LineReport;
import takt.report.balancing.Salbp2Report;
import takt.solver.balancing.data.Salbp2Data;
import takt.solver.balancing.mip.LinearObjective;
import takt.solver.balancing.mip.LinearObjectives;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp2Checker;
import takt.spec.balancing.Salbp2Instance;

/** The problem {@code salbp-2}. */
public final class Salbp2 extends TimeOnlyProblem<Salbp2Instance, Salbp2Data> {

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
  public Format<Salbp2Instance, LineBalance> format() {
    return new Salbp2Format();
  }

  @Override
  public Verdict check(Salbp2Instance instance, LineBalance line) {
    return Salbp2Checker.check(instance, line);
  }

  @Override
  public BigDecimal toUser(Salbp2Instance instance, long cycleTime) {
    return instance.tasks().units().toUser(cycleTime);
  }

  @Override
  LinearObjective<Salbp2Data> objective() {
    return (instance, line, lowest) -> LinearObjectives.shortestCycle(line, lowest);
  }

  @Override
  public Generator<Salbp2Instance> generator() {
    return LineGenerators.salbp2();
  }

  @Override
  LineReport report(Salbp2Instance instance, LineBalance line) {
    return new Salbp2Report(instance, line);
  }

  @Override
  Salbp2Data data(Salbp2Instance instance) {
    return new Salbp2Data(instance);
  }
}
