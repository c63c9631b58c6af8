package takt.report.flowshop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.format.sequence.TimesFields;
import takt.report.Fact;
import takt.report.Gantt;
import takt.report.PlanView;
import takt.report.SequenceChart;
import takt.spec.Catalogue;
import takt.spec.Units;
import takt.spec.flowshop.FlowShopChecker;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/** The schedule of an order, for people and for {@code details}. */
public final class FlowShopView {
  private FlowShopView() {}

  public static ObjectNode details(FlowShopInstance instance, Sequence sequence) {
    int[] order = instance.mix().order(sequence);
    ObjectNode json = savings(instance, order);
    ObjectNode loads = json.putObject("loads");
    int[] load = loads(instance);
    IntStream.range(0, load.length)
        .forEach(
            k ->
                loads.put(
                    instance.times().stations().id(k), instance.times().units().toUser(load[k])));
    ArrayNode schedule = json.putArray("schedule");
    int[][] leaves = FlowShopChecker.departures(instance, order);
    for (int position = 0; position < order.length; position++) {
      int[] starts = position == 0 ? new int[load.length] : leaves[position - 1].clone();
      for (int k = 1; k < load.length; k++) {
        starts[k] = Math.max(starts[k], leaves[position][k - 1]);
      }
      ObjectNode unit = schedule.addObject().put("model", instance.mix().id(order[position]));
      unit.set("start", TimesFields.json(starts, instance.times().units()));
      unit.set("leave", TimesFields.json(leaves[position], instance.times().units()));
    }
    return json;
  }

  public static PlanView view(FlowShopInstance instance, Sequence sequence) {
    int[] load = loads(instance);
    int busiest =
        IntStream.range(0, load.length)
            .boxed()
            .max(Comparator.comparingInt(k -> load[k]))
            .orElseThrow();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("units", Integer.toString(sequence.length())));
    facts.add(
        new Fact(
            "busiest station",
            "%s, with a load of %s"
                .formatted(
                    instance.times().stations().id(busiest),
                    instance.times().units().format(load[busiest]))));
    ObjectNode savings = savings(instance, instance.mix().order(sequence));
    if (!savings.isEmpty()) {
      facts.add(
          new Fact(
              "saving",
              "%s, or %s more units"
                  .formatted(
                      Json.line(savings.get("saving")), Json.line(savings.get("extraUnits")))));
    }
    return new PlanView(
        facts,
        new SequenceChart(sequence.cars(), List.of()),
        () -> List.of(gantt(instance, sequence)));
  }

  private static Gantt gantt(FlowShopInstance instance, Sequence sequence) {
    Catalogue stations = instance.times().stations();
    int[] order = instance.mix().order(sequence);
    int[][] times = instance.times().table();
    JsonNode schedule = details(instance, sequence).get("schedule");
    List<Gantt.Bar> bars = new ArrayList<>();
    for (int position = 0; position < order.length; position++) {
      for (int k = 0; k < stations.size(); k++) {
        BigDecimal start = schedule.get(position).get("start").get(k).decimalValue();
        bars.add(
            new Gantt.Bar(
                k,
                instance.mix().id(order[position]),
                start.doubleValue(),
                start.add(instance.times().units().toUser(times[order[position]][k])).doubleValue(),
                schedule.get(position).get("leave").get(k).asDouble()));
      }
    }
    return new Gantt(IntStream.range(0, stations.size()).mapToObj(stations::id).toList(), bars);
  }

  /** Against the paced line, whose day is a cycle per unit and station, and the last window. */
  private static ObjectNode savings(FlowShopInstance instance, int[] order) {
    ObjectNode json = Json.object();
    FlowShopInstance.PacedDay paced = instance.pacedDay();
    if (paced != null) {
      long cycles = instance.mix().units() + instance.times().stations().size() - 2L;
      BigDecimal day = paced.cycleTime().multiply(BigDecimal.valueOf(cycles)).add(paced.window());
      BigDecimal gain =
          day.subtract(instance.times().units().toUser(FlowShopChecker.makespan(instance, order)));
      json.put("pacedMakespan", Units.plain(day));
      json.put(
          "saving",
          Units.plain(gain.multiply(paced.costPerTime()).setScale(2, RoundingMode.HALF_UP)));
      json.put("extraUnits", Units.plain(gain.divide(paced.cycleTime(), 2, RoundingMode.HALF_UP)));
    }
    return json;
  }

  private static int[] loads(FlowShopInstance instance) {
    Mix mix = instance.mix();
    int[][] times = instance.times().table();
    return IntStream.range(0, instance.times().stations().size())
        .map(k -> mix.built().map(model -> mix.demand(model) * times[model][k]).sum())
        .toArray();
  }
}
