package takt.solver.balancing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.format.balancing.Rsalbp1Format;
import takt.format.instance.Format;
import takt.generator.LineGenerators;
import takt.report.balancing.LineReport;
import takt.report.balancing.Rsalbp1Report;
import takt.solver.balancing.bound.RobustBounds;
import takt.solver.balancing.data.Rsalbp1Data;
import takt.solver.balancing.mip.LinearObjective;
import takt.solver.balancing.mip.LinearObjectives;
import takt.solver.balancing.paper.RobustHoffmann;
import takt.spec.Units;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Rsalbp1Checker;
import takt.spec.balancing.Rsalbp1Instance;

/** The problem {@code rsalbp-1}. */
public final class Rsalbp1 extends ProbedLineProblem<Rsalbp1Instance, Rsalbp1Data> {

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
  public Format<Rsalbp1Instance, LineBalance> format() {
    return new Rsalbp1Format();
  }

  @Override
  public Verdict check(Rsalbp1Instance instance, LineBalance line) {
    return Rsalbp1Checker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(Rsalbp1Instance instance) {
    return Rsalbp1Checker.evidentInfeasibility(instance);
  }

  @Override
  List<Bound<Rsalbp1Data>> boundsOnData() {
    return Stream.concat(super.boundsOnData().stream(), RobustBounds.all().stream()).toList();
  }

  @Override
  LinearObjective<Rsalbp1Data> objective() {
    return (instance, line, lowest) -> {
      if (instance.minimisesCycle()) {
        LinearObjectives.shortestCycle(line, lowest);
      } else {
        LinearObjectives.fewestStations(line, lowest);
      }
    };
  }

  @Override
  List<Method<Rsalbp1Data, LineBalance>> papersMethods() {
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
            RobustHoffmann::afterLpBound));
  }

  @Override
  public Generator<Rsalbp1Instance> generator() {
    return LineGenerators.rsalbp1();
  }

  @Override
  LineReport report(Rsalbp1Instance instance, LineBalance line) {
    return new Rsalbp1Report(instance, line);
  }

  @Override
  Rsalbp1Data data(Rsalbp1Instance instance) {
    return new Rsalbp1Data(instance);
  }
}
