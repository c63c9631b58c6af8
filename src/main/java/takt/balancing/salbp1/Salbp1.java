package takt.balancing.salbp1;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.stream.IntStream;
import takt.balancing.Line;
import takt.balancing.LineSummary;
import takt.balancing.Target;
import takt.balancing.TaskGenerator;
import takt.balancing.simple.LinearStations;
import takt.balancing.simple.SimpleLineProblem;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.core.Sense;
import takt.core.Verdict;
import takt.io.Format;
import takt.report.Fact;
import takt.report.PlanView;

/** The problem {@code salbp-1}. */
public final class Salbp1 extends SimpleLineProblem<Salbp1Instance> {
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
  public Optional<String> obstacle(Salbp1Instance instance) {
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

  /**
   * Stations open from the front; a closed one holds no time, and no last task stands past them.
   */
  @Override
  protected void addObjective(LinearStations line, long lowest) {
    LinearModel model = line.model();
    Target target = line.target();
    int hintedLast =
        IntStream.range(0, target.tasks()).map(line::hintedStation).max().orElseThrow();
    Sum opened = new Sum();
    int previous = -1;
    for (int station = 0; station < target.stations(); station++) {
      int open =
          model.integer(
              "open_" + (station + 1), station < lowest ? 1 : 0, 1, station <= hintedLast ? 1 : 0);
      model.atMost(line.load(station).plus(-target.cycle(), open), 0);
      if (previous >= 0) {
        model.atMost(new Sum().plus(1, open).plus(-1, previous), 0);
      }
      opened.plus(1, open);
      previous = open;
    }
    for (int task = 0; task < target.tasks(); task++) {
      if (target.graph().successors(task).length == 0) {
        model.atMost(line.station(task).plus(-1, opened), -1);
      }
    }
    model.optimise(Sense.MIN, opened);
  }

  private static LineSummary summary(Salbp1Instance instance, Line line) {
    return new LineSummary(instance.tasks(), line, instance.cycleTime(), line.stations().size());
  }
}
