package takt.solver.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Generator;
import takt.core.Method;
import takt.format.Format;
import takt.format.balancing.Tsalbp1Format;
import takt.generator.LineTaskGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.balancing.LineSummary;
import takt.solver.balancing.data.Salbp1Data;
import takt.solver.balancing.data.Tsalbp1Data;
import takt.solver.balancing.mip.LinearObjectives;
import takt.solver.balancing.mip.LinearStations;
import takt.solver.balancing.paper.PriorityRules;
import takt.solver.balancing.paper.StationDp;
import takt.spec.Units;
import takt.spec.Verdict;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Tsalbp1Checker;

/** The problem {@code tsalbp-1}. */
public final class Tsalbp1 extends ProbedLineProblem<Tsalbp1Data> {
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
  public Format<Tsalbp1Data, LineBalance> format() {
    return new Tsalbp1Format();
  }

  @Override
  public Verdict check(Tsalbp1Data instance, LineBalance line) {
    return Tsalbp1Checker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(Tsalbp1Data instance) {
    return Tsalbp1Checker.obstacle(instance);
  }

  @Override
  public ObjectNode details(Tsalbp1Data instance, LineBalance line) {
    ObjectNode json = summary(instance, line).details();
    Arrays.stream(areas(instance, line))
        .mapToObj(instance.areaUnits()::toUser)
        .forEach(json.putArray("areas")::add);
    return json;
  }

  @Override
  public PlanView view(Tsalbp1Data instance, LineBalance line) {
    return summary(instance, line)
        .view(
            new Fact("cycle time", instance.tasks().units().format(instance.inTime().cycleTime())),
            new Fact(
                "areas",
                LineSummary.listed(areas(instance, line), instance.areaUnits())
                    + " of "
                    + instance.areaUnits().format(instance.stationArea())));
  }

  /** The paper's recipe: the areas are the times in reverse order. */
  @Override
  public Generator<Tsalbp1Data> generator() {
    return new Generator<>(
        LineTaskGenerator.PARAMETERS,
        (choices, random) -> {
          Tasks tasks = LineTaskGenerator.draw(choices, random);
          int cycle = choices.get(LineTaskGenerator.CYCLE_TIME);
          return new Tsalbp1Data(
              new Salbp1Data(tasks, cycle),
              IntStream.range(0, tasks.count())
                  .map(task -> tasks.times()[tasks.count() - 1 - task])
                  .toArray(),
              cycle,
              Units.WHOLE);
        });
  }

  @Override
  protected void addObjective(Tsalbp1Data instance, LinearStations line, long lowest) {
    LinearObjectives.fewestStations(line, lowest);
  }

  @Override
  protected List<Method<Tsalbp1Data, LineBalance>> papersMethods() {
    return Stream.concat(
            PriorityRules.<Tsalbp1Data>methods().stream(),
            Stream.of(StationDp.<Tsalbp1Data>method()))
        .toList();
  }

  private static long[] areas(Tsalbp1Data instance, LineBalance line) {
    return LineChecker.sums(instance.tasks(), line, instance.areas());
  }

  private static LineSummary summary(Tsalbp1Data instance, LineBalance line) {
    return new LineSummary(
        instance.tasks(), line, instance.inTime().cycleTime(), line.stations().size());
  }
}
