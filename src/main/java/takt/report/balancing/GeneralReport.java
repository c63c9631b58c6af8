package takt.report.balancing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;
import takt.report.Drawing;
import takt.report.Fact;
import takt.report.LoadChart;
import takt.report.PlanView;
import takt.report.PrecedenceChart;
import takt.report.TableChart;
import takt.report.UChart;
import takt.report.WorkChart;
import takt.report.Yamazumi;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Models;
import takt.spec.balancing.StationWork;
import takt.spec.balancing.Tasks;

/** The figures of a general line: each station's need, and what its features add to that. */
public final class GeneralReport implements LineReport {
  private final GeneralInstance instance;
  private final LineBalance line;
  private final List<StationWork> stations;
  private final Tasks tasks;
  private final Models models;

  /** The cycle time, in the units of a need. */
  private final long cycle;

  public GeneralReport(GeneralInstance instance, LineBalance line) {
    this.instance = instance;
    this.line = line;
    stations = StationWork.of(instance, line);
    tasks = instance.tasks();
    models = instance.models();
    cycle =
        instance.givesStations()
            ? stations.stream().mapToLong(StationWork::need).max().orElse(0)
            : instance.cycleNeed();
  }

  @Override
  public ObjectNode details() {
    ObjectNode json =
        Json.object()
            .put("cycleTime", instance.needUnits().toUser(cycle))
            .put("stations", stations.size());
    if (instance.kind() == LineKind.TWO_SIDED) {
      json.put("operators", operators());
    }
    ArrayNode needs = json.putArray("loads");
    stations.forEach(work -> needs.add(instance.needUnits().toUser(work.need())));
    for (int model = 0; model < models.ids().size(); model++) {
      int own = model;
      ArrayNode loads = json.withObjectProperty("modelLoads").putArray(models.ids().get(model));
      stations.forEach(work -> loads.add(tasks.units().toUser(workOf(work, own))));
    }
    if (instance.kind() == LineKind.SETUP) {
      ArrayNode setups = json.putArray("setupTimes");
      stations.forEach(work -> setups.add(tasks.units().toUser(setupsOf(work))));
    }
    for (int model = 0; model < models.count() && instance.kind().isScheduled(); model++) {
      int own = model;
      ObjectNode all = json.withObjectProperty("starts");
      ObjectNode starts = models.ids().isEmpty() ? all : all.putObject(models.ids().get(model));
      stations.stream()
          .flatMap(work -> work.steps().stream())
          .forEach(step -> starts.put(idOf(step), tasks.units().toUser(step.start()[own])));
    }
    return LineSummary.withMoves(json.put("efficiency", efficiency()), tasks, line);
  }

  @Override
  public PlanView view() {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        instance.givesStations()
            ? new Fact("stations", Integer.toString(instance.stations()))
            : new Fact("cycle time", instance.needUnits().format(cycle)));
    if (instance.kind() == LineKind.TWO_SIDED) {
      facts.add(new Fact("operators", Long.toString(operators())));
    }
    if (instance.kind() == LineKind.SETUP) {
      facts.add(
          new Fact(
              "setup time",
              tasks.units().format(stations.stream().mapToLong(GeneralReport::setupsOf).sum())));
    }
    LineSummary.movesFact(tasks, line).forEach(facts::add);
    facts.add(new Fact("line efficiency", Fact.percent(efficiency())));
    return new PlanView(facts, table(), this::drawings);
  }

  private TableChart table() {
    List<String> sides = instance.kind().sides();
    List<String> heading = new ArrayList<>(List.of("station"));
    heading.addAll(instance.hasWorkers() ? List.of("worker", "load") : List.of("load"));
    heading.addAll(models.ids());
    heading.addAll(sides.isEmpty() ? List.of("tasks") : sides);
    List<List<String>> rows = new ArrayList<>();
    for (int station = 0; station < stations.size(); station++) {
      StationWork work = stations.get(station);
      List<String> row = new ArrayList<>(List.of(Integer.toString(station + 1)));
      row.addAll(instance.hasWorkers() ? List.of(workerAt(station)) : List.of());
      row.add(instance.needUnits().format(work.need()));
      IntStream.range(0, models.ids().size())
          .forEach(model -> row.add(tasks.units().format(workOf(work, model))));
      for (int side = 0; side < Math.max(1, sides.size()); side++) {
        row.add(String.join(", ", line.side(station, side)));
      }
      rows.add(row);
    }
    return new TableChart("Stations", heading, rows);
  }

  private List<Drawing> drawings() {
    List<Drawing> drawings = new ArrayList<>();
    if (instance.kind() == LineKind.U_LINE) {
      drawings.add(new UChart(IntStream.range(0, stations.size()).mapToObj(this::onTheU).toList()));
    }
    for (int model = 0; model < models.count(); model++) {
      String of = models.ids().isEmpty() ? "" : " of model " + models.ids().get(model);
      drawings.add(
          instance.kind().isScheduled() || instance.hasWorkers()
              ? workChart("Work in a cycle" + of, model)
              : new Yamazumi("Yamazumi chart" + of, loads(model)));
    }
    if (instance.kind() != LineKind.U_LINE) {
      drawings.add(new PrecedenceChart(loads(0).stations()));
    }
    return drawings;
  }

  private LoadChart loads(int model) {
    return new LoadChart(
        shownCycle(), LineSummary.loads(tasks, line, models.times(model), 0).stations());
  }

  private UChart.Station onTheU(int station) {
    String load = "load " + instance.needUnits().format(stations.get(station).need());
    return new UChart.Station(
        instance.hasWorkers() ? workerAt(station) + ", " + load : load,
        line.side(station, 0),
        line.side(station, 1));
  }

  private WorkChart workChart(String title, int model) {
    List<WorkChart.Operator> operators = new ArrayList<>();
    for (int station = 0; station < stations.size(); station++) {
      StationWork work = stations.get(station);
      String name =
          "station " + (station + 1) + (instance.hasWorkers() ? ", " + workerAt(station) : "");
      if (instance.kind() == LineKind.TWO_SIDED) {
        operators.add(new WorkChart.Operator(station, name + ", left", spans(work, 0, model, 0)));
        operators.add(new WorkChart.Operator(station, name + ", right", spans(work, 1, model, 0)));
      } else {
        // The operator of a U turns to the back leg after the front.
        operators.add(
            new WorkChart.Operator(
                station,
                name,
                Stream.concat(
                        spans(work, 0, model, 0).stream(),
                        spans(work, 1, model, work.finish(0, model)).stream())
                    .toList()));
      }
    }
    return new WorkChart(title, shownCycle(), operators);
  }

  /** The work of one side, which begins at {@code from}. */
  private List<WorkChart.Span> spans(StationWork work, int side, int model, long from) {
    List<WorkChart.Span> spans = new ArrayList<>();
    long free = 0;
    for (StationWork.Step step : work.steps().stream().filter(own -> own.side() == side).toList()) {
      if (step.start()[model] > free) {
        spans.add(
            span(
                step.setup() > 0 ? WorkChart.Kind.SETUP : WorkChart.Kind.WAITING,
                "",
                from + free,
                from + step.start()[model]));
      }
      free = step.end()[model];
      spans.add(span(WorkChart.Kind.TASK, idOf(step), from + step.start()[model], from + free));
    }
    if (side == 0 && work.backwardSetup() > 0) {
      spans.add(span(WorkChart.Kind.SETUP, "", free, free + work.backwardSetup()));
    }
    return spans;
  }

  private WorkChart.Span span(WorkChart.Kind kind, String label, long start, long end) {
    return new WorkChart.Span(
        kind,
        label,
        new BigDecimal(tasks.units().format(start)),
        new BigDecimal(tasks.units().format(end)));
  }

  private BigDecimal shownCycle() {
    return new BigDecimal(instance.needUnits().format(cycle));
  }

  private String workerAt(int station) {
    return station < line.workers().size() ? line.workers().get(station) : "none";
  }

  private String idOf(StationWork.Step step) {
    return tasks.list().get(step.task()).id();
  }

  private long operators() {
    return stations.stream().mapToLong(StationWork::sidesInUse).sum();
  }

  /**
   * The share of the operators' time that goes into tasks, over the mix; 1 for a line with no time
   * at all.
   */
  private double efficiency() {
    double work = 0;
    double units = 0;
    for (int model = 0; model < models.count(); model++) {
      int own = model;
      work +=
          (double) models.share(model)
              * stations.stream().mapToLong(station -> workOf(station, own)).sum();
      units += models.share(model);
    }
    double available =
        (double) cycle
            / models.scale()
            * (instance.kind() == LineKind.TWO_SIDED ? operators() : stations.size());
    return available == 0 ? 1 : work / units / available;
  }

  /** The time of a station's tasks on one model, without setups and waiting. */
  private static long workOf(StationWork work, int model) {
    return work.steps().stream().mapToLong(step -> step.end()[model] - step.start()[model]).sum();
  }

  private static long setupsOf(StationWork work) {
    return work.backwardSetup() + work.steps().stream().mapToLong(StationWork.Step::setup).sum();
  }
}
