package takt.balancing.tsalbp1;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.balancing.Line;
import takt.balancing.LineChecker;
import takt.balancing.LineSummary;
import takt.balancing.TaskGenerator;
import takt.balancing.Tasks;
import takt.balancing.salbp1.Salbp1Instance;
import takt.balancing.simple.LinearStations;
import takt.balancing.simple.Objectives;
import takt.balancing.simple.PriorityRules;
import takt.balancing.simple.SimpleLineProblem;
import takt.balancing.simple.StationDp;
import takt.core.Generator;
import takt.core.Method;
import takt.format.Format;
import takt.report.Fact;
import takt.report.PlanView;
import takt.spec.Units;
import takt.spec.Verdict;

/** The problem {@code tsalbp-1}. */
public final class Tsalbp1 extends SimpleLineProblem<Tsalbp1Instance> {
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
  public Format<Tsalbp1Instance, Line> format() {
    return new Tsalbp1Format();
  }

  @Override
  public Verdict check(Tsalbp1Instance instance, Line line) {
    return Tsalbp1Checker.check(instance, line);
  }

  @Override
  public Optional<String> evidentInfeasibility(Tsalbp1Instance instance) {
    return Tsalbp1Checker.obstacle(instance);
  }

  @Override
  public ObjectNode details(Tsalbp1Instance instance, Line line) {
    ObjectNode json = summary(instance, line).details();
    Arrays.stream(areas(instance, line))
        .mapToObj(instance.areaUnits()::toUser)
        .forEach(json.putArray("areas")::add);
    return json;
  }

  @Override
  public PlanView view(Tsalbp1Instance instance, Line line) {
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
  public Generator<Tsalbp1Instance> generator() {
    return new Generator<>(
        TaskGenerator.PARAMETERS,
        (choices, random) -> {
          Tasks tasks = TaskGenerator.draw(choices, random);
          int cycle = choices.get(TaskGenerator.CYCLE_TIME);
          return new Tsalbp1Instance(
              new Salbp1Instance(tasks, cycle),
              IntStream.range(0, tasks.count())
                  .map(task -> tasks.times()[tasks.count() - 1 - task])
                  .toArray(),
              cycle,
              Units.WHOLE);
        });
  }

  @Override
  protected void addObjective(Tsalbp1Instance instance, LinearStations line, long lowest) {
    Objectives.fewestStations(line, lowest);
  }

  @Override
  protected List<Method<Tsalbp1Instance, Line>> papersMethods() {
    return Stream.concat(
            PriorityRules.<Tsalbp1Instance>methods().stream(),
            Stream.of(StationDp.<Tsalbp1Instance>method()))
        .toList();
  }

  private static long[] areas(Tsalbp1Instance instance, Line line) {
    return LineChecker.sums(instance.tasks(), line, instance.areas());
  }

  private static LineSummary summary(Tsalbp1Instance instance, Line line) {
    return new LineSummary(
        instance.tasks(), line, instance.inTime().cycleTime(), line.stations().size());
  }
}
