package takt.flowshop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Engine;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.format.Json;
import takt.format.sequence.TimesFields;
import takt.report.Fact;
import takt.report.Gantt;
import takt.report.PlanView;
import takt.report.SequenceChart;
import takt.search.Effort;
import takt.solver.sequence.MixProblem;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Catalogue;
import takt.spec.Score;
import takt.spec.Units;
import takt.spec.sequence.Sequence;

/** What the two flow shops have in common. */
abstract class FlowShopProblem extends MixProblem<FlowShopInstance> {
  /** The most cells that a model of the whole day may have. */
  private static final int MAX_CELLS = 50_000;

  /** The most terms that its times may have. */
  private static final int MAX_TERMS = 3_000_000;

  @Override
  public String objectiveName() {
    return "makespan";
  }

  @Override
  public BigDecimal toUser(FlowShopInstance instance, long entry) {
    return instance.times().units().toUser(entry);
  }

  @Override
  public ObjectNode details(FlowShopInstance instance, Sequence sequence) {
    int[] order = instance.mix().order(sequence);
    ObjectNode json = savings(instance, order);
    ObjectNode loads = json.putObject("loads");
    Shop shop = new Shop(instance);
    IntStream.range(0, shop.stations)
        .forEach(k -> loads.put(instance.times().stations().id(k), toUser(instance, shop.load(k))));
    ArrayNode schedule = json.putArray("schedule");
    int[][] leaves = FlowShopChecker.departures(instance, order);
    for (int position = 0; position < order.length; position++) {
      int[] starts = position == 0 ? new int[shop.stations] : leaves[position - 1].clone();
      for (int k = 1; k < shop.stations; k++) {
        starts[k] = Math.max(starts[k], leaves[position][k - 1]);
      }
      ObjectNode unit = schedule.addObject().put("model", instance.mix().id(order[position]));
      unit.set("start", TimesFields.json(starts, instance.times().units()));
      unit.set("leave", TimesFields.json(leaves[position], instance.times().units()));
    }
    return json;
  }

  @Override
  public PlanView view(FlowShopInstance instance, Sequence sequence) {
    Shop shop = new Shop(instance);
    int busiest =
        IntStream.range(0, shop.stations)
            .boxed()
            .max(Comparator.comparingInt(shop::load))
            .orElseThrow();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("units", Integer.toString(sequence.length())));
    facts.add(
        new Fact(
            "busiest station",
            "%s, with a load of %s"
                .formatted(
                    instance.times().stations().id(busiest),
                    instance.times().units().format(shop.load(busiest)))));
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

  private Gantt gantt(FlowShopInstance instance, Sequence sequence) {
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
                start.add(toUser(instance, times[order[position]][k])).doubleValue(),
                schedule.get(position).get("leave").get(k).asDouble()));
      }
    }
    return new Gantt(IntStream.range(0, stations.size()).mapToObj(stations::id).toList(), bars);
  }

  @Override
  protected long score(FlowShopInstance instance, int[] order) {
    return FlowShopChecker.makespan(instance, order);
  }

  @Override
  protected ChocoFormulation<int[]> choco(FlowShopInstance instance, ChocoOrder order) {
    return new ShopModels(new Shop(instance), order.opening()).choco(order);
  }

  @Override
  protected void minimise(FlowShopInstance instance, LinearOrder order) {
    new ShopModels(new Shop(instance), order.opening()).linear(order);
  }

  @Override
  protected Optional<String> unsuited(FlowShopInstance instance, Engine engine) {
    return engine == Engine.CHOCO && new Shop(instance).work() > Choco.LARGEST_NUMBER
        ? Optional.of("its times are too large for Choco's integers")
        : Optional.empty();
  }

  @Override
  protected Optional<String> tooLarge(FlowShopInstance instance) {
    long cells = (long) instance.mix().units() * instance.times().stations().size();
    return cells > MAX_CELLS || cells * instance.mix().models() > MAX_TERMS
        ? Optional.of(
            "its model would have %d cells for %d models".formatted(cells, instance.mix().models()))
        : Optional.empty();
  }

  static Bound<FlowShopInstance> bound(String name, ToLongFunction<Shop> bound) {
    return new Bound<>(
        name, true, (instance, stop) -> Score.of(bound.applyAsLong(new Shop(instance))));
  }

  static Bound<FlowShopInstance> tailBound() {
    return new Bound<>(
        "tails",
        false,
        (instance, stop) -> {
          Shop shop = new Shop(instance);
          return Score.of(
              Stream.of(shop, shop.reversed())
                  .mapToLong(
                      way ->
                          TailTable.of(way, Effort.unlimited(stop))
                              .map(table -> table.bound(way))
                              .orElse(0L))
                  .max()
                  .orElseThrow());
        });
  }

  /** Against the paced line, whose day is a cycle per unit and station, and the last window. */
  private ObjectNode savings(FlowShopInstance instance, int[] order) {
    ObjectNode json = Json.object();
    FlowShopInstance.PacedDay paced = instance.pacedDay();
    if (paced != null) {
      long cycles = instance.mix().units() + instance.times().stations().size() - 2L;
      BigDecimal day = paced.cycleTime().multiply(BigDecimal.valueOf(cycles)).add(paced.window());
      BigDecimal gain = day.subtract(toUser(instance, score(instance, order)));
      json.put("pacedMakespan", Units.plain(day));
      json.put(
          "saving",
          Units.plain(gain.multiply(paced.costPerTime()).setScale(2, RoundingMode.HALF_UP)));
      json.put("extraUnits", Units.plain(gain.divide(paced.cycleTime(), 2, RoundingMode.HALF_UP)));
    }
    return json;
  }
}
