package takt.report.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.SequenceChart;
import takt.spec.Names;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustChecker;
import takt.spec.carsequencing.RobustInstance;

/** The details and the view of a {@code robust-csp} solution. */
public final class RobustView {
  private RobustView() {}

  public static ObjectNode details(RobustInstance instance, PlanSequences solution) {
    ObjectNode json = Json.object().put("counting", Names.label(instance.counting()));
    json.put("referenceViolations", RobustChecker.violations(instance, solution, 0));
    ObjectNode plans = json.putObject("planViolations");
    IntStream.range(1, instance.scenarios().size())
        .forEach(
            plan ->
                plans.put(
                    instance.scenarios().get(plan).id(),
                    RobustChecker.violations(instance, solution, plan)));
    List<String> cars = solution.reference().cars();
    IntStream.range(0, cars.size())
        .filter(at -> instance.special().contains(cars.get(at)))
        .map(at -> at + 1)
        .forEach(json.putArray("specialPositions")::add);
    return json;
  }

  public static PlanView view(RobustInstance instance, PlanSequences solution) {
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("cars", Integer.toString(solution.reference().length())),
                new Fact("counting", Names.label(instance.counting()))));
    for (int number = 0; number < instance.scenarios().size(); number++) {
      RobustInstance.Scenario scenario = instance.scenarios().get(number);
      facts.add(
          new Fact(
              number == 0 ? "reference plan" : "plan " + scenario.id(),
              RobustChecker.violations(instance, solution, number)
                  + (scenario.weight() == 1 ? "" : " at weight " + scenario.weight())));
    }
    SequenceChart chart = OptionChart.of(instance.reference(), solution.reference());
    SequenceChart.Strip slots =
        new SequenceChart.Strip(
            "special",
            chart.cars().stream()
                .map(
                    id ->
                        instance.special().contains(id)
                            ? SequenceChart.Mark.WITH
                            : SequenceChart.Mark.WITHOUT)
                .toList());
    return new PlanView(
        facts,
        new SequenceChart(
            chart.cars(), Stream.concat(Stream.of(slots), chart.strips().stream()).toList()));
  }
}
