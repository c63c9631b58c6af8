package takt.resequencing.rfap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import takt.core.Bound;
import takt.core.Choices;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Problem;
import takt.format.Format;
import takt.format.Json;
import takt.report.Drawing;
import takt.report.Fact;
import takt.report.PlanView;
import takt.resequencing.Cars;
import takt.resequencing.Changeovers;
import takt.resequencing.LaneMaps;
import takt.resequencing.Steps;
import takt.search.Draws;
import takt.search.Engines;
import takt.spec.Catalogue;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;

/** The problem {@code rfap}. */
public final class Rfap implements Problem<RfapInstance, ColoredSequence> {
  private static final Parameter<Integer> CARS =
      Parameter.integer("cars", 15, 1, Changeovers.MAX_CARS, "the number of cars");
  private static final Parameter<Integer> COLORS =
      Parameter.integer("colors", 10, 1, RfapFormat.MAX_COLORS, "the number of colours");
  private static final Parameter<Integer> TABLES =
      Parameter.integer("tables", 1, 0, Changeovers.MAX_CARS, "the number of tables");
  private static final Parameter<Double> DENSITY =
      Parameter.number(
          "density", 0.3, 0, 1, "the share of the pairs of car and colour that are allowed");

  private static final int MAX_MODELLED = 300;

  @Override
  public String id() {
    return "rfap";
  }

  @Override
  public String title() {
    return "Resequencing and feature assignment: pull-off tables and colours for the least flushed paint";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "flushing cost";
  }

  @Override
  public Format<RfapInstance, ColoredSequence> format() {
    return new RfapFormat();
  }

  @Override
  public Verdict check(RfapInstance instance, ColoredSequence solution) {
    return RfapChecker.check(instance, solution);
  }

  @Override
  public ObjectNode details(RfapInstance instance, ColoredSequence solution) {
    return Json.object()
        .put("plantRuleCost", plantRuleCost(instance))
        .set("steps", steps(instance, solution).json());
  }

  @Override
  public PlanView view(RfapInstance instance, ColoredSequence solution) {
    return new PlanView(
        List.of(new Fact("by the plant's rule", Long.toString(plantRuleCost(instance)))),
        steps(instance, solution).chart(),
        () -> drawings(instance, solution));
  }

  private static List<Drawing> drawings(RfapInstance instance, ColoredSequence solution) {
    Catalogue cars = instance.cars();
    Map<String, String> tableOf = new HashMap<>();
    steps(instance, solution)
        .json()
        .forEach(step -> tableOf.put(step.get("car").asText(), step.get("table").asText("")));
    LaneMaps maps =
        new LaneMaps(
            cars::id,
            IntStream.range(0, cars.size())
                .mapToObj(car -> solution.colors().getOrDefault(cars.id(car), ""))
                .toList());
    IntFunction<String> table = car -> tableOf.getOrDefault(cars.id(car), "");
    return List.of(
        maps.order(
            "Order of arrival", IntStream.range(0, cars.size()).toArray(), "to table", table),
        maps.order(
            "Painting order", Cars.order(cars, solution.sequence().cars()), "from table", table));
  }

  @Override
  public List<Bound<RfapInstance>> bounds() {
    return List.of(
        new Bound<>(
            "set-cover",
            true,
            (instance, stop) -> Score.of(new ColorCover(instance, stop).bound())));
  }

  @Override
  public List<Method<RfapInstance, ColoredSequence>> methods() {
    List<Method<RfapInstance, ColoredSequence>> methods = new ArrayList<>(RfapSearch.methods());
    methods.addAll(
        Engines.exact(
            run ->
                RfapModels.whole(run.instance(), run.bestSolution())
                    .choco()
                    .map(job -> job.solution(run.instance())),
            (run, engine) ->
                RfapModels.whole(run.instance(), run.bestSolution())
                    .linear()
                    .map(job -> job.solution(run.instance())),
            (instance, engine) -> tooLarge(instance).or(() -> unsuited(instance, engine))));
    methods.add(Engines.lns("reorders and recolours a stretch", RfapWalk::new, Rfap::unsuited));
    return methods;
  }

  @Override
  public LinearModel linearModel(RfapInstance instance) {
    Engines.requireModel(tooLarge(instance));
    return RfapModels.whole(instance, Optional.empty()).linear().model();
  }

  @Override
  public Generator<RfapInstance> generator() {
    return new Generator<>(List.of(CARS, COLORS, TABLES, DENSITY), Rfap::draw);
  }

  /** One colour per car, and then further pairs until the density is reached. */
  private static RfapInstance draw(Choices choices, Random random) {
    int colors = choices.get(COLORS);
    long[] allowed =
        random.ints(choices.get(CARS), 0, colors).mapToLong(color -> 1L << color).toArray();
    long missing = Math.round(choices.get(DENSITY) * allowed.length * colors) - allowed.length;
    for (int pair : Draws.permutation(allowed.length * colors, random)) {
      if ((allowed[pair / colors] >>> pair % colors & 1) == 0 && missing-- > 0) {
        allowed[pair / colors] |= 1L << pair % colors;
      }
    }
    return new RfapInstance(
        choices.get(TABLES),
        Catalogue.numbered("color", "C", colors),
        random.ints(colors, 27, 123).boxed().toList(),
        Catalogue.numbered("car", "", allowed.length),
        Arrays.stream(allowed).boxed().toList());
  }

  private static Optional<String> tooLarge(RfapInstance instance) {
    return instance.cars().size() > MAX_MODELLED
        ? Optional.of("it has more than %d cars".formatted(MAX_MODELLED))
        : Optional.empty();
  }

  private static Optional<String> unsuited(RfapInstance instance, Engine engine) {
    return Engines.beyondChoco(
        engine, (instance.cars().size() + 1.0) * Collections.max(instance.costs()));
  }

  private static long plantRuleCost(RfapInstance instance) {
    return instance.cost(RfapSearch.greedy(instance).colors);
  }

  /** A car is pulled to the first free table when a later one is to be painted before it. */
  private static Steps steps(RfapInstance instance, ColoredSequence solution) {
    Steps steps = new Steps("action", "car", "table", "color");
    PaintJob job = PaintJob.of(instance, solution);
    BitSet taken = new BitSet();
    Map<Integer, Integer> tableOf = new HashMap<>();
    for (int at = 0, arrived = 0; at < job.cars.length; at++) {
      int car = job.cars[at];
      for (; arrived < car; arrived++) {
        int table = taken.nextClearBit(1);
        taken.set(table);
        tableOf.put(arrived, table);
        steps.add("pull", instance.cars().id(arrived), table, null);
      }
      arrived = Math.max(arrived, car + 1);
      taken.clear(tableOf.getOrDefault(car, 0));
      steps.add(
          "paint", instance.cars().id(car), tableOf.get(car), instance.colors().id(job.colors[at]));
    }
    return steps;
  }
}
