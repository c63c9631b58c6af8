package takt.solver.balancing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.core.Generator;
import takt.core.Method;
import takt.format.balancing.Salbp1Format;
import takt.format.instance.Format;
import takt.generator.LineGenerators;
import takt.report.balancing.LineReport;
import takt.report.balancing.Salbp1Report;
import takt.solver.balancing.data.Salbp1Data;
import takt.solver.balancing.mip.LinearObjective;
import takt.solver.balancing.mip.LinearObjectives;
import takt.solver.balancing.paper.PriorityRules;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp1Checker;
import takt.spec.balancing.Salbp1Instance;

/** The problem {@code salbp-1}. */
public final class Salbp1 extends TimeOnlyProblem<Salbp1Instance, Salbp1Data> {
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
  public Format<Salbp1Instance, LineBalance> format() {
    return new Salbp1Format();
  }

  @Override
  public Verdict check(Salbp1Instance instance, LineBalance line) {
    return Salbp1Checker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(Salbp1Instance instance) {
    return Salbp1Checker.evidentInfeasibility(instance)
        .map(
            reason ->
                reason
                    + " With --set parallelStations=true, its station gets copies that take the units in turn.");
  }

  @Override
  List<Method<Salbp1Data, LineBalance>> papersMethods() {
    return Stream.concat(
            super.papersMethods().stream(), PriorityRules.<Salbp1Data>methods().stream())
        .toList();
  }

  @Override
  LinearObjective<Salbp1Data> objective() {
    return (instance, line, lowest) -> LinearObjectives.fewestStations(line, lowest);
  }

  @Override
  public Generator<Salbp1Instance> generator() {
    return LineGenerators.salbp1();
  }

  @Override
  LineReport report(Salbp1Instance instance, LineBalance line) {
    return new Salbp1Report(instance, line);
  }

  @Override
  Salbp1Data data(Salbp1Instance instance) {
    return new Salbp1Data(instance);
  }
}
