package takt.resequencing.crp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Choices;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Problem;
import takt.core.Stop;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.format.Format;
import takt.format.Json;
import takt.report.Fact;
import takt.report.PlanView;
import takt.resequencing.Cars;
import takt.resequencing.Changeovers;
import takt.resequencing.LaneMaps;
import takt.resequencing.Steps;
import takt.search.Draws;
import takt.search.Engines;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.sequence.Sequence;

/** The problem {@code crp}. */
public final class Crp implements Problem<CrpInstance, Sequence> {
  private static final Parameter<Integer> LANES =
      Parameter.integer("lanes", 5, 1, CrpFormat.MAX_LANES, "the number of lanes");
  private static final Parameter<Integer> DEPTH =
      Parameter.integer("carsPerLane", 6, 1, 100, "the cars in each lane");
  private static final Parameter<Integer> COLORS =
      Parameter.integer("colors", 10, 1, Changeovers.MAX_COLORS, "the number of colours");
  private static final Parameter<Double> SKEW =
      Parameter.number(
          "skew", 1, 0.01, 1, "how much rarer each colour is than the one before; 1 is uniform");
  private static final Parameter<Boolean> GENERAL =
      Parameter.flag("generalCosts", false, "whether a change costs 10 to 20, and not 1");

  private static final int MAX_MODELLED = 300;
  private static final int MAX_RELAXED = 120;

  @Override
  public String id() {
    return "crp";
  }

  @Override
  public String title() {
    return "Car resequencing: empty a buffer of lanes with the cheapest colour changes";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "changeover cost";
  }

  @Override
  public Format<CrpInstance, Sequence> format() {
    return new CrpFormat();
  }

  @Override
  public Verdict check(CrpInstance instance, Sequence sequence) {
    return CrpChecker.check(instance, sequence);
  }

  @Override
  public ObjectNode details(CrpInstance instance, Sequence sequence) {
    return Json.object()
        .put("changes", changes(instance, sequence))
        .set("steps", steps(instance, sequence).json());
  }

  @Override
  public PlanView view(CrpInstance instance, Sequence sequence) {
    return new PlanView(
        List.of(new Fact("colour changes", Long.toString(changes(instance, sequence)))),
        steps(instance, sequence).chart(),
        () -> {
          LaneMaps maps = new LaneMaps(instance.cars()::id, instance.colors());
          int[] order = Cars.order(instance.cars(), sequence.cars());
          return List.of(
              maps.lanes(
                  "lane",
                  IntStream.range(0, instance.cars().size()).toArray(),
                  instance.lanes()::get,
                  order),
              maps.order("Painting order", order, "from lane", instance.lanes()::get));
        });
  }

  @Override
  public List<Bound<CrpInstance>> bounds() {
    List<Bound<CrpInstance>> bounds = new ArrayList<>();
    for (ColorBounds.Kind kind : ColorBounds.Kind.values()) {
      bounds.add(
          atStart(Names.label(kind), kind == ColorBounds.Kind.LB3, counts -> counts.paper(kind)));
    }
    bounds.add(atStart("color-runs", true, counts -> counts::byRuns));
    bounds.add(
        new Bound<>(
            "lane-tables",
            false,
            (instance, stop) -> Score.of(CrpSearch.byTables(instance, stop))));
    bounds.add(new Bound<>("lp", false, (instance, stop) -> relaxed(instance, false, stop)));
    bounds.add(new Bound<>("lp-cuts", false, (instance, stop) -> relaxed(instance, true, stop)));
    return bounds;
  }

  @Override
  public List<Method<CrpInstance, Sequence>> methods() {
    List<Method<CrpInstance, Sequence>> methods = new ArrayList<>(CrpSearch.methods());
    methods.addAll(
        Engines.exact(
            run ->
                new RunModels(Merge.whole(run.instance(), run.bestSolution()))
                    .choco()
                    .map(order -> Cars.sequence(run.instance().cars(), order)),
            (run, engine) ->
                linear(Merge.whole(run.instance(), run.bestSolution()), engine)
                    .map(order -> Cars.sequence(run.instance().cars(), order)),
            (instance, engine) -> tooLarge(instance).or(() -> unsuited(instance, engine))));
    methods.add(
        Engines.lns(
            "merges a stretch anew, with all its lanes or a few", CrpWalk::new, Crp::unsuited));
    return methods;
  }

  @Override
  public LinearModel linearModel(CrpInstance instance) {
    Engines.requireModel(tooLarge(instance));
    return linear(Merge.whole(instance, Optional.empty()), LinearEngine.MIP).model();
  }

  @Override
  public Generator<CrpInstance> generator() {
    return new Generator<>(List.of(LANES, DEPTH, COLORS, SKEW, GENERAL), Crp::draw);
  }

  private static CrpInstance draw(Choices choices, Random random) {
    double[] weights =
        IntStream.range(0, choices.get(COLORS))
            .mapToDouble(color -> Math.pow(choices.get(SKEW), color))
            .toArray();
    int count = choices.get(LANES) * choices.get(DEPTH);
    List<String> colors =
        Stream.generate(() -> Integer.toString(1 + Draws.weighted(weights, random)))
            .limit(count)
            .toList();
    Catalogue used = new Catalogue("color", colors.stream().distinct().toList());
    int[][] cost = new int[used.size()][used.size()];
    IntStream.range(0, cost.length)
        .forEach(
            from ->
                Arrays.setAll(
                    cost[from],
                    to -> from == to ? 0 : choices.get(GENERAL) ? random.nextInt(10, 21) : 1));
    return new CrpInstance(
        Catalogue.numbered("car", "", count),
        colors,
        IntStream.range(0, count)
            .mapToObj(car -> Integer.toString(1 + car / choices.get(DEPTH)))
            .toList(),
        new Changeovers(used, cost, used.size()));
  }

  private static Formulation<int[]> linear(Merge merge, LinearEngine engine) {
    return engine == LinearEngine.MIP
        ? new TourModel(merge).withColorCuts()
        : new RunModels(merge).linear();
  }

  private static Optional<String> tooLarge(CrpInstance instance) {
    return instance.cars().size() > MAX_MODELLED
        ? Optional.of("it has more than %d cars".formatted(MAX_MODELLED))
        : Optional.empty();
  }

  private static Optional<String> unsuited(CrpInstance instance, Engine engine) {
    return Engines.beyondChoco(
        engine, (instance.cars().size() + 1.0) * instance.changeovers().dearest());
  }

  private static Bound<CrpInstance> atStart(
      String name, boolean quick, Function<ColorBounds, RestBound> bound) {
    return new Bound<>(
        name,
        quick,
        (instance, stop) -> {
          Buffer buffer = new Buffer(instance, true);
          return Score.of(
              bound
                  .apply(new ColorBounds(buffer))
                  .after(new int[buffer.lanes()], Changeovers.NONE));
        });
  }

  private static Score relaxed(CrpInstance instance, boolean cuts, Stop stop) {
    return Score.of(
        instance.cars().size() > MAX_RELAXED
            ? 0
            : new TourModel(Merge.whole(instance, Optional.empty())).relaxed(cuts, stop));
  }

  private static long changes(CrpInstance instance, Sequence sequence) {
    int[] order = Cars.order(instance.cars(), sequence.cars());
    return IntStream.range(1, order.length)
        .filter(at -> instance.colorOf(order[at]) != instance.colorOf(order[at - 1]))
        .count();
  }

  private static Steps steps(CrpInstance instance, Sequence sequence) {
    Steps steps = new Steps("lane", "car", "color", "cost");
    int last = Changeovers.NONE;
    for (int car : Cars.order(instance.cars(), sequence.cars())) {
      steps.add(
          instance.lanes().get(car),
          instance.cars().id(car),
          instance.colors().get(car),
          instance.changeovers().cost(last, instance.colorOf(car)));
      last = instance.colorOf(car);
    }
    return steps;
  }
}
