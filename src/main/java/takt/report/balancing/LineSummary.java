package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import takt.format.Json;
import takt.report.Fact;
import takt.report.LoadChart;
import takt.report.PlanView;
import takt.report.PrecedenceChart;
import takt.report.Yamazumi;
import takt.spec.Units;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;
import takt.spec.balancing.Task;
import takt.spec.balancing.Tasks;

/** The figures of a line that has {@code stations} stations and runs at {@code cycleTime}. */
record LineSummary(Tasks tasks, LineBalance line, long cycleTime, int stations) {
  public ObjectNode details() {
    Units units = tasks.units();
    ObjectNode json =
        Json.object().put("cycleTime", units.toUser(cycleTime)).put("stations", stations);
    ArrayNode loads = json.putArray("loads");
    Arrays.stream(LineChecker.loads(tasks, line)).forEach(load -> loads.add(units.toUser(load)));
    return withMoves(
        json.put("idleTime", units.toUser(idleTime())).put("efficiency", efficiency()),
        tasks,
        line);
  }

  /** The view, led by the problem's own figures. */
  public PlanView view(Fact... given) {
    Units units = tasks.units();
    LoadChart loads = loads(tasks, line, tasks.times(), cycleTime);
    return new PlanView(
        Stream.concat(
                Stream.concat(Arrays.stream(given), movesFact(tasks, line)),
                Stream.of(
                    new Fact("line efficiency", Fact.percent(efficiency())),
                    new Fact("idle time", units.format(idleTime()))))
            .toList(),
        loads,
        () ->
            List.of(new Yamazumi("Yamazumi chart", loads), new PrecedenceChart(loads.stations())));
  }

  /** The stations' work under some times. An unknown id takes none. */
  public static LoadChart loads(Tasks tasks, LineBalance line, int[] times, long cycleTime) {
    Set<String> moved =
        moves(tasks, line)
            .valueStream()
            .map(move -> move.get("task").asText())
            .collect(Collectors.toSet());
    Function<String, LoadChart.Work> work =
        id -> {
          Task task =
              tasks.has(id) ? tasks.list().get(tasks.number(id)) : new Task(id, 0, List.of());
          return new LoadChart.Work(
              id,
              tasks.units().toUser(tasks.has(id) ? times[tasks.number(id)] : 0),
              task.after(),
              task.description(),
              moved.contains(id));
        };
    return new LoadChart(
        tasks.units().toUser(cycleTime),
        line.stations().stream().map(ids -> ids.stream().map(work).toList()).toList());
  }

  /** Adds {@code moved} to the details, where tasks have a current station. */
  public static ObjectNode withMoves(ObjectNode details, Tasks tasks, LineBalance line) {
    return tasks.current().placed().findAny().isEmpty()
        ? details
        : details.set("moved", moves(tasks, line));
  }

  public static Stream<Fact> movesFact(Tasks tasks, LineBalance line) {
    String moved =
        moves(tasks, line)
            .valueStream()
            .map(
                move ->
                    "%s (%s to %s)"
                        .formatted(move.get("task").asText(), move.get("from"), move.get("to")))
            .collect(Collectors.joining(", "));
    return tasks
        .current()
        .placed()
        .limit(1)
        .mapToObj(any -> new Fact("moved", moved.isEmpty() ? "none" : moved));
  }

  private static ArrayNode moves(Tasks tasks, LineBalance line) {
    int[] stationOf = line.placeOf(tasks);
    ArrayNode moves = Json.array();
    tasks
        .current()
        .moved(stationOf)
        .forEach(
            task ->
                moves
                    .addObject()
                    .put("task", tasks.list().get(task).id())
                    .put("from", tasks.current().of(task) + 1)
                    .put("to", stationOf[task] + 1));
    return moves;
  }

  /** An amount per station, as one fact. */
  public static String listed(long[] amounts, Units units) {
    return Arrays.stream(amounts).mapToObj(units::format).collect(Collectors.joining(" "));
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
