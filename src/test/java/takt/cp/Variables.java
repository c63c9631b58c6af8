package takt.cp;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import takt.Instance;
import takt.PaintPlan;
import takt.Plan;
import takt.Result;
import takt.Settings;

/**
 * The variables that a user sees as one list, in a model and in a plan, for any kind of problem.
 */
record Variables(JsonNode instance) {
  private static final int EMPTY = -1;

  /** Solves under constraints on that list. A line keeps to the stations that are enumerated. */
  Result solve(Instance read, Settings settings, BiConsumer<ChocoModel, IntVar[]> constraints) {
    if (instance.has("tasks")) {
      return Cp.balance(read, settings, model -> constraints.accept(model, of(model)));
    }
    return instance.has("carrierTypes")
        ? Cp.paint(read, settings, model -> constraints.accept(model, of(model)))
        : Cp.sequence(read, settings, model -> constraints.accept(model, of(model)));
  }

  int[] valuesIn(Plan plan) {
    if (instance.has("tasks")) {
      return ofLine(plan.asLine().stations());
    }
    if (instance.has("carrierTypes")) {
      return ofPainting(plan.asPaint());
    }
    List<String> order = plan.asSequence().sequence();
    List<String> models = EveryPlan.ids(instance.get("models"));
    int cars =
        instance.get("models").valueStream().mapToInt(each -> each.get("demand").asInt()).sum();
    return IntStream.range(0, cars)
        .map(at -> at < order.size() ? models.indexOf(order.get(at)) : EMPTY)
        .toArray();
  }

  private int stations() {
    return instance.path("stations").asInt(EveryPlan.STATIONS);
  }

  private IntVar[] of(LineModel model) {
    List<IntVar> all = new ArrayList<>(model.tasks().stream().map(model::stationOf).toList());
    if (!instance.has("stations")) {
      all.forEach(station -> model.choco().arithm(station, "<=", stations()).post());
    }
    IntStream.rangeClosed(1, stations()).mapToObj(model::load).forEach(all::add);
    return all.toArray(IntVar[]::new);
  }

  private int[] ofLine(List<List<String>> line) {
    List<String> tasks = EveryPlan.ids(instance.get("tasks"));
    int[] values = new int[tasks.size() + stations()];
    for (int station = 0; station < line.size(); station++) {
      for (String id : line.get(station)) {
        int task = tasks.indexOf(id);
        values[task] = station + 1;
        values[tasks.size() + station] += instance.get("tasks").get(task).get("time").asInt();
      }
    }
    return values;
  }

  private static IntVar[] of(SequenceModel model) {
    return IntStream.rangeClosed(1, model.positions())
        .mapToObj(model::modelAt)
        .toArray(IntVar[]::new);
  }

  private static IntVar[] of(PaintModel model) {
    List<IntVar> all = new ArrayList<>();
    for (int round = 1; round <= model.rounds(); round++) {
      for (int position = 1; position <= model.positions(round); position++) {
        all.addAll(List.of(model.typeAt(round, position), model.colorAt(round, position)));
      }
    }
    return all.toArray(IntVar[]::new);
  }

  private int[] ofPainting(PaintPlan plan) {
    List<String> types = EveryPlan.ids(instance.get("carrierTypes"));
    List<String> colors = EveryPlan.ids(instance.get("colors"));
    IntStream.Builder values = IntStream.builder();
    for (int round = 0; round < plan.colors().size(); round++) {
      List<String> painted = plan.colors().get(round);
      for (int at = 0; at < instance.path("maxCarriers").asInt(painted.size()); at++) {
        values.add(at < painted.size() ? types.indexOf(typeAt(plan, round, at)) : EMPTY);
        values.add(at < painted.size() ? colors.indexOf(painted.get(at)) : EMPTY);
      }
    }
    return values.build().toArray();
  }

  private String typeAt(PaintPlan plan, int round, int at) {
    if (instance.has("carriers")) {
      return instance.get("carriers").get(round).get(at).asText();
    }
    JsonNode configurations = instance.get("configurations");
    int index = EveryPlan.ids(configurations).indexOf(plan.configurations().get(round).get(at));
    return configurations.get(index).get("carrierType").asText();
  }
}
