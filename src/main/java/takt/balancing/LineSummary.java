package takt.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.io.Json;
import takt.io.Units;
import takt.report.Fact;
import takt.report.LoadChart;
import takt.report.PlanView;

/** The figures of a line that has {@code stations} stations and runs at {@code cycleTime}. */
public record LineSummary(Tasks tasks, Line line, long cycleTime, int stations) {
  public ObjectNode details() {
    Units units = tasks.units();
    ObjectNode json =
        Json.object().put("cycleTime", units.toUser(cycleTime)).put("stations", stations);
    ArrayNode loads = json.putArray("loads");
    Arrays.stream(LineChecker.loads(tasks, line)).forEach(load -> loads.add(units.toUser(load)));
    return json.put("idleTime", units.toUser(idleTime())).put("efficiency", efficiency());
  }

  /** The view, led by the problem's own figures. */
  public PlanView view(Fact... given) {
    Units units = tasks.units();
    List<List<LoadChart.Work>> work =
        line.stations().stream()
            .map(
                ids ->
                    ids.stream()
                        .map(id -> new LoadChart.Work(id, units.toUser(timeOf(id))))
                        .toList())
            .toList();
    return new PlanView(
        Stream.concat(
                Arrays.stream(given),
                Stream.of(
                    new Fact("line efficiency", Fact.percent(efficiency())),
                    new Fact("idle time", units.format(idleTime()))))
            .toList(),
        new LoadChart(units.toUser(cycleTime), work));
  }

  /** An amount per station, as one fact. */
  public static String listed(long[] amounts, Units units) {
    return Arrays.stream(amounts).mapToObj(units::format).collect(Collectors.joining(" "));
  }

  private long timeOf(String id) {
    return tasks.has(id) ? tasks.times()[tasks.number(id)] : 0;
  }

  private long work() {
    return Arrays.stream(LineChecker.loads(tasks, line)).sum();
  }

  private long idleTime() {
    return cycleTime * stations - work();
  }

  /** The share of the stations' time that is work; 1 for a line with no time at all. */
  private double efficiency() {
    return cycleTime * stations == 0 ? 1 : (double) work() / (cycleTime * stations);
  }
}
