package takt.report.balancing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import takt.report.Chart;
import takt.report.Fact;
import takt.report.LoadChart;
import takt.report.PlanView;
import takt.report.PrecedenceChart;
import takt.report.TableChart;
import takt.report.Yamazumi;
import takt.spec.Units;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;
import takt.spec.balancing.LineRule;
import takt.spec.balancing.RebalanceInstance;
import takt.spec.balancing.Task;
import takt.spec.balancing.Tasks;

/** The figures of a rebalanced line. */
public record RebalanceReport(RebalanceInstance instance, LineBalance line) implements LineReport {
  @Override
  public ObjectNode details() {
    ObjectNode details = summary().details();
    for (JsonNode move : details.path("moved")) {
      ((ObjectNode) move).put("cost", cost(move.get("task").asText()));
    }
    Units units = instance.tasks().units();
    ArrayNode before = details.putArray("loadsBefore");
    Arrays.stream(LineChecker.loads(instance.tasks(), today()))
        .forEach(load -> before.add(units.toUser(load)));
    return details;
  }

  /** The moves come first, since they are what the shop floor gets. */
  @Override
  public PlanView view() {
    Tasks tasks = instance.tasks();
    long cycleToday = Arrays.stream(LineChecker.loads(tasks, today())).max().orElse(0);
    PlanView plain =
        summary()
            .view(
                new Fact(
                    "cycle time",
                    "%s; today %s"
                        .formatted(
                            tasks.units().format(instance.cycleTime()),
                            tasks.units().format(cycleToday))),
                new Fact("stations", Integer.toString(instance.line().stations())));
    TableChart moves = moves();
    return new PlanView(
        plain.facts().stream()
            .filter(fact -> moves.rows().isEmpty() || !fact.label().equals("moved"))
            .toList(),
        moves.rows().isEmpty()
            ? plain.chart()
            : Chart.of(() -> moves.text() + "\n" + plain.chart().text(), plain::chart),
        () -> {
          Yamazumi before =
              new Yamazumi(
                  "Before", LineSummary.loads(tasks, today(), tasks.times(), instance.cycleTime()));
          LoadChart after = LineSummary.loads(tasks, line, tasks.times(), instance.cycleTime());
          return List.of(
              moves,
              // Today's line is not the plan, so its chart is only a picture, without data.
              () -> before.html(),
              new Yamazumi("After", after),
              new PrecedenceChart(after.stations()));
        });
  }

  /** In the order of the line, with the new tasks among them. */
  private TableChart moves() {
    Tasks tasks = instance.tasks();
    int[] stationOf = line.placeOf(tasks);
    List<List<String>> rows = new ArrayList<>();
    for (List<String> station : line.stations()) {
      for (int task : tasks.numbers(station)) {
        Task own = tasks.list().get(task);
        int from = tasks.current().of(task);
        if (from != stationOf[task]) {
          boolean isNew = from == LineRule.NO_STATION;
          rows.add(
              List.of(
                  own.id() + (own.description().isEmpty() ? "" : " (" + own.description() + ")"),
                  isNew ? "new" : Integer.toString(from + 1),
                  Integer.toString(stationOf[task] + 1),
                  isNew ? "0" : cost(own.id()).toPlainString()));
        }
      }
    }
    return new TableChart("Moves", List.of("move", "from station", "to station", "cost"), rows);
  }

  private BigDecimal cost(String task) {
    return instance.money().toUser(instance.moveCosts()[instance.tasks().number(task)]);
  }

  /** Today's line, which lacks the new tasks. */
  private LineBalance today() {
    Tasks tasks = instance.tasks();
    List<List<String>> stations =
        Stream.<List<String>>generate(ArrayList::new).limit(tasks.current().count()).toList();
    for (int task : tasks.precedence().order()) {
      if (tasks.current().of(task) != LineRule.NO_STATION) {
        stations.get(tasks.current().of(task)).add(tasks.list().get(task).id());
      }
    }
    return new LineBalance(stations);
  }

  private LineSummary summary() {
    return new LineSummary(
        instance.tasks(),
        line,
        instance.cycleTime(),
        Math.max(instance.line().stations(), line.stations().size()));
  }
}
