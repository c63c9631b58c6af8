package takt.solver.balancing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.core.Generator;
import takt.core.Method;
import takt.format.balancing.Tsalbp1Format;
import takt.format.instance.Format;
import takt.generator.LineGenerators;
import takt.report.balancing.LineReport;
import takt.report.balancing.Tsalbp1Report;
import takt.solver.balancing.data.Tsalbp1Data;
import takt.solver.balancing.mip.LinearObjective;
import takt.solver.balancing.mip.LinearObjectives;
import takt.solver.balancing.paper.PriorityRules;
import takt.solver.balancing.paper.StationDp;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Tsalbp1Checker;
import takt.spec.balancing.Tsalbp1Instance;

/** The problem {@code tsalbp-1}. */
public final class Tsalbp1 extends ProbedLineProblem<Tsalbp1Instance, Tsalbp1Data> {
  @Override
  public String id() {
    return "tsalbp-1";
  }

  @Override
  public String title() {
    return "Line balancing: the fewest stations under limits on time and floor space";
  }

  @Override
  public String objectiveName() {
    return "stations";
  }

  @Override
  public Format<Tsalbp1Instance, LineBalance> format() {
    return new Tsalbp1Format();
  }

  @Override
  public Verdict check(Tsalbp1Instance instance, LineBalance line) {
    return Tsalbp1Checker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(Tsalbp1Instance instance) {
    return Tsalbp1Checker.evidentInfeasibility(instance);
  }

  @Override
  LinearObjective<Tsalbp1Data> objective() {
    return (instance, line, lowest) -> LinearObjectives.fewestStations(line, lowest);
  }

  @Override
  List<Method<Tsalbp1Data, LineBalance>> papersMethods() {
    return Stream.concat(
            PriorityRules.<Tsalbp1Data>methods().stream(),
            Stream.of(StationDp.<Tsalbp1Data>method()))
        .toList();
  }

  @Override
  public Generator<Tsalbp1Instance> generator() {
    return LineGenerators.tsalbp1();
  }

  @Override
  LineReport report(Tsalbp1Instance instance, LineBalance line) {
    return new Tsalbp1Report(instance, line);
  }

  @Override
  Tsalbp1Data data(Tsalbp1Instance instance) {
    return new Tsalbp1Data(instance);
  }
}
