package takt.solver.balancing;

import java.util.List;
import java.util.Optional;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.Method;
import takt.format.balancing.ParallelFormat;
import takt.format.instance.Format;
import takt.report.balancing.LineReport;
import takt.report.balancing.ParallelReport;
import takt.search.Engines;
import takt.solver.balancing.data.ParallelData;
import takt.solver.balancing.mip.LinearObjective;
import takt.solver.balancing.mip.LinearObjectives;
import takt.solver.balancing.mip.LinearStations;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.ParallelChecker;
import takt.spec.balancing.ParallelInstance;
import takt.spec.balancing.Salbp1Instance;

/** The problem {@code salbp-1} for an instance with parallel stations. */
public final class ParallelSalbp1 extends ProbedLineProblem<ParallelInstance, ParallelData> {
  private final Salbp1 plain = new Salbp1();

  @Override
  public String id() {
    return plain.id();
  }

  @Override
  public String title() {
    return plain.title();
  }

  @Override
  public String objectiveName() {
    return plain.objectiveName();
  }

  @Override
  public Format<ParallelInstance, LineBalance> format() {
    return new ParallelFormat();
  }

  @Override
  public Verdict check(ParallelInstance instance, LineBalance line) {
    return ParallelChecker.check(instance, line);
  }

  @Override
  public ExportedObjective exportedObjective(ParallelInstance instance) {
    return new ExportedObjective(
        objectiveName(),
        1,
        data(instance).score(0),
        1,
        List.of(
            "A task above the cycle time is shortened by one cycle for each further copy of its station."));
  }

  @Override
  public Generator<ParallelInstance> generator() {
    Generator<Salbp1Instance> lines = plain.generator();
    return new Generator<>(lines.parameters(), lines.draw().andThen(ParallelInstance::new));
  }

  /** They decline, since the papers know no parallel stations. */
  @Override
  List<Method<ParallelData, LineBalance>> papersMethods() {
    return plain.papersMethods().stream()
        .map(
            method ->
                new Method<ParallelData, LineBalance>(
                        method.name(),
                        method.kind(),
                        method.description(),
                        method.parameters(),
                        run -> {})
                    .admitting(
                        run ->
                            Engines.refuse(run, Optional.of("it does not know parallel stations"))))
        .toList();
  }

  @Override
  LinearObjective<ParallelData> objective() {
    return new LinearObjective<>() {
      @Override
      public void add(ParallelData instance, LinearStations line, long lowest) {
        LinearObjectives.fewestStations(line, lowest);
      }

      @Override
      public long scoreBound(ParallelData instance, long bound) {
        return instance.score(bound);
      }
    };
  }

  @Override
  LineReport report(ParallelInstance instance, LineBalance line) {
    return new ParallelReport(instance, line);
  }

  @Override
  ParallelData data(ParallelInstance instance) {
    return new ParallelData(instance);
  }
}
