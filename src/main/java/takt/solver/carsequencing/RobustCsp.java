package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Choices;
import takt.core.Engine;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.engine.Formulation;
import takt.format.Format;
import takt.format.Json;
import takt.format.carsequencing.RobustFormat;
import takt.generator.CarOrdersGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.report.SequenceChart;
import takt.search.Cooling;
import takt.search.CpSatSubsolver;
import takt.search.Effort;
import takt.search.Engines;
import takt.search.Reheating;
import takt.search.RuledProblem;
import takt.solver.carsequencing.bound.PlanBounds;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.RobustFragment;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.carsequencing.local.Greedy;
import takt.solver.carsequencing.local.RandomWalk;
import takt.solver.carsequencing.local.ReferenceWalk;
import takt.solver.carsequencing.local.RobustAnnealer;
import takt.solver.carsequencing.local.RobustNeighbourhoods;
import takt.solver.carsequencing.local.ViolationState;
import takt.solver.carsequencing.paper.SampledSearch;
import takt.spec.Names;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.PlanSequences;
import takt.spec.carsequencing.RobustChecker;
import takt.spec.carsequencing.RobustInstance;
import takt.spec.carsequencing.SequenceChecker;

/** The problem {@code robust-csp}. */
public final class RobustCsp implements RuledProblem<RobustInstance, PlanSequences> {
  private static final Parameter<Double> SPECIAL =
      Parameter.number("special", 0.3, 0, 1, "the share of the models that are special");
  private static final Parameter<Integer> PLANS =
      Parameter.integer("plans", 10, 0, RobustFormat.MAX_PLANS, "the number of other plans");

  private static final long QUICK_MOVES = 500;
  private static final long FIRST_MOVES = 2000;
  private static final long REFERENCE_STEPS = 30_000_000;

  /** CP-SAT joins {@code auto} up to this size of model. */
  private static final long FEW_CELLS = 10_000;

  @Override
  public String id() {
    return "robust-csp";
  }

  @Override
  public String title() {
    return "Robust car sequencing: one order of the regular cars for every plan of special vehicles";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public String objectiveName() {
    return "violations";
  }

  @Override
  public Format<RobustInstance, PlanSequences> format() {
    return new RobustFormat();
  }

  @Override
  public Verdict check(RobustInstance instance, PlanSequences solution) {
    return RobustChecker.check(instance, solution);
  }

  @Override
  public ObjectNode details(RobustInstance instance, PlanSequences solution) {
    ObjectNode json = Json.object().put("counting", Names.label(instance.counting()));
    json.put("referenceViolations", RobustChecker.violations(instance, solution, 0));
    ObjectNode plans = json.putObject("planViolations");
    IntStream.range(1, instance.scenarios().size())
        .forEach(
            plan ->
                plans.put(
                    instance.scenarios().get(plan).id(),
                    RobustChecker.violations(instance, solution, plan)));
    List<String> cars = solution.reference().cars();
    IntStream.range(0, cars.size())
        .filter(at -> instance.special().contains(cars.get(at)))
        .map(at -> at + 1)
        .forEach(json.putArray("specialPositions")::add);
    return json;
  }

  @Override
  public PlanView view(RobustInstance instance, PlanSequences solution) {
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("cars", Integer.toString(solution.reference().length())),
                new Fact("counting", Names.label(instance.counting()))));
    for (int number = 0; number < instance.scenarios().size(); number++) {
      RobustInstance.Scenario scenario = instance.scenarios().get(number);
      facts.add(
          new Fact(
              number == 0 ? "reference plan" : "plan " + scenario.id(),
              RobustChecker.violations(instance, solution, number)
                  + (scenario.weight() == 1 ? "" : " at weight " + scenario.weight())));
    }
    SequenceChart chart = new SequenceChecker(instance.reference(), solution.reference()).chart();
    SequenceChart.Strip slots =
        new SequenceChart.Strip(
            "special",
            chart.cars().stream()
                .map(
                    id ->
                        instance.special().contains(id)
                            ? SequenceChart.Mark.WITH
                            : SequenceChart.Mark.WITHOUT)
                .toList());
    return new PlanView(
        facts,
        new SequenceChart(
            chart.cars(), Stream.concat(Stream.of(slots), chart.strips().stream()).toList()));
  }

  @Override
  public List<Bound<RobustInstance>> bounds() {
    return PlanBounds.all();
  }

  @Override
  public List<Method<RobustInstance, PlanSequences>> methods() {
    List<Method<RobustInstance, PlanSequences>> methods = new ArrayList<>();
    methods.add(
        new Method<>(
            "auto",
            Method.Kind.EXACT,
            "annealing of all plans together, beside each plan's bounds",
            List.of(),
            this::auto));
    methods.addAll(
        Engines.exact(
            run -> {
              Scenarios scenarios = new Scenarios(run.instance());
              return RobustFragment.whole(scenarios, run.bestSolution())
                  .choco()
                  .map(scenarios::solution);
            },
            (run, engine) -> linear(run),
            (instance, engine) ->
                RobustFragment.tooLarge(instance)
                    .or(() -> RobustFragment.unsuited(instance, engine))));
    methods.add(
        new Method<>(
            "heuristic",
            Method.Kind.CONSTRUCTIVE,
            "a greedy order, briefly annealed",
            List.of(),
            this::heuristic));
    methods.add(
        Engines.lns(
            "reorders a stretch or regular cars in all plans, or one plan's special cars",
            RobustNeighbourhoods::new,
            RobustFragment::unsuited));
    methods.addAll(SampledSearch.methods());
    return methods;
  }

  @Override
  public boolean hasPlantRules(RobustInstance instance) {
    return !instance.reference().frozen().isEmpty();
  }

  @Override
  public long quickMoves(RobustInstance instance) {
    return QUICK_MOVES * Math.min(instance.reference().cars(), 500);
  }

  @Override
  public void searchWithinRules(
      Run<RobustInstance, PlanSequences> run, Cooling.Allowance time, SplittableRandom random) {
    if (run.bestSolution().isEmpty()) {
      heuristic(run);
    } else {
      anneal(run, new Scenarios(run.instance()), time, random);
    }
  }

  @Override
  public LinearModel linearModel(RobustInstance instance) {
    Engines.requireModel(RobustFragment.tooLarge(instance));
    return RobustFragment.whole(new Scenarios(instance), Optional.empty()).linear().model();
  }

  @Override
  public Generator<RobustInstance> generator() {
    Generator<Orders> orders = CarOrdersGenerator.of(drawn -> drawn);
    return new Generator<>(
        Stream.concat(orders.parameters().stream(), Stream.of(SPECIAL, PLANS)).toList(),
        (choices, random) -> withPlans(orders.draw().apply(choices, random), choices, random));
  }

  /**
   * The authors' recipe: the last models are special, and each draws from the cars that are left.
   */
  private static RobustInstance withPlans(Orders orders, Choices choices, Random random) {
    int models = orders.models().size();
    List<CarModel> last =
        orders.models().subList(models - (int) (choices.get(SPECIAL) * models), models);
    Set<String> special = last.stream().map(CarModel::id).collect(Collectors.toSet());
    List<RobustInstance.Scenario> scenarios =
        new ArrayList<>(List.of(new RobustInstance.Scenario("", 1, orders)));
    for (int plan = 1; plan <= choices.get(PLANS); plan++) {
      Map<String, Integer> demand = new HashMap<>();
      int left = last.stream().mapToInt(CarModel::demand).sum();
      for (CarModel model : last) {
        int drawn = demand.size() == last.size() - 1 || left == 0 ? left : random.nextInt(left);
        demand.put(model.id(), drawn);
        left -= drawn;
      }
      scenarios.add(
          new RobustInstance.Scenario(
              Integer.toString(plan),
              1,
              RobustInstance.withSpecials(orders, special, id -> demand.getOrDefault(id, 0))));
    }
    return new RobustInstance(Counting.WINDOWS, special, scenarios);
  }

  private static Formulation<PlanSequences> linear(Run<RobustInstance, PlanSequences> run) {
    Scenarios scenarios = new Scenarios(run.instance());
    return RobustFragment.whole(scenarios, run.bestSolution()).linear().map(scenarios::solution);
  }

  /** The reference plan is first searched alone, where moves are cheap. */
  private void heuristic(Run<RobustInstance, PlanSequences> run) {
    Scenarios scenarios = new Scenarios(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    CarTypes carTypes = scenarios.carTypes(0);
    // This counting prices reversals quickly, and is 0 only where every other is.
    ViolationState state =
        new ViolationState(Goal.flawless(carTypes, scenarios.cars), Greedy.build(carTypes, random));
    new RandomWalk(state, RandomWalk.Shares.bestFor(state), random)
        .walk(
            0,
            new Effort(
                Math.min(REFERENCE_STEPS, 30L * scenarios.cars * scenarios.cars * scenarios.cars),
                run));
    run.offer(
        scenarios.solution(scenarios.variants(scenarios.mixes[0].order(state.sequence()), random)));
    anneal(run, scenarios, Cooling.counted(quickMoves(run.instance()), run), random);
  }

  private static void anneal(
      Run<RobustInstance, PlanSequences> run,
      Scenarios scenarios,
      Cooling.Allowance time,
      SplittableRandom random) {
    RobustAnnealer search =
        new RobustAnnealer(scenarios, scenarios.orders(run.bestSolution().orElseThrow()), random);
    run.offer(scenarios.solution(search.anneal(time.share(1), () -> run.boundOr(0))));
  }

  private void auto(Run<RobustInstance, PlanSequences> run) {
    if (run.bestSolution().isEmpty()) {
      heuristic(run);
    }
    Scenarios scenarios = new Scenarios(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio = new Portfolio();
    // One thread is left to the bounds, which end by themselves, and then to one more annealing.
    for (int thread = 0; thread < run.threads(); thread++) {
      SplittableRandom own = random.split();
      portfolio.add(
          new Reheating(
              run,
              FIRST_MOVES * scenarios.cars,
              RobustAnnealer.STEPS_PER_MOVE,
              time -> anneal(run.as("annealing"), scenarios, time, own)),
          thread == 0 ? 1 : 0.05);
    }
    portfolio.add(new PlanBounds(run.as("plan-bounds", Engine.CPSAT)), 1);
    if (!scenarios.carTypes(0).rules().isEmpty()) {
      portfolio.add(new ReferenceWalk(run.as("reference-walk"), scenarios, random.split()), 0.7);
    }
    if (RobustFragment.cells(run.instance()) <= FEW_CELLS) {
      portfolio.add(new CpSatSubsolver<>(run.as(Engine.CPSAT), () -> linear(run)), 1);
    }
    portfolio.run(run.threads(), run);
  }
}
