package takt.report.mixedmodel;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.format.Json;
import takt.format.sequence.TimesFields;
import takt.report.Chart;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.SequenceChart;
import takt.report.Swatches;
import takt.report.TileMap;
import takt.spec.mixedmodel.LevelChecker;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.mixedmodel.Measure;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.mixedmodel.PacedSchedule;
import takt.spec.sequence.Sequence;
import takt.spec.sequence.Times;

/** An order's schedule for people and for {@code details}. */
public final class OverloadView {
  private final MmspwInstance instance;
  private final int[] order;
  private final PacedSchedule schedule;
  private final Times times;

  public OverloadView(MmspwInstance instance, Sequence sequence) {
    this.instance = instance;
    order = instance.mix().order(sequence);
    schedule = instance.checker().schedule(order);
    times = instance.times();
  }

  public ObjectNode details() {
    ObjectNode json = Json.object();
    json.put("workDone", times.units().toUser(workDone())).put("irregularity", irregularity());
    ObjectNode stations = json.putObject("overloadByStation");
    for (int k = 0; k < instance.stations().size(); k++) {
      stations.put(times.stations().id(k), times.units().toUser(schedule.overloadAt(k)));
    }
    ArrayNode units = json.putArray("schedule");
    for (int position = 0; position < order.length; position++) {
      ObjectNode unit = units.addObject().put("model", instance.mix().id(order[position]));
      unit.set("start", TimesFields.json(schedule.starts(position), times.units()));
      unit.set("end", TimesFields.json(schedule.ends(position), times.units()));
      unit.set("overload", TimesFields.json(schedule.overloads(position), times.units()));
    }
    return json;
  }

  public PlanView view() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("units", Integer.toString(order.length)));
    facts.add(new Fact("work done", times.units().format(workDone())));
    facts.add(new Fact("irregularity", irregularity().toPlainString()));
    List<SequenceChart.Strip> strips = new ArrayList<>();
    for (int k = 0; k < instance.stations().size(); k++) {
      int station = k;
      if (schedule.overloadAt(station) > 0) {
        String id = times.stations().id(station);
        facts.add(
            new Fact("overload at " + id, times.units().format(schedule.overloadAt(station))));
        strips.add(
            new SequenceChart.Strip(
                id, IntStream.range(0, order.length).mapToObj(at -> mark(at, station)).toList()));
      }
    }
    SequenceChart chart = new SequenceChart(instance.mix().sequence(order).cars(), strips);
    return new PlanView(facts, Chart.of(chart::text, () -> map(chart.cars())));
  }

  private TileMap map(List<String> models) {
    int[][] overloads =
        IntStream.range(0, order.length).mapToObj(schedule::overloads).toArray(int[][]::new);
    int[][] ends = IntStream.range(0, order.length).mapToObj(schedule::ends).toArray(int[][]::new);
    int worst = Stream.of(overloads).flatMapToInt(Arrays::stream).max().orElse(0);
    BiFunction<Integer, Integer, TileMap.Tile> tile =
        (at, k) ->
            overloads[at][k] > 0
                ? new TileMap.Tile(
                    Swatches.heat((double) overloads[at][k] / worst),
                    "!",
                    "overload " + times.units().format(overloads[at][k]))
                : ends[at][k] > instance.cycle()
                    ? new TileMap.Tile(Swatches.PALE, "", "")
                    : TileMap.Tile.BLANK;
    Map<String, String> legend = new LinkedHashMap<>(Map.of("runs past the cycle", Swatches.PALE));
    if (worst > 0) {
      legend.put(
          "left unfinished; the darkest by " + times.units().format(worst), Swatches.heat(1));
    }
    return new TileMap(
        "Overload map",
        models,
        IntStream.range(0, instance.stations().size())
            .mapToObj(
                k ->
                    new TileMap.Row(
                        times.stations().id(k),
                        IntStream.range(0, order.length)
                            .mapToObj(at -> tile.apply(at, k))
                            .toList()))
            .toList(),
        legend);
  }

  private SequenceChart.Mark mark(int position, int station) {
    if (schedule.overloads(position)[station] > 0) {
      return SequenceChart.Mark.OVER;
    }
    boolean late = schedule.ends(position)[station] > instance.cycle();
    return late ? SequenceChart.Mark.WITH : SequenceChart.Mark.WITHOUT;
  }

  private long workDone() {
    long total = 0;
    for (int position = 0; position < order.length; position++) {
      int[] starts = schedule.starts(position);
      int[] ends = schedule.ends(position);
      for (int k = 0; k < ends.length; k++) {
        total += (long) instance.stations().get(k).processors() * (ends[k] - starts[k]);
      }
    }
    return total;
  }

  private BigDecimal irregularity() {
    LevelInstance output = LevelInstance.ofOutput(instance.mix(), Measure.SQUARED);
    return output.toUser(LevelChecker.score(output, order));
  }
}
