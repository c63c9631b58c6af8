package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Choices;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.format.Format;
import takt.format.carsequencing.RoadefFormat;
import takt.generator.CarOrdersGenerator;
import takt.report.PlanView;
import takt.report.carsequencing.RoadefView;
import takt.search.Cooling;
import takt.search.Engines;
import takt.search.Lns;
import takt.search.Reheating;
import takt.search.RuledProblem;
import takt.solver.carsequencing.bound.RoadefBounds;
import takt.solver.carsequencing.data.RoadefDay;
import takt.solver.carsequencing.exact.RoadefEngines;
import takt.solver.carsequencing.local.RoadefAnnealer;
import takt.solver.carsequencing.local.RoadefGreedy;
import takt.solver.carsequencing.local.RoadefNeighbourhoods;
import takt.solver.carsequencing.mip.LinearRoadef;
import takt.solver.carsequencing.paper.RoadefSearchContext;
import takt.solver.carsequencing.paper.Vfls;
import takt.solver.carsequencing.paper.Vns;
import takt.solver.sequence.data.SequenceFragment;
import takt.spec.Names;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Criterion;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.RatioRule;
import takt.spec.carsequencing.RoadefChecker;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Frozen;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/** The problem {@code csp-roadef}. */
public final class CspRoadef implements RuledProblem<RoadefInstance, Sequence> {
  private static final Parameter<Integer> COLORS =
      Parameter.integer("colors", 6, 2, 100, "the number of colours");
  private static final Parameter<Integer> LIMIT =
      Parameter.integer("batchLimit", 10, 1, Mix.MAX_UNITS, "the longest run of one colour");
  private static final Parameter<Integer> RUNS =
      Parameter.integer("runs", 10, 1, 1_000_000, "sequences built");

  private static final int QUICK_MOVES = 100;
  private static final int FIRST_MOVES = 500;

  /** CP-SAT joins {@code auto} up to this size of model. */
  private static final long FEW_CELLS = 40_000;

  @Override
  public String id() {
    return "csp-roadef";
  }

  @Override
  public String title() {
    return "Renault's car sequencing: ratio rules of two priorities and paint batches, after yesterday's cars";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "criteria";
  }

  @Override
  public String objectiveName(RoadefInstance instance) {
    return instance.objectives().stream().map(Names::label).collect(Collectors.joining(", "));
  }

  @Override
  public Format<RoadefInstance, Sequence> format() {
    return new RoadefFormat();
  }

  @Override
  public Verdict check(RoadefInstance instance, Sequence sequence) {
    return new RoadefChecker(instance, sequence).verdict();
  }

  @Override
  public Optional<String> evidentInfeasibility(RoadefInstance instance) {
    RoadefDay day = new RoadefDay(instance);
    return Frozen.evidentInfeasibility(
            new RoadefChecker(instance, new Sequence(instance.orders().frozen())).longRuns())
        .or(
            () ->
                RoadefGreedy.crowdedColor(day).stream()
                    .mapToObj(
                        color ->
                            "%d cars have the colour \"%s\", and the other %d cannot split them into runs of at most %d%s."
                                .formatted(
                                    day.carsOfColor[color],
                                    day.colorNames.get(color),
                                    day.cars() - day.carsOfColor[color],
                                    day.limit,
                                    hasPlantRules(instance) ? " after the frozen start" : ""))
                    .findFirst());
  }

  @Override
  public ObjectNode details(RoadefInstance instance, Sequence sequence) {
    return new RoadefView(instance, sequence).details();
  }

  @Override
  public PlanView view(RoadefInstance instance, Sequence sequence) {
    return new RoadefView(instance, sequence).view();
  }

  @Override
  public List<Bound<RoadefInstance>> bounds() {
    return List.of(
        new Bound<>(
            "each-criterion",
            true,
            (instance, stop) -> Score.of(RoadefBounds.all(new RoadefDay(instance)))),
        new Bound<>(
            "colors",
            false,
            (instance, stop) -> Score.of(RoadefBounds.byColor(new RoadefDay(instance)))),
        new Bound<>(
            "one-option",
            false,
            (instance, stop) -> Score.of(RoadefBounds.byOptions(new RoadefDay(instance)))));
  }

  @Override
  public List<Method<RoadefInstance, Sequence>> methods() {
    List<Method<RoadefInstance, Sequence>> methods = new ArrayList<>();
    methods.add(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "annealing criterion by criterion, and CP-SAT on small days",
            List.of(),
            CspRoadef::auto));
    methods.addAll(RoadefEngines.methods());
    methods.add(
        new Method<>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "the plant's order or a greedy one, briefly annealed",
            List.of(),
            CspRoadef::heuristic));
    methods.add(
        Lns.method(
            "reorders stretches, one colour's cars, or cars with the same leading options",
            RoadefNeighbourhoods::new));
    methods.add(
        new Method<>(
            "greedy",
            Method.Kind.CONSTRUCTIVE,
            "the best of several greedy sequences",
            List.of(RUNS),
            CspRoadef::greedy));
    methods.add(
        Vns.method(
            "vns",
            "variable neighbourhood search over swaps and shifts",
            false,
            RoadefSearchContext::new));
    methods.add(
        Vns.method(
            "vns-ilp",
            "the same, with four neighbourhoods that SCIP searches",
            true,
            RoadefSearchContext::new));
    methods.add(
        Vfls.method("vfls", "very fast local search", Vfls.Hybrid.NONE, RoadefSearchContext::new));
    methods.add(
        Vfls.method(
            "vfls-lap",
            "the same, with assignment moves",
            Vfls.Hybrid.EQUAL_OR_BETTER,
            RoadefSearchContext::new));
    return methods;
  }

  @Override
  public boolean hasPlantRules(RoadefInstance instance) {
    return !instance.orders().frozen().isEmpty();
  }

  @Override
  public long quickMoves(RoadefInstance instance) {
    return (long) QUICK_MOVES * instance.orders().cars();
  }

  @Override
  public void searchWithinRules(
      Run<RoadefInstance, Sequence> run, Cooling.Allowance time, SplittableRandom random) {
    RoadefDay day = new RoadefDay(run.instance());
    if (run.bestSolution().isEmpty()) {
      offerStarts(run, day, random);
    }
    new RoadefAnnealer(run, day, random).round(time);
  }

  @Override
  public LinearModel linearModel(RoadefInstance instance) {
    RoadefDay day = new RoadefDay(instance);
    Engines.requireModel(RoadefEngines.tooLarge(day, false));
    return new LinearRoadef(day, SequenceFragment.whole(day.types, Optional.empty()))
        .minimise(0)
        .model();
  }

  @Override
  public ExportedObjective exportedObjective(RoadefInstance instance) {
    return ExportedObjective.scaled(
        Names.label(instance.objectives().get(0)), 1, "The model has only this first criterion.");
  }

  @Override
  public Generator<RoadefInstance> generator() {
    Generator<Orders> orders = CarOrdersGenerator.of(drawn -> drawn);
    return new Generator<>(
        Stream.concat(orders.parameters().stream(), Stream.of(COLORS, LIMIT)).toList(),
        (choices, random) -> painted(orders.draw().apply(choices, random), choices, random));
  }

  /**
   * Each car gets its own id and a random colour; the later half of the options have low priority.
   */
  private static RoadefInstance painted(Orders orders, Choices choices, Random random) {
    List<CarModel> cars = new ArrayList<>();
    orders
        .models()
        .forEach(
            model ->
                IntStream.range(0, model.demand())
                    .forEach(
                        copy ->
                            cars.add(new CarModel("car" + (cars.size() + 1), 1, model.options()))));
    return new RoadefInstance(
        new Orders(orders.rules(), cars),
        orders.rules().stream()
            .skip((orders.rules().size() + 1) / 2)
            .map(RatioRule::option)
            .collect(Collectors.toSet()),
        random.ints(cars.size(), 1, choices.get(COLORS) + 1).mapToObj(Integer::toString).toList(),
        List.of(),
        List.of(Criterion.HIGH, Criterion.COLOR, Criterion.LOW),
        choices.get(LIMIT),
        false);
  }

  private static void greedy(Run<RoadefInstance, Sequence> run) {
    RoadefDay day = new RoadefDay(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    int runs = run.get(RUNS);
    do {
      run.offer(day.sequence(RoadefGreedy.greedy(day, random)));
    } while (--runs > 0 && !run.requested());
  }

  private static void heuristic(Run<RoadefInstance, Sequence> run) {
    RoadefDay day = new RoadefDay(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    offerStarts(run, day, random);
    new RoadefAnnealer(run, day, random)
        .round(Cooling.counted((long) QUICK_MOVES * day.cars(), run));
  }

  private static void offerStarts(
      Run<RoadefInstance, Sequence> run, RoadefDay day, SplittableRandom random) {
    run.offer(day.sequence(RoadefGreedy.repair(day, day.listedOrder())));
    run.offer(day.sequence(RoadefGreedy.greedy(day, random)));
  }

  private static void auto(Run<RoadefInstance, Sequence> run) {
    RoadefDay day = new RoadefDay(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    if (run.bestSolution().isEmpty()) {
      offerStarts(run, day, random);
    }
    Portfolio portfolio = new Portfolio();
    for (int thread = 0; thread < run.threads(); thread++) {
      RoadefAnnealer annealer = new RoadefAnnealer(run.as("annealing"), day, random.split());
      portfolio.add(
          new Reheating(
              run, (long) FIRST_MOVES * day.cars(), RoadefAnnealer.STEPS_PER_MOVE, annealer::round),
          1);
    }
    if (RoadefEngines.cells(day, false) <= FEW_CELLS) {
      portfolio.add(RoadefEngines.subsolver(run.as(Engine.CPSAT)), 1);
    }
    portfolio.run(run.threads(), run);
  }
}
